; The installer. build.py defines VERSION, SIZE_KB and OUT, and runs this in a folder with program\,
; ssbgui.ico and Licences.txt. The upgrade itself is ssbgui/windows_install.py.

Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
AllowSkipFiles off
Name "ssbgui ${VERSION}"
BrandingText "ssbgui ${VERSION}"
OutFile "${OUT}"

!define KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\ssbgui"
!define WINDOW "$INSTDIR\Scripts\ssbgui-window.exe"
!define AT_LOGIN "$SMSTARTUP\ssbgui Advise.lnk"
!define OLDEST_BUILD 17763 ; Windows 10 version 1809, the oldest that Qt supports
!define FAILED 2
!define STILL_OPEN 3
!define TOO_OLD 4

InstallDir "$LOCALAPPDATA\Programs\ssbgui"
InstallDirRegKey HKCU "${KEY}" InstallLocation

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include Sections.nsh
!include WinVer.nsh

!define MUI_ICON ssbgui.ico
!define MUI_UNICON ssbgui.ico
!define MUI_WELCOMEFINISHPAGE_BITMAP side.bmp
!define MUI_WELCOMEPAGE_TEXT "$(Welcome)"
!define MUI_COMPONENTSPAGE_NODESC
!define MUI_FINISHPAGE_RUN "${WINDOW}"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(DataStays)"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_COMPONENTS
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German
!insertmacro MUI_LANGUAGE Slovenian

; German and Slovenian are model-translated.
!macro Text name english german slovenian
  LangString ${name} ${LANG_ENGLISH} "${english}"
  LangString ${name} ${LANG_GERMAN} "${german}"
  LangString ${name} ${LANG_SLOVENIAN} "${slovenian}"
!macroend
!insertmacro Text Welcome \
  "ssbgui is installed for you alone, and needs no administrator and no network. Your layouts, shifts and training records stay as they are.$\n$\n$(Needs)" \
  "ssbgui wird nur für Sie installiert und braucht weder Administrator noch Netzwerk. Ihre Belegungen, Schichten und Schulungsdaten bleiben erhalten.$\n$\n$(Needs)" \
  "ssbgui se namesti samo za vas in ne potrebuje skrbnika ali omrežja. Vaši razporedi, izmene in rezultati vadbe ostanejo.$\n$\n$(Needs)"
!insertmacro Text Needs \
  "It needs 64-bit Windows 10, version 1809, or newer." \
  "Es braucht 64-Bit-Windows 10, Version 1809, oder neuer." \
  "Potrebuje 64-bitni Windows 10, različico 1809, ali novejšega."
!insertmacro Text OnDesktop "Shortcut on the desktop" "Verknüpfung auf dem Desktop" "Bližnjica na namizju"
!insertmacro Text AtLogin "Open Advise at login" "Beraten bei der Anmeldung öffnen" "Ob prijavi odpri Svetovanje"
!insertmacro Text Preparing \
  "Preparing the fast engines. This takes a few minutes." \
  "Die schnellen Rechenkerne werden vorbereitet. Das dauert einige Minuten." \
  "Priprava hitrega računanja. To traja nekaj minut."
!insertmacro Text StillOpen \
  "ssbgui is running. Close it, and try again." \
  "ssbgui läuft noch. Schließen Sie es und versuchen Sie es erneut." \
  "ssbgui še teče. Zaprite ga in poskusite znova."
!insertmacro Text Failed \
  "The install failed. An earlier ssbgui is as it was." \
  "Die Installation ist fehlgeschlagen. Ein früheres ssbgui bleibt unverändert." \
  "Namestitev ni uspela. Prejšnji ssbgui je nespremenjen."
!insertmacro Text DataStays \
  "ssbgui will be removed. Your settings, shifts and training records stay in $LOCALAPPDATA\ssbgui." \
  "ssbgui wird entfernt. Ihre Einstellungen, Schichten und Schulungsdaten bleiben in $LOCALAPPDATA\ssbgui." \
  "ssbgui bo odstranjen. Vaše nastavitve, izmene in rezultati vadbe ostanejo v $LOCALAPPDATA\ssbgui."

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName ssbgui
VIAddVersionKey /LANG=0 ProductVersion "${VERSION}"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 FileDescription "ssbgui setup"
VIAddVersionKey /LANG=0 LegalCopyright "See Licences.txt"

Var New ; this version's folder, until it has taken over
Var Open

; Windows lets nobody write to a program that runs.
!macro NoteIfOpen program
  ${If} ${FileExists} "${program}"
    ClearErrors
    FileOpen $2 "${program}" a
    ${If} ${Errors}
      StrCpy $Open yes
    ${Else}
      FileClose $2
    ${EndIf}
  ${EndIf}
!macroend

; Runs a macro with each version's folder in $3.
!macro EachVersion action
  FindFirst $0 $1 "$INSTDIR\versions\ssbgui-*"
  ${DoWhile} $1 != ""
    StrCpy $3 "$INSTDIR\versions\$1"
    !insertmacro ${action}
    FindNext $0 $1
  ${Loop}
  FindClose $0
!macroend

!macro NoteOpenPython
  !insertmacro NoteIfOpen "$3\python.exe"
  !insertmacro NoteIfOpen "$3\pythonw.exe"
!macroend

!macro RemoveVersion
  RMDir /r "$3"
!macroend

!macro WaitUntilClosed
  ${Do}
    StrCpy $Open no
    !insertmacro NoteIfOpen "$INSTDIR\Scripts\ssbgui.exe"
    !insertmacro NoteIfOpen "${WINDOW}"
    !insertmacro EachVersion NoteOpenPython
    ${IfThen} $Open == no ${|} ${ExitDo} ${|}
    ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillOpen)" /SD IDCANCEL IDRETRY`
      SetErrorLevel ${STILL_OPEN}
      Abort "$(StillOpen)"
    ${EndIf}
  ${Loop}
!macroend

Section ssbgui
  SectionIn RO
  !insertmacro WaitUntilClosed

  StrCpy $0 0
  ${Do}
    IntOp $0 $0 + 1
    StrCpy $New "$INSTDIR\versions\ssbgui-$0"
  ${LoopWhile} ${FileExists} "$New"
  SetOutPath "$New"
  File /r program\*
  SetOutPath "$INSTDIR"

  DetailPrint "$(Preparing)"
  ${Do}
    nsExec::ExecToStack '"$New\python.exe" -I -m ssbgui.windows_install'
    Pop $0 ; its exit status
    Pop $1 ; and what it said
    ${IfThen} $0 != ${STILL_OPEN} ${|} ${ExitDo} ${|}
    ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillOpen)" /SD IDCANCEL IDRETRY`
      SetErrorLevel ${STILL_OPEN}
      Abort "$(StillOpen)"
    ${EndIf}
  ${Loop}
  ${If} $0 != 0
    FileOpen $2 "$INSTDIR\failed.txt" w
    FileWrite $2 "$0: $1"
    FileClose $2
    MessageBox MB_ICONSTOP "$(Failed)$\n$\n$1" /SD IDOK
    SetErrorLevel ${FAILED}
    Abort "$(Failed)"
  ${EndIf}
  StrCpy $New ""

  Delete "$INSTDIR\failed.txt"
  File ssbgui.ico
  File Licences.txt
  WriteUninstaller "$INSTDIR\uninstall.exe"
  WriteRegStr HKCU "${KEY}" DisplayName ssbgui
  WriteRegStr HKCU "${KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${KEY}" DisplayIcon "$INSTDIR\ssbgui.ico"
  WriteRegStr HKCU "${KEY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${KEY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${KEY}" EstimatedSize ${SIZE_KB}
  WriteRegDWORD HKCU "${KEY}" NoModify 1
  WriteRegDWORD HKCU "${KEY}" NoRepair 1

  SetOutPath "$DOCUMENTS" ; where the shortcuts start, and so where files are saved at first
  CreateShortcut "$SMPROGRAMS\ssbgui.lnk" "${WINDOW}" "" "$INSTDIR\ssbgui.ico"
SectionEnd

Section "$(OnDesktop)"
  CreateShortcut "$DESKTOP\ssbgui.lnk" "${WINDOW}" "" "$INSTDIR\ssbgui.ico"
SectionEnd

Section /o "$(AtLogin)" LOGIN
  CreateShortcut "${AT_LOGIN}" "${WINDOW}" "advise --full-screen" "$INSTDIR\ssbgui.ico"
SectionEnd

Section
  ${IfNot} ${SectionIsSelected} ${LOGIN}
    Delete "${AT_LOGIN}"
  ${EndIf}
SectionEnd

Function .onInit
  ${IfNot} ${AtLeastBuild} ${OLDEST_BUILD}
    MessageBox MB_ICONSTOP "$(Needs)" /SD IDOK
    SetErrorLevel ${TOO_OLD}
    Abort
  ${EndIf}

  ; A second installer would remove the first one's files as an old version.
  System::Call 'kernel32::CreateMutexW(p 0, i 0, w "ssbgui-setup") p ?e'
  Pop $0
  ${If} $0 = 183 ; ERROR_ALREADY_EXISTS
    MessageBox MB_ICONEXCLAMATION "$(StillOpen)" /SD IDOK
    SetErrorLevel ${STILL_OPEN}
    Abort
  ${EndIf}

  ; Without /LOGIN=yes or /LOGIN=no, an upgrade keeps the earlier choice.
  ${GetParameters} $0
  ${GetOptions} $0 /LOGIN= $1
  ${If} $1 == yes
    !insertmacro SelectSection ${LOGIN}
  ${ElseIf} $1 != no
  ${AndIf} ${FileExists} "${AT_LOGIN}"
    !insertmacro SelectSection ${LOGIN}
  ${EndIf}
FunctionEnd

Function .onInstFailed
  ${If} $New != ""
    SetOutPath "$TEMP"
    RMDir /r "$New"
  ${EndIf}
FunctionEnd

; Only what the installer wrote: the user may have saved files in its folder.
Section Uninstall
  !insertmacro WaitUntilClosed
  Delete "$SMPROGRAMS\ssbgui.lnk"
  Delete "$DESKTOP\ssbgui.lnk"
  Delete "${AT_LOGIN}"
  Delete "$INSTDIR\Scripts\ssbgui.exe"
  Delete "${WINDOW}"
  !insertmacro EachVersion RemoveVersion
  RMDir /r "$LOCALAPPDATA\ssbgui\Cache"
  Delete "$INSTDIR\failed.txt"
  Delete "$INSTDIR\Licences.txt"
  Delete "$INSTDIR\ssbgui.ico"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR\Scripts"
  RMDir "$INSTDIR\versions"
  RMDir "$INSTDIR"
  DeleteRegKey HKCU "${KEY}"
SectionEnd
