<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>ssbgui</name>
    <message>
        <source>{where}: {fault}</source>
        <extracomment>ssbgui/cli/__init__.py</extracomment>
        <translation>{where}: {fault}</translation>
    </message>
    <message>
        <source>--site is for a new shift. Add --from and a list of stock.</source>
        <extracomment>ssbgui/cli/advise.py</extracomment>
        <translation>--site gilt für eine neue Schicht. Geben Sie auch --from und eine Bestandsliste an.</translation>
    </message>
    <message>
        <source>There is no shift {file}. To start one, add --from LAYOUT.</source>
        <extracomment>ssbgui/cli/advise.py</extracomment>
        <translation>Die Schicht {file} gibt es nicht. Mit --from LAYOUT beginnen Sie eine neue.</translation>
    </message>
    <message>
        <source>There is no shift yet to use the exchange folder. To start one, add --from LAYOUT.</source>
        <extracomment>ssbgui/cli/advise.py</extracomment>
        <translation>Es gibt noch keine Schicht für den Austauschordner. Mit --from LAYOUT beginnen Sie eine.</translation>
    </message>
    <message>
        <source>There is no shift yet to learn from the past. To start one, add --from LAYOUT.</source>
        <extracomment>ssbgui/cli/advise.py</extracomment>
        <translation>Es gibt noch keine Schicht, die aus der Vorgeschichte lernen könnte. Mit --from LAYOUT beginnen Sie eine.</translation>
    </message>
    <message>
        <source>{file} was handed over to {next}, so its yard is an old one.</source>
        <extracomment>ssbgui/cli/advise.py</extracomment>
        <translation>{file} wurde an {next} übergeben, der Bestand darin ist also veraltet.</translation>
    </message>
    <message>
        <source>The past is not used. {why}</source>
        <extracomment>ssbgui/cli/advise.py</extracomment>
        <translation>Die Vorgeschichte wird nicht verwendet. {why}</translation>
    </message>
    <message numerus="yes">
        <source>{file}: {n} [bundle|bundles], seed {seed}</source>
        <extracomment>ssbgui/cli/generate.py</extracomment>
        <translation>
            <numerusform>{file}: {n} Bund, Startwert {seed}</numerusform>
            <numerusform>{file}: {n} Bunde, Startwert {seed}</numerusform>
        </translation>
    </message>
    <message>
        <source>This is a shift. Grade the output of: ssbgui log SHIFT --json</source>
        <extracomment>ssbgui/cli/grade.py</extracomment>
        <translation>Das ist eine Schicht. Bewerten Sie die Ausgabe von: ssbgui log SHIFT --json</translation>
    </message>
    <message>
        <source>Crane times</source>
        <extracomment>ssbgui/cli/log.py</extracomment>
        <translation>Kranzeiten</translation>
    </message>
    <message>
        <source>--out takes the moves of one layout only.</source>
        <extracomment>ssbgui/cli/plan.py</extracomment>
        <translation>--out speichert nur die Hübe einer einzigen Belegung.</translation>
    </message>
    <message>
        <source>{file}: dead end</source>
        <extracomment>ssbgui/cli/plan.py</extracomment>
        <translation>{file}: Sackgasse</translation>
    </message>
    <message>
        <source>--site gives the stacks their size, so it can&apos;t go with --tiers or --width.</source>
        <extracomment>ssbgui/cli/reading.py</extracomment>
        <translation>--site legt die Größe der Stapel fest und geht daher nicht zusammen mit --tiers oder --width.</translation>
    </message>
    <message>
        <source>If the stacks are really that large, add {option}.</source>
        <extracomment>ssbgui/cli/reading.py</extracomment>
        <translation>Wenn die Stapel wirklich so groß sind, geben Sie {option} an.</translation>
    </message>
    <message>
        <source>{cause} Choose with {option}</source>
        <extracomment>ssbgui/cli/reading.py</extracomment>
        <translation>{cause} Wählen Sie mit {option}</translation>
    </message>
    <message>
        <source>The picture&apos;s name must end in .png or .jpg.</source>
        <extracomment>ssbgui/cli/render.py</extracomment>
        <translation>Der Bildname muss auf .png oder .jpg enden.</translation>
    </message>
    <message numerus="yes">
        <source>Dead end after {n} [move|moves]</source>
        <extracomment>ssbgui/cli/render.py</extracomment>
        <translation>
            <numerusform>Sackgasse nach {n} Hub</numerusform>
            <numerusform>Sackgasse nach {n} Hüben</numerusform>
        </translation>
    </message>
    <message>
        <source>--move must be 0 to {most}, not {value}.</source>
        <extracomment>ssbgui/cli/render.py</extracomment>
        <translation>--move muss 0 bis {most} sein, nicht {value}.</translation>
    </message>
    <message>
        <source>Give the stock and the history, or neither for the example plant.</source>
        <extracomment>ssbgui/cli/replay.py</extracomment>
        <translation>Geben Sie Bestand und Verlauf an, oder keines von beiden für das Beispielwerk.</translation>
    </message>
    <message>
        <source>The PDF compares one strategy with the baselines. Name one with --strategy.</source>
        <extracomment>ssbgui/cli/replay.py</extracomment>
        <translation>Das PDF vergleicht eine Strategie mit der Arbeit ohne Beratung. Nennen Sie eine mit --strategy.</translation>
    </message>
    <message>
        <source>{cause}
To go on without them, add --skip-bad-rows.</source>
        <extracomment>ssbgui/cli/replay.py</extracomment>
        <translation>{cause}
Um ohne sie fortzufahren, ergänzen Sie --skip-bad-rows.</translation>
    </message>
    <message>
        <source>This will take {time}.</source>
        <extracomment>ssbgui/cli/study.py</extracomment>
        <translation>Das dauert {time}.</translation>
    </message>
    <message>
        <source>Table 2 compares strategies, so choose at least two.</source>
        <extracomment>ssbgui/cli/study.py</extracomment>
        <translation>Tabelle 2 vergleicht Strategien. Wählen Sie mindestens zwei.</translation>
    </message>
    <message>
        <source>A chart can be saved as .png or .svg.</source>
        <extracomment>ssbgui/cli/study.py</extracomment>
        <translation>Ein Diagramm lässt sich als .png oder .svg speichern.</translation>
    </message>
    <message>
        <source>{advice} (--ties nearest)</source>
        <extracomment>ssbgui/cli/study.py</extracomment>
        <translation>{advice} (--ties nearest)</translation>
    </message>
    <message>
        <source>The output</source>
        <extracomment>ssbgui/cli/writing.py</extracomment>
        <translation>Die Ausgabe</translation>
    </message>
    <message>
        <source>{file} is named twice, and would be overwritten.</source>
        <extracomment>ssbgui/cli/writing.py</extracomment>
        <translation>{file} ist zweimal angegeben und würde überschrieben.</translation>
    </message>
    <message>
        <source>Preparing the fast engine, this once ({seconds} s)…</source>
        <extracomment>ssbgui/compiled/cache.py</extracomment>
        <translation>Der schnelle Rechenkern wird einmalig vorbereitet ({seconds} s)…</translation>
    </message>
    <message>
        <source>A process that did the work was ended. Start again.</source>
        <extracomment>ssbgui/compiled/processes.py</extracomment>
        <translation>Ein Prozess, der daran gerechnet hat, wurde beendet. Starten Sie noch einmal.</translation>
    </message>
    <message>
        <source>Install the Microsoft Visual C++ Redistributable (x64), and start the program again.</source>
        <extracomment>ssbgui/compiled/runtime.py</extracomment>
        <translation>Installieren Sie das Microsoft Visual C++ Redistributable (x64) und starten Sie das Programm neu.</translation>
    </message>
    <message>
        <source>Install the package numba again.</source>
        <extracomment>ssbgui/compiled/runtime.py</extracomment>
        <translation>Installieren Sie das Paket numba neu.</translation>
    </message>
    <message>
        <source>The fast engine can&apos;t start. {cure} ({error})</source>
        <extracomment>ssbgui/compiled/runtime.py</extracomment>
        <translation>Der schnelle Rechenkern startet nicht. {cure} ({error})</translation>
    </message>
    <message>
        <source>The file is larger than {most} MB, which is the limit.</source>
        <extracomment>ssbgui/files/base/disk.py</extracomment>
        <translation>Die Datei ist größer als die erlaubten {most} MB.</translation>
    </message>
    <message>
        <source>{name} is a folder. Choose a file in it.</source>
        <extracomment>ssbgui/files/base/disk.py</extracomment>
        <translation>{name} ist ein Ordner. Wählen Sie eine Datei darin.</translation>
    </message>
    <message>
        <source>There is no file {name}.</source>
        <extracomment>ssbgui/files/base/disk.py</extracomment>
        <translation>Die Datei {name} gibt es nicht.</translation>
    </message>
    <message>
        <source>{name} can&apos;t be read: {cause}</source>
        <extracomment>ssbgui/files/base/disk.py</extracomment>
        <translation>{name} lässt sich nicht lesen: {cause}</translation>
    </message>
    <message>
        <source>Windows allows no file with the name {name}. Choose another.</source>
        <extracomment>ssbgui/files/base/disk.py</extracomment>
        <translation>Windows erlaubt keine Datei mit dem Namen {name}. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>{name} can&apos;t be saved: {cause}</source>
        <extracomment>ssbgui/files/base/disk.py</extracomment>
        <translation>{name} lässt sich nicht speichern: {cause}</translation>
    </message>
    <message>
        <source>another program holds it. Close it there, such as in Excel, and try again.</source>
        <extracomment>ssbgui/files/base/disk.py</extracomment>
        <translation>ein anderes Programm hält die Datei fest. Schließen Sie sie dort, etwa in Excel, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>it is protected, or open in another program.</source>
        <extracomment>ssbgui/files/base/disk.py</extracomment>
        <translation>Die Datei ist geschützt oder in einem anderen Programm geöffnet.</translation>
    </message>
    <message>
        <source>its folder doesn&apos;t exist.</source>
        <extracomment>ssbgui/files/base/disk.py</extracomment>
        <translation>Den Ordner gibt es nicht.</translation>
    </message>
    <message>
        <source>it is a folder.</source>
        <extracomment>ssbgui/files/base/disk.py</extracomment>
        <translation>Das ist ein Ordner.</translation>
    </message>
    <message>
        <source>the disk is full.</source>
        <extracomment>ssbgui/files/base/disk.py</extracomment>
        <translation>Der Datenträger ist voll.</translation>
    </message>
    <message>
        <source>There is no encoding named {name}.</source>
        <extracomment>ssbgui/files/base/encodings.py</extracomment>
        <translation>Den Zeichensatz {name} gibt es nicht.</translation>
    </message>
    <message>
        <source>Line {line} is not valid {name} text.</source>
        <extracomment>ssbgui/files/base/encodings.py</extracomment>
        <translation>Zeile {line} passt nicht zum Zeichensatz {name}.</translation>
    </message>
    <message>
        <source>This is not a text file or a workbook. Save it as .xlsx or CSV.</source>
        <extracomment>ssbgui/files/base/encodings.py</extracomment>
        <translation>Das ist weder eine Textdatei noch eine Arbeitsmappe. Speichern Sie die Datei als .xlsx oder CSV.</translation>
    </message>
    <message>
        <source>The file doesn&apos;t name its encoding, and was read as {name}. Check the spelling of “{word}”.</source>
        <extracomment>ssbgui/files/base/encodings.py</extracomment>
        <translation>Die Datei nennt keinen Zeichensatz und wurde als {name} gelesen. Prüfen Sie die Schreibweise von „{word}“.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>Line {line}: the file goes on after its end.</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>Zeile {line}: Nach dem Ende der Daten folgt noch Text.</translation>
    </message>
    <message>
        <source>The file is broken at line {line}, column {column}.</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>Die Datei ist in Zeile {line}, Spalte {column} fehlerhaft.</translation>
    </message>
    <message>
        <source>The file is damaged, and can&apos;t be read.</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>Die Datei ist beschädigt und nicht lesbar.</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>Text in Anführungszeichen</translation>
    </message>
    <message>
        <source>a whole number</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>eine ganze Zahl</translation>
    </message>
    <message>
        <source>a number</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>true or false</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>a JSON object</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>ein JSON-Objekt</translation>
    </message>
    <message>
        <source>a list of JSON objects</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>eine Liste von JSON-Objekten</translation>
    </message>
    <message>
        <source>“{key}” is missing.</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>„{key}“ fehlt.</translation>
    </message>
    <message>
        <source>“{key}” must be {kind}, not “{value}”.</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>„{key}“ muss {kind} sein, nicht „{value}“.</translation>
    </message>
    <message>
        <source>There are more than {most} bundles, which is the limit.</source>
        <extracomment>ssbgui/files/base/sheet.py</extracomment>
        <translation>Es sind mehr als die erlaubten {most} Bunde.</translation>
    </message>
    <message>
        <source>There are more than {most} rows, which is the limit.</source>
        <extracomment>ssbgui/files/base/sheet.py</extracomment>
        <translation>Es sind mehr als {most} Zeilen. Das ist die Obergrenze.</translation>
    </message>
    <message>
        <source>There are more than {most} stacks, which is the limit.</source>
        <extracomment>ssbgui/files/base/sheet.py</extracomment>
        <translation>Es sind mehr als die erlaubten {most} Stapel.</translation>
    </message>
    <message>
        <source>Row {row}: the table has more than {most} columns, which is the limit.</source>
        <extracomment>ssbgui/files/base/sheet.py</extracomment>
        <translation>Zeile {row}: Die Tabelle hat mehr als die erlaubten {most} Spalten.</translation>
    </message>
    <message>
        <source>A table can&apos;t be saved as {suffix}. Use .csv or .xlsx.</source>
        <extracomment>ssbgui/files/base/tables.py</extracomment>
        <translation>Eine Tabelle lässt sich nicht als {suffix} speichern. Nehmen Sie .csv oder .xlsx.</translation>
    </message>
    <message>
        <source>Kilograms</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Kilogramm</translation>
    </message>
    <message>
        <source>Tonnes</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Tonnen</translation>
    </message>
    <message>
        <source>Pounds</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Pfund (lb)</translation>
    </message>
    <message>
        <source>Metres</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Meter</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Millimeter</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Zentimeter</translation>
    </message>
    <message>
        <source>Feet</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Fuß</translation>
    </message>
    <message>
        <source>Inches</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Zoll</translation>
    </message>
    <message>
        <source>“{name}” holds something else, so it can&apos;t hold the {role}.</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>„{name}“ enthält schon etwas anderes und kann nicht für „{role}“ dienen.</translation>
    </message>
    <message>
        <source>Only the material can be made of several columns.</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Nur das Material kann aus mehreren Spalten bestehen.</translation>
    </message>
    <message>
        <source>“{value}” in row {row} under “{name}” has the unit “{unit}”, which is not known.</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>„{value}“ in Zeile {row} unter „{name}“ hat die unbekannte Einheit „{unit}“.</translation>
    </message>
    <message>
        <source>“{value}” in row {row} under “{name}” could be tonnes or kilograms.</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>„{value}“ in Zeile {row} unter „{name}“ können Tonnen oder Kilogramm sein.</translation>
    </message>
    <message>
        <source>“{value}” in row {row} under “{name}” is too long for metres.</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>„{value}“ in Zeile {row} unter „{name}“ ist für Meter zu lang.</translation>
    </message>
    <message>
        <source>“{name}” is read in millimetres.</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>„{name}“ wird in Millimetern gelesen.</translation>
    </message>
    <message>
        <source>Leave it unknown</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Unbekannt lassen</translation>
    </message>
    <message>
        <source>{cause} It is left unknown.</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>{cause} Der Wert bleibt unbekannt.</translation>
    </message>
    <message>
        <source>Row {row}, {key}: {fault}</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Zeile {row}, {key}: {fault}</translation>
    </message>
    <message numerus="yes">
        <source>{n} more [cell|cells] can&apos;t be read either.</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>
            <numerusform>{n} weitere Zelle ist ebenfalls nicht lesbar.</numerusform>
            <numerusform>{n} weitere Zellen sind ebenfalls nicht lesbar.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} ditto [mark takes|marks take] the value above.</source>
        <extracomment>ssbgui/files/clean/fill.py</extracomment>
        <translation>
            <numerusform>{n} Wiederholungszeichen übernimmt den Wert darüber.</numerusform>
            <numerusform>{n} Wiederholungszeichen übernehmen den Wert darüber.</numerusform>
        </translation>
    </message>
    <message>
        <source>Empty cells under “{name}” take the value above them.</source>
        <extracomment>ssbgui/files/clean/fill.py</extracomment>
        <translation>Leere Zellen unter „{name}“ übernehmen den Wert darüber.</translation>
    </message>
    <message>
        <source>Each truck is taken to come on the day that is written above it.</source>
        <extracomment>ssbgui/files/clean/fill.py</extracomment>
        <translation>Für jeden Lkw gilt der Tag, der über ihm steht.</translation>
    </message>
    <message>
        <source>Each bundle is taken to be in the stack that is named above it.</source>
        <extracomment>ssbgui/files/clean/fill.py</extracomment>
        <translation>Jeder Bund gehört zu dem Stapel, der über ihm genannt ist.</translation>
    </message>
    <message numerus="yes">
        <source>{n} total [row|rows] skipped: {rows}.</source>
        <extracomment>ssbgui/files/clean/non_data.py</extracomment>
        <translation>
            <numerusform>{n} Summenzeile übersprungen: {rows}.</numerusform>
            <numerusform>{n} Summenzeilen übersprungen: {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} group [heading|headings] skipped: {rows}.</source>
        <extracomment>ssbgui/files/clean/non_data.py</extracomment>
        <translation>
            <numerusform>{n} Gruppenüberschrift übersprungen: {rows}.</numerusform>
            <numerusform>{n} Gruppenüberschriften übersprungen: {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [row|rows] of repeated headings skipped.</source>
        <extracomment>ssbgui/files/clean/non_data.py</extracomment>
        <translation>
            <numerusform>{n} Zeile mit wiederholten Überschriften übersprungen.</numerusform>
            <numerusform>{n} Zeilen mit wiederholten Überschriften übersprungen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [row|rows] of other text skipped: {rows}.</source>
        <extracomment>ssbgui/files/clean/non_data.py</extracomment>
        <translation>
            <numerusform>{n} Zeile mit anderem Text übersprungen: {rows}.</numerusform>
            <numerusform>{n} Zeilen mit anderem Text übersprungen: {rows}.</numerusform>
        </translation>
    </message>
    <message>
        <source>“{name}” seems to hold sales order numbers, such as {value}, which are no sequence of leaving.</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>„{name}“ enthält anscheinend Auftragsnummern wie {value}. Sie sind keine Verladefolge.</translation>
    </message>
    <message>
        <source>They don&apos;t give the order</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Sie geben keine Reihenfolge an</translation>
    </message>
    <message>
        <source>The lowest leaves first</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Die kleinste geht zuerst</translation>
    </message>
    <message>
        <source>“{value}” under “{name}” could be a number or a date.</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>„{value}“ unter „{name}“ kann eine Zahl oder ein Datum sein.</translation>
    </message>
    <message>
        <source>A date: day, month, year</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Ein Datum: Tag, Monat, Jahr</translation>
    </message>
    <message>
        <source>A number</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Eine Zahl</translation>
    </message>
    <message>
        <source>“{name}” holds dates or times. The earliest leaves first.</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>„{name}“ enthält Daten oder Uhrzeiten. Das Früheste geht zuerst.</translation>
    </message>
    <message>
        <source>The order number of {tag} is unclear: write “{value}” without a point or comma.</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Die Folgenummer von {tag} ist unklar: Schreiben Sie „{value}“ ohne Punkt und Komma.</translation>
    </message>
    <message>
        <source>The order number of {tag} must be a whole number, not “{value}”.</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Die Folgenummer von {tag} muss eine ganze Zahl sein, nicht „{value}“.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle has|bundles have] the order {value}, which an ERP may write for none: {rows}.</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>
            <numerusform>{n} Bund hat die Folgenummer {value}, die im ERP „keine“ bedeuten kann: {rows}.</numerusform>
            <numerusform>{n} Bunde haben die Folgenummer {value}, die im ERP „keine“ bedeuten kann: {rows}.</numerusform>
        </translation>
    </message>
    <message>
        <source>They stay in stock</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Sie bleiben im Lager</translation>
    </message>
    <message>
        <source>It is their turn to leave</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Das ist ihre Folgenummer</translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle|bundles] with the order {value} [stays|stay] in stock.</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>
            <numerusform>{n} Bund mit der Folgenummer {value} bleibt im Lager.</numerusform>
            <numerusform>{n} Bunde mit der Folgenummer {value} bleiben im Lager.</numerusform>
        </translation>
    </message>
    <message>
        <source>The order {value} is taken as a turn to leave, but an ERP may write it for none: {rows}.</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>{value} gilt als Folgenummer, kann im ERP aber „keine“ bedeuten: {rows}.</translation>
    </message>
    <message>
        <source>As “{name}” says, the highest number leaves first.</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Wie „{name}“ angibt, geht die größte Zahl zuerst.</translation>
    </message>
    <message>
        <source>The highest leaves first</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Die größte geht zuerst</translation>
    </message>
    <message>
        <source>“{name}” seems to say that the highest number leaves first.</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Laut „{name}“ geht anscheinend die größte Zahl zuerst.</translation>
    </message>
    <message>
        <source>“{value}” under “{name}” seems to hold more than the stack.</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>„{value}“ unter „{name}“ enthält anscheinend mehr als den Stapel.</translation>
    </message>
    <message>
        <source>“{value}” is read as: {place}.</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>„{value}“ wird gelesen als: {place}.</translation>
    </message>
    <message>
        <source>It is only the stack&apos;s name</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>Nur der Name des Stapels</translation>
    </message>
    <message>
        <source>Stack {stack}, tier {tier}</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>Stapel {stack}, Lage {tier}</translation>
    </message>
    <message>
        <source>Stack {stack}, tier {tier}, slot {slot}</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>Stapel {stack}, Lage {tier}, Platz {slot}</translation>
    </message>
    <message>
        <source>A spreadsheet seems to have turned the names of stacks into dates, such as {name}.</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>Eine Tabellenkalkulation hat anscheinend aus Stapelnamen Datumswerte gemacht, etwa {name}.</translation>
    </message>
    <message>
        <source>Take the names as they stand</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>Die Namen so übernehmen</translation>
    </message>
    <message>
        <source>Stack {stack} is listed with more than one “{name}”: {all}.</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>Stapel {stack} hat unter „{name}“ mehr als einen Wert: {all}.</translation>
    </message>
    <message>
        <source>Stacks are named with their “{name}”, like {stack}.</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>Die Stapelnamen enthalten auch „{name}“, etwa {stack}.</translation>
    </message>
    <message>
        <source>They are different stacks</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>Es sind verschiedene Stapel</translation>
    </message>
    <message>
        <source>They are the same stack</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>Es ist derselbe Stapel</translation>
    </message>
    <message>
        <source>The tier of {tag} must be a whole number, not “{value}”.</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>Die Lage von {tag} muss eine ganze Zahl sein, nicht „{value}“.</translation>
    </message>
    <message>
        <source>The slot of {tag} must be a number, or left, middle or right, not “{value}”.</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>Der Platz von {tag} muss eine Zahl oder links, Mitte oder rechts sein, nicht „{value}“.</translation>
    </message>
    <message>
        <source>The tags are right as they stand</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>Die Kennungen stimmen so</translation>
    </message>
    <message numerus="yes">
        <source>A spreadsheet seems to have turned {n} [tag|tags] into [a date|dates]: {rows}. Export the file again, with the tags as text.</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>
            <numerusform>Eine Tabellenkalkulation hat anscheinend aus {n} Kennung ein Datum gemacht: {rows}. Exportieren Sie die Datei erneut, mit den Kennungen als Text.</numerusform>
            <numerusform>Eine Tabellenkalkulation hat anscheinend aus {n} Kennungen Datumswerte gemacht: {rows}. Exportieren Sie die Datei erneut, mit den Kennungen als Text.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A spreadsheet seems to have rounded {n} [tag|tags], and digits are lost: {rows}. Export the file again, with the tags as text.</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>
            <numerusform>Eine Tabellenkalkulation hat anscheinend {n} Kennung gerundet, und Ziffern fehlen: {rows}. Exportieren Sie die Datei erneut, mit den Kennungen als Text.</numerusform>
            <numerusform>Eine Tabellenkalkulation hat anscheinend {n} Kennungen gerundet, und Ziffern fehlen: {rows}. Exportieren Sie die Datei erneut, mit den Kennungen als Text.</numerusform>
        </translation>
    </message>
    <message>
        <source>{tag} has a line break or a control character in its tag or stack.</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>Bei {tag} enthält Kennung oder Stapel einen Zeilenumbruch oder ein Steuerzeichen.</translation>
    </message>
    <message>
        <source>“{value}” is a formula&apos;s error.</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>„{value}“ ist ein Formelfehler.</translation>
    </message>
    <message>
        <source>{tag} has more cells than there are headings.</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>Bei {tag} gibt es mehr Zellen als Überschriften.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [row has|rows have] a sign for “nothing” in place of a tag: {rows}.</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>
            <numerusform>{n} Zeile hat statt einer Kennung ein Zeichen für „nichts“: {rows}.</numerusform>
            <numerusform>{n} Zeilen haben statt einer Kennung ein Zeichen für „nichts“: {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [row|rows] without a bundle left out: {rows}.</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>
            <numerusform>{n} Zeile ohne Bund ausgelassen: {rows}.</numerusform>
            <numerusform>{n} Zeilen ohne Bund ausgelassen: {rows}.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no bundle</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>Dort liegt kein Bund</translation>
    </message>
    <message numerus="yes">
        <source>The apostrophe before {n} [tag|tags] such as {tag} is not part of the tag.</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>
            <numerusform>Der Apostroph vor {n} Kennung wie {tag} gehört nicht zur Kennung.</numerusform>
            <numerusform>Der Apostroph vor {n} Kennungen wie {tag} gehört nicht zur Kennung.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [tag has|tags have] gained a decimal: {value} stands for {tag}.</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>
            <numerusform>{n} Kennung hat eine Nachkommastelle bekommen: {value} steht für {tag}.</numerusform>
            <numerusform>{n} Kennungen haben eine Nachkommastelle bekommen: {value} steht für {tag}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Repair the tags</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>Kennungen berichtigen</translation>
    </message>
    <message numerus="yes">
        <source>{n} [cell lists|cells list] several tags: {rows}.</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>
            <numerusform>{n} Zelle enthält mehrere Kennungen: {rows}.</numerusform>
            <numerusform>{n} Zellen enthalten mehrere Kennungen: {rows}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each is a bundle</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>Jede ist ein Bund</translation>
    </message>
    <message numerus="yes">
        <source>{n} [row is|rows are] hidden or filtered out: {rows}.</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>
            <numerusform>{n} Zeile ist ausgeblendet oder ausgefiltert: {rows}.</numerusform>
            <numerusform>{n} Zeilen sind ausgeblendet oder ausgefiltert: {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} hidden or filtered [row|rows] left out: {rows}.</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>
            <numerusform>{n} ausgeblendete oder ausgefilterte Zeile ausgelassen: {rows}.</numerusform>
            <numerusform>{n} ausgeblendete oder ausgefilterte Zeilen ausgelassen: {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [row is|rows are] struck through: {rows}.</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>
            <numerusform>{n} Zeile ist durchgestrichen: {rows}.</numerusform>
            <numerusform>{n} Zeilen sind durchgestrichen: {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} struck-through [row|rows] left out: {rows}.</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>
            <numerusform>{n} durchgestrichene Zeile ausgelassen: {rows}.</numerusform>
            <numerusform>{n} durchgestrichene Zeilen ausgelassen: {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [row has|rows have] a value that is struck through: {rows}.</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>
            <numerusform>{n} Zeile hat einen durchgestrichenen Wert: {rows}.</numerusform>
            <numerusform>{n} Zeilen haben einen durchgestrichenen Wert: {rows}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Take those cells as empty</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>Diese Zellen als leer nehmen</translation>
    </message>
    <message numerus="yes">
        <source>{n} [row has|rows have] a status such as “{value}” under “{name}”: {rows}.</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>
            <numerusform>{n} Zeile hat unter „{name}“ einen Status wie „{value}“: {rows}.</numerusform>
            <numerusform>{n} Zeilen haben unter „{name}“ einen Status wie „{value}“: {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [row|rows] with a status such as “{value}” left out: {rows}.</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>
            <numerusform>{n} Zeile mit einem Status wie „{value}“ ausgelassen: {rows}.</numerusform>
            <numerusform>{n} Zeilen mit einem Status wie „{value}“ ausgelassen: {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [row has|rows have] a quantity below 0: {rows}.</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>
            <numerusform>{n} Zeile hat eine Menge unter 0: {rows}.</numerusform>
            <numerusform>{n} Zeilen haben eine Menge unter 0: {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [row|rows] with a quantity below 0 left out: {rows}.</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>
            <numerusform>{n} Zeile mit einer Menge unter 0 ausgelassen: {rows}.</numerusform>
            <numerusform>{n} Zeilen mit einer Menge unter 0 ausgelassen: {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [row has|rows have] a quantity of 0 under “{name}”: {rows}.</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>
            <numerusform>{n} Zeile hat unter „{name}“ die Menge 0: {rows}.</numerusform>
            <numerusform>{n} Zeilen haben unter „{name}“ die Menge 0: {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [row|rows] with a quantity of 0 left out: {rows}.</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>
            <numerusform>{n} Zeile mit der Menge 0 ausgelassen: {rows}.</numerusform>
            <numerusform>{n} Zeilen mit der Menge 0 ausgelassen: {rows}.</numerusform>
        </translation>
    </message>
    <message>
        <source>The day comes first</source>
        <extracomment>ssbgui/files/clean/times.py</extracomment>
        <translation>Der Tag steht vorn</translation>
    </message>
    <message>
        <source>The month comes first</source>
        <extracomment>ssbgui/files/clean/times.py</extracomment>
        <translation>Der Monat steht vorn</translation>
    </message>
    <message>
        <source>The year comes first</source>
        <extracomment>ssbgui/files/clean/times.py</extracomment>
        <translation>Das Jahr steht vorn</translation>
    </message>
    <message>
        <source>“{value}” in row {row} under “{name}” could have the day or the month first.</source>
        <extracomment>ssbgui/files/clean/times.py</extracomment>
        <translation>Bei „{value}“ in Zeile {row} unter „{name}“ kann der Tag oder der Monat vorn stehen.</translation>
    </message>
    <message>
        <source>Under “{name}”, some dates have the day first and some the month.</source>
        <extracomment>ssbgui/files/clean/times.py</extracomment>
        <translation>Unter „{name}“ steht mal der Tag vorn und mal der Monat.</translation>
    </message>
    <message>
        <source>“{value}” is not a date and time. Write it like 2026-03-02 07:30.</source>
        <extracomment>ssbgui/files/clean/times.py</extracomment>
        <translation>„{value}“ ist kein Datum mit Uhrzeit. Schreiben Sie es wie 2026-03-02 07:30.</translation>
    </message>
    <message>
        <source>The date {date} is far from all the others: {rows}.</source>
        <extracomment>ssbgui/files/clean/times.py</extracomment>
        <translation>Das Datum {date} liegt weit weg von allen anderen: {rows}.</translation>
    </message>
    <message>
        <source>The workbook spans more than {most} cells, which is the limit.</source>
        <extracomment>ssbgui/files/formats/book.py</extracomment>
        <translation>Die Arbeitsmappe umfasst mehr als {most} Zellen. Das ist die Obergrenze.</translation>
    </message>
    <message>
        <source>The workbook is damaged. Open it in Excel and save it again.</source>
        <extracomment>ssbgui/files/formats/book.py</extracomment>
        <translation>Die Arbeitsmappe ist beschädigt. Öffnen Sie sie in Excel und speichern Sie sie neu.</translation>
    </message>
    <message>
        <source>The file unpacks to more than {most} MB, which is the limit.</source>
        <extracomment>ssbgui/files/formats/book.py</extracomment>
        <translation>Die Datei ist entpackt größer als die erlaubten {most} MB.</translation>
    </message>
    <message>
        <source>Row {row}: a cell seems to hold further rows. Look for a stray quotation mark.</source>
        <extracomment>ssbgui/files/formats/delimited.py</extracomment>
        <translation>Zeile {row}: Eine Zelle scheint weitere Zeilen zu enthalten. Suchen Sie ein überzähliges Anführungszeichen.</translation>
    </message>
    <message>
        <source>Row {row}: a cell never ends. Look for a quotation mark that isn&apos;t closed.</source>
        <extracomment>ssbgui/files/formats/delimited.py</extracomment>
        <translation>Zeile {row}: Eine Zelle hat kein Ende. Prüfen Sie, ob ein Anführungszeichen fehlt.</translation>
    </message>
    <message>
        <source>This workbook has a password, or is no workbook. Save it as a plain .xlsx.</source>
        <extracomment>ssbgui/files/formats/ods_marks.py</extracomment>
        <translation>Diese Datei hat ein Kennwort oder ist keine Arbeitsmappe. Speichern Sie sie als einfache .xlsx.</translation>
    </message>
    <message>
        <source>The file ends in the middle of its table. Export it again.</source>
        <extracomment>ssbgui/files/formats/web_page.py</extracomment>
        <translation>Die Datei endet mitten in der Tabelle. Exportieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>This is a web page without a table. Open it in Excel and save it as .xlsx.</source>
        <extracomment>ssbgui/files/formats/web_page.py</extracomment>
        <translation>Das ist eine Webseite ohne Tabelle. Öffnen Sie sie in Excel und speichern Sie sie als .xlsx.</translation>
    </message>
    <message>
        <source>This is not an Excel workbook. Save it as .xlsx or CSV.</source>
        <extracomment>ssbgui/files/formats/xlsx.py</extracomment>
        <translation>Das ist keine Excel-Arbeitsmappe. Speichern Sie die Datei als .xlsx oder CSV.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [row issues|rows issue] only part of a bundle, such as {tag} in row {row}.</source>
        <extracomment>ssbgui/files/history/bookings.py</extracomment>
        <translation>
            <numerusform>{n} Zeile bucht nur einen Teil eines Bundes aus, etwa {tag} in Zeile {row}.</numerusform>
            <numerusform>{n} Zeilen buchen nur einen Teil eines Bundes aus, etwa {tag} in Zeile {row}.</numerusform>
        </translation>
    </message>
    <message>
        <source>The rest stays in stock</source>
        <extracomment>ssbgui/files/history/bookings.py</extracomment>
        <translation>Der Rest bleibt im Lager</translation>
    </message>
    <message>
        <source>The whole bundle leaves</source>
        <extracomment>ssbgui/files/history/bookings.py</extracomment>
        <translation>Der ganze Bund geht hinaus</translation>
    </message>
    <message>
        <source>{cause} The rest stays in stock, and no crane work is counted.</source>
        <extracomment>ssbgui/files/history/bookings.py</extracomment>
        <translation>{cause} Der Rest bleibt im Lager, und es wird keine Kranarbeit gezählt.</translation>
    </message>
    <message numerus="yes">
        <source>Left out as reversed or reversing: {n} [row|rows], such as row {row}.</source>
        <extracomment>ssbgui/files/history/bookings.py</extracomment>
        <translation>
            <numerusform>Als storniert oder Storno ausgelassen: {n} Zeile, etwa Zeile {row}.</numerusform>
            <numerusform>Als storniert oder Storno ausgelassen: {n} Zeilen, etwa Zeile {row}.</numerusform>
        </translation>
    </message>
    <message>
        <source>{tag} came in already, in row {other}.</source>
        <extracomment>ssbgui/files/history/check.py</extracomment>
        <translation>{tag} ist schon in Zeile {other} eingegangen.</translation>
    </message>
    <message>
        <source>{tag} comes in, but is in the stock already.</source>
        <extracomment>ssbgui/files/history/check.py</extracomment>
        <translation>{tag} geht ein, ist aber schon im Bestand.</translation>
    </message>
    <message>
        <source>The yard is full, so {tag} can&apos;t come in.</source>
        <extracomment>ssbgui/files/history/check.py</extracomment>
        <translation>Das Lager ist voll, daher kann {tag} nicht eingehen.</translation>
    </message>
    <message>
        <source>{tag} has left already, in row {other}.</source>
        <extracomment>ssbgui/files/history/check.py</extracomment>
        <translation>{tag} ist schon in Zeile {other} ausgegangen.</translation>
    </message>
    <message>
        <source>{tag} leaves before it has come in (row {other}).</source>
        <extracomment>ssbgui/files/history/check.py</extracomment>
        <translation>{tag} geht aus, bevor er eingegangen ist (Zeile {other}).</translation>
    </message>
    <message>
        <source>{tag} is not in the stock, and never comes in.</source>
        <extracomment>ssbgui/files/history/check.py</extracomment>
        <translation>{tag} ist nicht im Bestand und geht nie ein.</translation>
    </message>
    <message>
        <source>Of {all}, “{name}” is used.</source>
        <extracomment>ssbgui/files/history/columns.py</extracomment>
        <translation>Von {all} wird „{name}“ verwendet.</translation>
    </message>
    <message>
        <source>Goods in</source>
        <extracomment>ssbgui/files/history/direction.py</extracomment>
        <translation>Wareneingang</translation>
    </message>
    <message>
        <source>Goods out</source>
        <extracomment>ssbgui/files/history/direction.py</extracomment>
        <translation>Warenausgang</translation>
    </message>
    <message>
        <source>Neither: leave such rows out</source>
        <extracomment>ssbgui/files/history/direction.py</extracomment>
        <translation>Keines: solche Zeilen auslassen</translation>
    </message>
    <message>
        <source>“{name}” is read as in {erp}.</source>
        <extracomment>ssbgui/files/history/direction.py</extracomment>
        <translation>„{name}“ wird wie in {erp} gelesen.</translation>
    </message>
    <message>
        <source>Row {row}: does “{value}” mean goods in or goods out?</source>
        <extracomment>ssbgui/files/history/direction.py</extracomment>
        <translation>Zeile {row}: Bedeutet „{value}“ Wareneingang oder Warenausgang?</translation>
    </message>
    <message>
        <source>Plus is goods in</source>
        <extracomment>ssbgui/files/history/direction.py</extracomment>
        <translation>Plus ist Wareneingang</translation>
    </message>
    <message>
        <source>Plus is goods out</source>
        <extracomment>ssbgui/files/history/direction.py</extracomment>
        <translation>Plus ist Warenausgang</translation>
    </message>
    <message numerus="yes">
        <source>The quantity&apos;s sign tells goods in from goods out in {n} [row|rows].</source>
        <extracomment>ssbgui/files/history/direction.py</extracomment>
        <translation>
            <numerusform>In {n} Zeile zeigt das Vorzeichen der Menge, ob es ein Eingang oder Ausgang ist.</numerusform>
            <numerusform>In {n} Zeilen zeigt das Vorzeichen der Menge, ob es ein Eingang oder Ausgang ist.</numerusform>
        </translation>
    </message>
    <message>
        <source>By “{name}”, these places are outside the hall: {all}.</source>
        <extracomment>ssbgui/files/history/direction.py</extracomment>
        <translation>Laut „{name}“ liegen diese Orte außerhalb der Halle: {all}.</translation>
    </message>
    <message>
        <source>The history has no goods in and no goods out.</source>
        <extracomment>ssbgui/files/history/reader.py</extracomment>
        <translation>Der Verlauf enthält weder Eingänge noch Ausgänge.</translation>
    </message>
    <message>
        <source>With no time of day, trucks queue from midnight, so their minutes are too high.</source>
        <extracomment>ssbgui/files/history/reader.py</extracomment>
        <translation>Ohne Uhrzeit stehen die Lkw ab Mitternacht an; ihre Minuten sind daher zu hoch.</translation>
    </message>
    <message numerus="yes">
        <source>{n} of the {all} rows can&apos;t be replayed.</source>
        <extracomment>ssbgui/files/history/reader.py</extracomment>
        <translation>
            <numerusform>{n} von {all} Zeilen lässt sich nicht nachspielen.</numerusform>
            <numerusform>{n} von {all} Zeilen lassen sich nicht nachspielen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skip {n} [row|rows]</source>
        <extracomment>ssbgui/files/history/reader.py</extracomment>
        <translation>
            <numerusform>{n} Zeile überspringen</numerusform>
            <numerusform>{n} Zeilen überspringen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out as neither goods in nor goods out: {n} [row|rows], such as row {row}.</source>
        <extracomment>ssbgui/files/history/rows.py</extracomment>
        <translation>
            <numerusform>Ausgelassen, da weder Eingang noch Ausgang: {n} Zeile, etwa Zeile {row}.</numerusform>
            <numerusform>Ausgelassen, da weder Eingang noch Ausgang: {n} Zeilen, etwa Zeile {row}.</numerusform>
        </translation>
    </message>
    <message>
        <source>“{value}” is neither in nor out.</source>
        <extracomment>ssbgui/files/history/rows.py</extracomment>
        <translation>„{value}“ ist weder Eingang noch Ausgang.</translation>
    </message>
    <message>
        <source>It doesn&apos;t say in or out.</source>
        <extracomment>ssbgui/files/history/rows.py</extracomment>
        <translation>Es fehlt, ob Eingang oder Ausgang.</translation>
    </message>
    <message>
        <source>The time is missing.</source>
        <extracomment>ssbgui/files/history/rows.py</extracomment>
        <translation>Die Zeit fehlt.</translation>
    </message>
    <message>
        <source>Goods in need a tag.</source>
        <extracomment>ssbgui/files/history/rows.py</extracomment>
        <translation>Ein Eingang braucht eine Kennung.</translation>
    </message>
    <message>
        <source>Goods out need a tag or a material.</source>
        <extracomment>ssbgui/files/history/rows.py</extracomment>
        <translation>Ein Ausgang braucht eine Kennung oder ein Material.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [row is|rows are] not done yet, with a status such as “{value}”: {rows}.</source>
        <extracomment>ssbgui/files/history/rows.py</extracomment>
        <translation>
            <numerusform>{n} Zeile ist noch nicht erledigt, mit einem Status wie „{value}“: {rows}.</numerusform>
            <numerusform>{n} Zeilen sind noch nicht erledigt, mit einem Status wie „{value}“: {rows}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Tags such as {tag} are taken as the stock&apos;s {other}.</source>
        <extracomment>ssbgui/files/history/rows.py</extracomment>
        <translation>Kennungen wie {tag} gelten als {other} aus dem Bestand.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle has|bundles have] no stack: {rows}.</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>
            <numerusform>{n} Bund hat keinen Stapel: {rows}.</numerusform>
            <numerusform>{n} Bunde haben keinen Stapel: {rows}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Leave them out</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>Auslassen</translation>
    </message>
    <message numerus="yes">
        <source>{n} [bin seems|bins seem] to be no stack, by name or by number of bundles: {all}.</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>
            <numerusform>{n} Lagerplatz ist dem Namen oder der Zahl der Bunde nach wohl kein Stapel: {all}.</numerusform>
            <numerusform>{n} Lagerplätze sind dem Namen oder der Zahl der Bunde nach wohl kein Stapel: {all}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Leave out, with what lies there</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>Auslassen, samt Inhalt</translation>
    </message>
    <message>
        <source>Make stacks of the usual size</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>In übliche Stapel aufteilen</translation>
    </message>
    <message>
        <source>Read them like the others</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>Wie die anderen lesen</translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle is|bundles are] left out, in {all}.</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>
            <numerusform>{n} Bund in {all} wird ausgelassen.</numerusform>
            <numerusform>{n} Bunde in {all} werden ausgelassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stacks of the usual size are made of {all}.</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>Aus {all} werden Stapel üblicher Größe gebildet.</translation>
    </message>
    <message>
        <source>There are no tiers. Each stack is filled in the order of its rows, and marked as unconfirmed.</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>Die Lagen fehlen. Jeder Stapel wird in der Reihenfolge seiner Zeilen gefüllt und als unbestätigt markiert.</translation>
    </message>
    <message>
        <source>There are no tiers. Each stack is filled in the order of “{name}”, and marked as unconfirmed.</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>Die Lagen fehlen. Jeder Stapel wird in der Reihenfolge von „{name}“ gefüllt und als unbestätigt markiert.</translation>
    </message>
    <message>
        <source>By that time</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>Nach dieser Zeit</translation>
    </message>
    <message>
        <source>In the order of the rows</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>In der Reihenfolge der Zeilen</translation>
    </message>
    <message>
        <source>There are headings, but no bundles under them.</source>
        <extracomment>ssbgui/files/layouts/bundle_lists.py</extracomment>
        <translation>Es gibt Überschriften, aber keine Bunde darunter.</translation>
    </message>
    <message>
        <source>“{text}” has no tag.</source>
        <extracomment>ssbgui/files/layouts/bundle_lists.py</extracomment>
        <translation>„{text}“ hat keine Kennung.</translation>
    </message>
    <message>
        <source>The tag {tag} is already used in row {row}.</source>
        <extracomment>ssbgui/files/layouts/bundle_lists.py</extracomment>
        <translation>Die Kennung {tag} steht schon in Zeile {row}.</translation>
    </message>
    <message>
        <source>The tag on the bundle, such as B1041 or 00417. No two may be the same.</source>
        <extracomment>ssbgui/files/layouts/export.py</extracomment>
        <translation>Die Kennung am Bund, z. B. B1041 oder 00417. Keine darf doppelt vorkommen.</translation>
    </message>
    <message>
        <source>The name of its stack. A row with only a stack names an empty stack.</source>
        <extracomment>ssbgui/files/layouts/export.py</extracomment>
        <translation>Der Name des Stapels. Steht in einer Zeile nur der Stapel, ist das ein leerer Stapel.</translation>
    </message>
    <message>
        <source>1 is the bottom.</source>
        <extracomment>ssbgui/files/layouts/export.py</extracomment>
        <translation>Die Lage: 1 ist unten.</translation>
    </message>
    <message>
        <source>1 is the left. Or write left, middle or right. Left blank, a tier fills in row order.</source>
        <extracomment>ssbgui/files/layouts/export.py</extracomment>
        <translation>Der Platz: 1 ist links. Oder schreiben Sie links, Mitte oder rechts. Ohne Angabe füllt sich die Lage Zeile für Zeile.</translation>
    </message>
    <message>
        <source>The lowest number leaves first. Equal numbers are one load. Blank stays in stock.</source>
        <extracomment>ssbgui/files/layouts/export.py</extracomment>
        <translation>Die kleinste Nummer geht zuerst. Gleiche Nummern sind eine Ladung. Ohne Nummer bleibt der Bund im Lager.</translation>
    </message>
    <message>
        <source>A layout can&apos;t be saved as {suffix}. Use .json, .csv or .xlsx.</source>
        <extracomment>ssbgui/files/layouts/export.py</extracomment>
        <translation>Eine Belegung lässt sich nicht als {suffix} speichern. Nehmen Sie .json, .csv oder .xlsx.</translation>
    </message>
    <message>
        <source>Any further columns are kept as the bundle&apos;s details. Add or remove them freely.</source>
        <extracomment>ssbgui/files/layouts/export.py</extracomment>
        <translation>Weitere Spalten werden als Details zum Bund übernommen. Sie können sie frei ergänzen oder löschen.</translation>
    </message>
    <message>
        <source>Column</source>
        <extracomment>ssbgui/files/layouts/export.py</extracomment>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>What to write, in one row for each bundle</source>
        <extracomment>ssbgui/files/layouts/export.py</extracomment>
        <translation>Was einzutragen ist (eine Zeile je Bund)</translation>
    </message>
    <message>
        <source>Help</source>
        <extracomment>ssbgui/files/layouts/export.py</extracomment>
        <translation>Hilfe</translation>
    </message>
    <message>
        <source>A .dat file must begin with two numbers: how many stacks, and how many bundles.</source>
        <extracomment>ssbgui/files/layouts/grids.py</extracomment>
        <translation>Eine .dat-Datei muss mit zwei Zahlen beginnen: Anzahl der Stapel und Anzahl der Bunde.</translation>
    </message>
    <message>
        <source>It gives the stacks and bundles as {given}, but {found} follow.</source>
        <extracomment>ssbgui/files/layouts/grids.py</extracomment>
        <translation>Für Stapel und Bunde ist {given} angegeben, es folgen aber {found}.</translation>
    </message>
    <message>
        <source>Stack {stack} has more than {most} tiers, which is the limit.</source>
        <extracomment>ssbgui/files/layouts/grids.py</extracomment>
        <translation>Stapel {stack} hat mehr als die erlaubten {most} Lagen.</translation>
    </message>
    <message numerus="yes">
        <source>Stack {stack} gives its height as “{value}”, but lists {n} [bundle|bundles].</source>
        <extracomment>ssbgui/files/layouts/grids.py</extracomment>
        <translation>
            <numerusform>Stapel {stack} hat laut Angabe die Höhe „{value}“, enthält aber {n} Bund.</numerusform>
            <numerusform>Stapel {stack} hat laut Angabe die Höhe „{value}“, enthält aber {n} Bunde.</numerusform>
        </translation>
    </message>
    <message>
        <source>“{value}” is not a whole order number.</source>
        <extracomment>ssbgui/files/layouts/grids.py</extracomment>
        <translation>Die Folgenummer „{value}“ ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>The array must hold plain numbers. Objects and pickles are never loaded.</source>
        <extracomment>ssbgui/files/layouts/grids.py</extracomment>
        <translation>Das Array darf nur Zahlen enthalten. Objekte und Pickles werden nie geladen.</translation>
    </message>
    <message>
        <source>The array must have the shape (tiers, slots, stacks), not {shape}.</source>
        <extracomment>ssbgui/files/layouts/grids.py</extracomment>
        <translation>Das Array muss die Form (Lagen, Plätze, Stapel) haben, nicht {shape}.</translation>
    </message>
    <message>
        <source>Two stacks are named {stack}.</source>
        <extracomment>ssbgui/files/layouts/grids.py</extracomment>
        <translation>Zwei Stapel heißen {stack}.</translation>
    </message>
    <message>
        <source>There is no grid of order numbers here.</source>
        <extracomment>ssbgui/files/layouts/grids.py</extracomment>
        <translation>Hier steht kein Raster mit Folgenummern.</translation>
    </message>
    <message>
        <source>A grid of {high} × {wide} doesn&apos;t divide into stacks of {tiers} × {width}.</source>
        <extracomment>ssbgui/files/layouts/grids.py</extracomment>
        <translation>Ein Raster von {high} × {wide} lässt sich nicht in Stapel von {tiers} × {width} teilen.</translation>
    </message>
    <message>
        <source>Only a table can be read from the top, or with the highest number first.</source>
        <extracomment>ssbgui/files/layouts/reader.py</extracomment>
        <translation>Nur eine Tabelle lässt sich von oben oder mit der höchsten Nummer zuerst lesen.</translation>
    </message>
    <message>
        <source>No bundle has a date received, so the maximum age changes nothing.</source>
        <extracomment>ssbgui/files/layouts/reader.py</extracomment>
        <translation>Kein Bund hat ein Eingangsdatum, daher ändert das Höchstalter nichts.</translation>
    </message>
    <message>
        <source>This is a list of moves, not a layout.</source>
        <extracomment>ssbgui/files/layouts/reader.py</extracomment>
        <translation>Das ist eine Hubliste, keine Belegung.</translation>
    </message>
    <message>
        <source>There is only one column. A layout needs a bundle and a stack in each row.</source>
        <extracomment>ssbgui/files/layouts/reader.py</extracomment>
        <translation>Es gibt nur eine Spalte. Eine Belegung braucht in jeder Zeile Bund und Stapel.</translation>
    </message>
    <message>
        <source>No heading is known for the {role}, but “{name}” may hold it.</source>
        <extracomment>ssbgui/files/layouts/reader.py</extracomment>
        <translation>Für „{role}“ wurde keine Überschrift erkannt. Vielleicht passt „{name}“.</translation>
    </message>
    <message>
        <source>“{name}” holds sales order numbers, which are no sequence of leaving, so no bundle is due to leave.</source>
        <extracomment>ssbgui/files/layouts/reader.py</extracomment>
        <translation>„{name}“ enthält Auftragsnummern. Sie sind keine Verladefolge, daher ist kein Bund zum Verladen vorgesehen.</translation>
    </message>
    <message>
        <source>No column gives the order, so no bundle is due to leave. Kept as details: {all}.</source>
        <extracomment>ssbgui/files/layouts/reader.py</extracomment>
        <translation>Keine Spalte nennt die Reihenfolge, daher wird kein Bund ausgelagert. Als Details übernommen: {all}.</translation>
    </message>
    <message>
        <source>“{name}” could hold the slot, or only number the rows.</source>
        <extracomment>ssbgui/files/layouts/reader.py</extracomment>
        <translation>„{name}“ kann den Platz angeben oder nur die Zeilen zählen.</translation>
    </message>
    <message>
        <source>“{name}” is taken as the order of leaving, but it may only number the rows.</source>
        <extracomment>ssbgui/files/layouts/reader.py</extracomment>
        <translation>„{name}“ gilt als Versandreihenfolge, zählt aber vielleicht nur die Zeilen.</translation>
    </message>
    <message>
        <source>“{name}” is read with 1 as the bottom tier.</source>
        <extracomment>ssbgui/files/layouts/reader.py</extracomment>
        <translation>In „{name}“ gilt 1 als unterste Lage.</translation>
    </message>
    <message>
        <source>{file} shares no column with this list. Its headings are: {all}.</source>
        <extracomment>ssbgui/files/layouts/second_list.py</extracomment>
        <translation>{file} hat keine Spalte mit dieser Liste gemeinsam. Die Überschriften dort sind: {all}.</translation>
    </message>
    <message numerus="yes">
        <source>{file} adds {all} to {n} of the {whole} rows, by “{name}”.</source>
        <extracomment>ssbgui/files/layouts/second_list.py</extracomment>
        <translation>
            <numerusform>{file} ergänzt {all} in {n} von {whole} Zeilen, zugeordnet über „{name}“.</numerusform>
            <numerusform>{file} ergänzt {all} in {n} von {whole} Zeilen, zugeordnet über „{name}“.</numerusform>
        </translation>
    </message>
    <message>
        <source>By “{name}”</source>
        <extracomment>ssbgui/files/layouts/second_list.py</extracomment>
        <translation>Über „{name}“</translation>
    </message>
    <message>
        <source>The two lists share several columns.</source>
        <extracomment>ssbgui/files/layouts/second_list.py</extracomment>
        <translation>Die beiden Listen haben mehrere Spalten gemeinsam.</translation>
    </message>
    <message>
        <source>Row {row}: {key} differs from row {first}.</source>
        <extracomment>ssbgui/files/layouts/site_columns.py</extracomment>
        <translation>Zeile {row}: {key} weicht von Zeile {first} ab.</translation>
    </message>
    <message>
        <source>Row {row}: “{value}” is not a value for {key}.</source>
        <extracomment>ssbgui/files/layouts/site_columns.py</extracomment>
        <translation>Zeile {row}: „{value}“ ist kein gültiger Wert für {key}.</translation>
    </message>
    <message numerus="yes">
        <source>The saved site {name} has {known} of this list&apos;s {n} [stack|stacks].</source>
        <extracomment>ssbgui/files/layouts/sites.py</extracomment>
        <translation>
            <numerusform>Das gespeicherte Werk {name} kennt {known} von {n} Stapel dieser Liste.</numerusform>
            <numerusform>Das gespeicherte Werk {name} kennt {known} von {n} Stapeln dieser Liste.</numerusform>
        </translation>
    </message>
    <message>
        <source>Use its hall, crane and rules</source>
        <extracomment>ssbgui/files/layouts/sites.py</extracomment>
        <translation>Halle, Kran und Regeln übernehmen</translation>
    </message>
    <message>
        <source>Start without it</source>
        <extracomment>ssbgui/files/layouts/sites.py</extracomment>
        <translation>Ohne es beginnen</translation>
    </message>
    <message>
        <source>The hall, crane and rules are those of {name}.</source>
        <extracomment>ssbgui/files/layouts/sites.py</extracomment>
        <translation>Halle, Kran und Regeln stammen aus {name}.</translation>
    </message>
    <message numerus="yes">
        <source>The site doesn&apos;t have {n} [stack|stacks] of this list: {all}.</source>
        <extracomment>ssbgui/files/layouts/sites.py</extracomment>
        <translation>
            <numerusform>Im Werk fehlt {n} Stapel dieser Liste: {all}.</numerusform>
            <numerusform>Im Werk fehlen {n} Stapel dieser Liste: {all}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Add to the hall</source>
        <extracomment>ssbgui/files/layouts/sites.py</extracomment>
        <translation>Zur Halle hinzufügen</translation>
    </message>
    <message>
        <source>Added to the hall, at a guessed position: {all}.</source>
        <extracomment>ssbgui/files/layouts/sites.py</extracomment>
        <translation>Zur Halle hinzugefügt, an geschätzter Stelle: {all}.</translation>
    </message>
    <message>
        <source>There are headings, but no bundles or stacks under them.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>Unter den Überschriften stehen weder Bunde noch Stapel.</translation>
    </message>
    <message>
        <source>{tag} stands above the headings.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>{tag} steht über den Überschriften.</translation>
    </message>
    <message>
        <source>{tag} has a formula without a result. Save the file again in Excel.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>Bei {tag} steht eine Formel ohne Ergebnis. Speichern Sie die Datei in Excel neu.</translation>
    </message>
    <message>
        <source>{tag} has no stack.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>Bei {tag} fehlt der Stapel.</translation>
    </message>
    <message>
        <source>“{text}” has neither a tag nor a stack.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>Bei „{text}“ fehlen Kennung und Stapel.</translation>
    </message>
    <message>
        <source>“{text}” can&apos;t be the name of a stack.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>„{text}“ ist als Stapelname nicht möglich.</translation>
    </message>
    <message>
        <source>A bundle in stack {stack} has no tag.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>Ein Bund in Stapel {stack} hat keine Kennung.</translation>
    </message>
    <message>
        <source>{tag} has no tier.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>Bei {tag} fehlt die Lage.</translation>
    </message>
    <message>
        <source>{tag} is in tier {tier}, but {most} tiers is the limit.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>{tag} liegt in Lage {tier}, erlaubt sind aber nur {most} Lagen.</translation>
    </message>
    <message>
        <source>{tag} is in slot {slot}, but a width of {most} is the limit.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>{tag} liegt auf Platz {slot}, die Breite ist aber höchstens {most}.</translation>
    </message>
    <message>
        <source>Stack {name} is taken to be stack {stack}.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>Stapel {name} wird als Stapel {stack} gelesen.</translation>
    </message>
    <message>
        <source>The tag or stack {name} looks like a formula&apos;s error.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>Die Kennung oder der Stapel {name} sieht aus wie ein Formelfehler.</translation>
    </message>
    <message>
        <source>“{name}” in row {row} is taken as an empty stack.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>„{name}“ in Zeile {row} gilt als leerer Stapel.</translation>
    </message>
    <message>
        <source>Where a line gives bundles and tonnes, the bundles count.</source>
        <extracomment>ssbgui/files/picks/lines.py</extracomment>
        <translation>Wo eine Position Bunde und Tonnen nennt, gelten die Bunde.</translation>
    </message>
    <message>
        <source>Only the open quantity counts, as “{name}” shows it.</source>
        <extracomment>ssbgui/files/picks/lines.py</extracomment>
        <translation>Es zählt nur die offene Menge laut „{name}“.</translation>
    </message>
    <message>
        <source>“{value}” under “{name}” is neither yes nor no.</source>
        <extracomment>ssbgui/files/picks/lines.py</extracomment>
        <translation>„{value}“ unter „{name}“ ist weder ja noch nein.</translation>
    </message>
    <message>
        <source>The quantity of {material} must be whole bundles, or a mass such as 12 t, not “{value}”.</source>
        <extracomment>ssbgui/files/picks/lines.py</extracomment>
        <translation>Die Menge von {material} muss ganze Bunde oder eine Masse wie 12 t sein, nicht „{value}“.</translation>
    </message>
    <message>
        <source>A tag with no load beside it leaves as a load of its own.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Eine Kennung ohne Angabe der Ladung gilt als eigene Ladung.</translation>
    </message>
    <message>
        <source>They leave as they are listed</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Sie gehen wie aufgelistet</translation>
    </message>
    <message>
        <source>They belong to the row above</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Sie gehören zur Zeile darüber</translation>
    </message>
    <message>
        <source>Each is a load of its own</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Jede ist eine eigene Ladung</translation>
    </message>
    <message>
        <source>Some cells under “{name}” are empty.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Einige Zellen unter „{name}“ sind leer.</translation>
    </message>
    <message>
        <source>The tags under “{text}” are taken as one load.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Die Kennungen unter „{text}“ gelten als eine Ladung.</translation>
    </message>
    <message>
        <source>“{name}” is not used, since its values can&apos;t be read as times.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>„{name}“ wird nicht verwendet, da sich die Werte nicht als Zeiten lesen lassen.</translation>
    </message>
    <message>
        <source>The load is “{value}”, which is a formula&apos;s error.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Als Ladung steht „{value}“, ein Formelfehler.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [row has|rows have] a load such as “{value}”, which may stand for none: {rows}.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>
            <numerusform>{n} Zeile hat eine Ladung wie „{value}“, was auch „keine“ bedeuten kann: {rows}.</numerusform>
            <numerusform>{n} Zeilen haben eine Ladung wie „{value}“, was auch „keine“ bedeuten kann: {rows}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Empty rows are passed over: they don&apos;t group the tags into loads.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Leere Zeilen werden übersprungen: Sie trennen keine Ladungen.</translation>
    </message>
    <message>
        <source>The truck {name} is listed with more than one time.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Der Lkw {name} steht mit mehreren Zeiten in der Liste.</translation>
    </message>
    <message>
        <source>Each time is a load of its own</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Jede Zeit ist eine eigene Ladung</translation>
    </message>
    <message>
        <source>It is one load</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Es ist eine Ladung</translation>
    </message>
    <message>
        <source>The truck {name} comes more than once, and each time is a load of its own.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Der Lkw {name} kommt mehrmals, jedes Mal mit einer eigenen Ladung.</translation>
    </message>
    <message>
        <source>They leave by their numbers</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Sie gehen nach ihren Nummern</translation>
    </message>
    <message>
        <source>The loads leave by their numbers, {name} first, and not as they are listed.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Die Ladungen gehen nach ihren Nummern, {name} zuerst, und nicht wie aufgelistet.</translation>
    </message>
    <message>
        <source>The loads leave in the order in which they are listed, not by their numbers.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Die Ladungen gehen in der Reihenfolge der Liste, nicht nach ihren Nummern.</translation>
    </message>
    <message>
        <source>The loads are not listed by their numbers.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Die Ladungen sind nicht nach ihren Nummern aufgelistet.</translation>
    </message>
    <message>
        <source>The earliest leaves first</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Die früheste geht zuerst</translation>
    </message>
    <message>
        <source>The loads are not listed in the order of their times.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Die Ladungen sind nicht nach ihren Zeiten aufgelistet.</translation>
    </message>
    <message>
        <source>The loads leave by their times, not as they are listed.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Die Ladungen gehen nach ihren Zeiten, nicht wie aufgelistet.</translation>
    </message>
    <message>
        <source>{tag} is already listed in row {row}.</source>
        <extracomment>ssbgui/files/picks/reader.py</extracomment>
        <translation>{tag} steht schon in Zeile {row}.</translation>
    </message>
    <message>
        <source>{tag} is not in the yard. Is {other} meant?</source>
        <extracomment>ssbgui/files/picks/reader.py</extracomment>
        <translation>{tag} ist nicht im Lager. Ist {other} gemeint?</translation>
    </message>
    <message>
        <source>{tag} is not in the yard.</source>
        <extracomment>ssbgui/files/picks/reader.py</extracomment>
        <translation>{tag} ist nicht im Lager.</translation>
    </message>
    <message>
        <source>{tag} is already ordered for another truck.</source>
        <extracomment>ssbgui/files/picks/reader.py</extracomment>
        <translation>{tag} ist schon für einen anderen Lkw bestellt.</translation>
    </message>
    <message>
        <source>The pick list has no tags.</source>
        <extracomment>ssbgui/files/picks/reader.py</extracomment>
        <translation>Die Pickliste enthält keine Kennungen.</translation>
    </message>
    <message>
        <source>There is a quantity, but neither a tag nor a material.</source>
        <extracomment>ssbgui/files/picks/reader.py</extracomment>
        <translation>Es gibt eine Menge, aber weder Kennung noch Material.</translation>
    </message>
    <message numerus="yes">
        <source>{n} hidden or struck-through [tag|tags] left out.</source>
        <extracomment>ssbgui/files/picks/reader.py</extracomment>
        <translation>
            <numerusform>{n} ausgeblendete oder durchgestrichene Kennung ausgelassen.</numerusform>
            <numerusform>{n} ausgeblendete oder durchgestrichene Kennungen ausgelassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The tags in each row are taken as one load.</source>
        <extracomment>ssbgui/files/picks/reader.py</extracomment>
        <translation>Die Kennungen einer Zeile gelten als eine Ladung.</translation>
    </message>
    <message>
        <source>No heading is known for the tag or the material. The headings are: {all}.</source>
        <extracomment>ssbgui/files/picks/table.py</extracomment>
        <translation>Für Kennung oder Material wurde keine Überschrift erkannt. Die Überschriften sind: {all}.</translation>
    </message>
    <message>
        <source>The table has no headings, so it isn&apos;t clear which column holds what.</source>
        <extracomment>ssbgui/files/picks/table.py</extracomment>
        <translation>Die Tabelle hat keine Überschriften. Daher ist unklar, was in welcher Spalte steht.</translation>
    </message>
    <message>
        <source>There are no headings. Column {tags} is taken as the tags.</source>
        <extracomment>ssbgui/files/picks/table.py</extracomment>
        <translation>Es gibt keine Überschriften. Spalte {tags} wird als Kennung gelesen.</translation>
    </message>
    <message>
        <source>There are no headings. Column {tags} is taken as the tags, and {loads} as the loads.</source>
        <extracomment>ssbgui/files/picks/table.py</extracomment>
        <translation>Es gibt keine Überschriften. Spalte {tags} wird als Kennung gelesen, Spalte {loads} als Ladung.</translation>
    </message>
    <message>
        <source>These columns don&apos;t affect the order of leaving: {all}.</source>
        <extracomment>ssbgui/files/picks/table.py</extracomment>
        <translation>Diese Spalten ändern nichts an der Versandreihenfolge: {all}.</translation>
    </message>
    <message>
        <source>Only one tag a row is read. These stay in stock: {all}.</source>
        <extracomment>ssbgui/files/picks/table.py</extracomment>
        <translation>Je Zeile wird nur eine Kennung gelesen. Diese bleiben im Bestand: {all}.</translation>
    </message>
    <message>
        <source>This is JSON, but not a plan: it has no “moves”.</source>
        <extracomment>ssbgui/files/plans.py</extracomment>
        <translation>Das ist JSON, aber kein Plan: „moves“ fehlt.</translation>
    </message>
    <message>
        <source>This is not a list of moves: the headings kind, bundle and from_stack are missing.</source>
        <extracomment>ssbgui/files/plans.py</extracomment>
        <translation>Das ist keine Hubliste: Die Überschriften kind, bundle und from_stack fehlen.</translation>
    </message>
    <message>
        <source>Move {number} ({tag}): {fault}</source>
        <extracomment>ssbgui/files/plans.py</extracomment>
        <translation>Hub {number} ({tag}): {fault}</translation>
    </message>
    <message>
        <source>A move is a reshuffle, a dispatch or an arrival, not “{value}”.</source>
        <extracomment>ssbgui/files/plans.py</extracomment>
        <translation>Ein Hub ist reshuffle (Umlagerung), dispatch (Auslagerung) oder arrival (Zugang), nicht „{value}“.</translation>
    </message>
    <message>
        <source>A newer ssbgui saved this file (format {version}). Update to open it.</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>Die Datei stammt aus einem neueren ssbgui (Format {version}). Aktualisieren Sie das Programm, um sie zu öffnen.</translation>
    </message>
    <message>
        <source>Door {door}</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>Tor {door}</translation>
    </message>
    <message>
        <source>This is JSON, but not a layout that ssbgui saved.</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>Das ist JSON, aber keine mit ssbgui gespeicherte Belegung.</translation>
    </message>
    <message>
        <source>Stack {stack}</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>Stapel {stack}</translation>
    </message>
    <message>
        <source>Stack {stack}, bundle {tag}</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>Stapel {stack}, Bund {tag}</translation>
    </message>
    <message>
        <source>Truck {name}</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>Lkw {name}</translation>
    </message>
    <message>
        <source>A yard needs at least one stack.</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>Ein Lager braucht mindestens einen Stapel.</translation>
    </message>
    <message>
        <source>Storage must be frame or floor, not “{value}”.</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>Die Lagerart muss frame (Gestell) oder floor (Boden) sein, nicht „{value}“.</translation>
    </message>
    <message>
        <source>A floor position must be within {most} metres.</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>Eine Position in der Halle darf höchstens {most} Meter entfernt sein.</translation>
    </message>
    <message>
        <source>A stack needs a name.</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>Ein Stapel braucht einen Namen.</translation>
    </message>
    <message>
        <source>“{key}” is not a site rule that can stand here.</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>„{key}“ ist keine Werksregel, die hier stehen kann.</translation>
    </message>
    <message>
        <source>The amount of {material} must be above 0.</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>Die Menge von {material} muss größer als 0 sein.</translation>
    </message>
    <message>
        <source>“{value}” is not a date.</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>„{value}“ ist kein Datum.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [row|rows] like this. {fault}</source>
        <extracomment>ssbgui/files/table/choices.py</extracomment>
        <translation>
            <numerusform>{n} solche Zeile. {fault}</numerusform>
            <numerusform>{n} solche Zeilen. {fault}</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} more [row has|rows have] other faults.</source>
        <extracomment>ssbgui/files/table/choices.py</extracomment>
        <translation>
            <numerusform>{n} weitere Zeile hat andere Fehler.</numerusform>
            <numerusform>{n} weitere Zeilen haben andere Fehler.</numerusform>
        </translation>
    </message>
    <message>
        <source>grade</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>Güte</translation>
    </message>
    <message>
        <source>size</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>Abmessung</translation>
    </message>
    <message>
        <source>length</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>Länge</translation>
    </message>
    <message>
        <source>mass</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>Masse</translation>
    </message>
    <message>
        <source>heat</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>Charge</translation>
    </message>
    <message>
        <source>No single column is named “{name}”. The headings are: {all}.</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>Keine Spalte heißt eindeutig „{name}“. Die Überschriften sind: {all}.</translation>
    </message>
    <message>
        <source>One column can&apos;t hold two things. Choose a different column for each.</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>Eine Spalte kann nicht zweierlei enthalten. Wählen Sie für jede Angabe eine eigene.</translation>
    </message>
    <message>
        <source>Several columns could hold the {role}: {all}.</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>Für „{role}“ kommen mehrere Spalten infrage: {all}.</translation>
    </message>
    <message>
        <source>No heading is known for the {role}. The headings are: {all}.</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>Für „{role}“ wurde keine Überschrift erkannt. Die Überschriften sind: {all}.</translation>
    </message>
    <message>
        <source>“{name}” is taken as the {role}.</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>„{name}“ wird als {role} gelesen.</translation>
    </message>
    <message>
        <source>{name} in row {row}</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>{name} in Zeile {row}</translation>
    </message>
    <message numerus="yes">
        <source>{rows} and {n} more</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>
            <numerusform>{rows} und {n} weitere</numerusform>
            <numerusform>{rows} und {n} weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>The file is read as you chose before for these headings.</source>
        <extracomment>ssbgui/files/table/remembered.py</extracomment>
        <translation>Die Datei wird so gelesen, wie Sie es für diese Überschriften zuvor gewählt haben.</translation>
    </message>
    <message>
        <source>This is XML, but not a spreadsheet. Export it as .xlsx or CSV.</source>
        <extracomment>ssbgui/files/table/sources.py</extracomment>
        <translation>Das ist XML, aber keine Tabelle. Exportieren Sie als .xlsx oder CSV.</translation>
    </message>
    <message>
        <source>Of the sheets {all}, only {name} is read.</source>
        <extracomment>ssbgui/files/table/sources.py</extracomment>
        <translation>Von den Blättern {all} wird nur {name} gelesen.</translation>
    </message>
    <message>
        <source>There is no sheet “{name}”. The sheets are: {all}.</source>
        <extracomment>ssbgui/files/table/sources.py</extracomment>
        <translation>Es gibt kein Blatt „{name}“. Die Blätter sind: {all}.</translation>
    </message>
    <message>
        <source>The workbook has several sheets that could be meant: {all}.</source>
        <extracomment>ssbgui/files/table/sources.py</extracomment>
        <translation>In der Arbeitsmappe kommen mehrere Blätter infrage: {all}.</translation>
    </message>
    <message numerus="yes">
        <source>The past shows only {n} [bundle|bundles] both coming and going, which is too few to learn from. The advice goes by due dates and batches until there are more.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>
            <numerusform>Die Vorgeschichte zeigt nur {n} Bund mit Eingang und Ausgang. Das ist zu wenig zum Lernen. Bis es mehr sind, richtet sich die Beratung nach Terminen und Losen.</numerusform>
            <numerusform>Die Vorgeschichte zeigt nur {n} Bunde mit Eingang und Ausgang. Das ist zu wenig zum Lernen. Bis es mehr sind, richtet sich die Beratung nach Terminen und Losen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of {n} [material|materials] that trucks ask for, the top {top} make up {share}% of those bundles.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>
            <numerusform>Lkw verlangen {n} Material. Auf die häufigsten {top} entfallen {share}% dieser Bunde.</numerusform>
            <numerusform>Lkw verlangen {n} Materialien. Auf die häufigsten {top} entfallen {share}% dieser Bunde.</numerusform>
        </translation>
    </message>
    <message>
        <source>Bundles with the same “{column}” leave newest first.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>Ist „{column}“ gleich, geht der neueste Bund zuerst.</translation>
    </message>
    <message>
        <source>Bundles with the same “{column}” tend to leave oldest first.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>Ist „{column}“ gleich, geht meist der älteste Bund zuerst.</translation>
    </message>
    <message>
        <source>“{column}” tells most about how soon a bundle leaves.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>„{column}“ sagt am meisten darüber, wie bald ein Bund geht.</translation>
    </message>
    <message>
        <source>No column tells when a bundle leaves.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>Keine Spalte verrät, wann ein Bund geht.</translation>
    </message>
    <message>
        <source>Bundles with the same “{column}” leave together.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>Ist „{column}“ gleich, gehen die Bunde zusammen hinaus.</translation>
    </message>
    <message>
        <source>“{column}” tells by which door.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>„{column}“ verrät, durch welches Tor ein Bund geht.</translation>
    </message>
    <message numerus="yes">
        <source>“{column}” holds to a day for {n} [bundle|bundles] in 10.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>
            <numerusform>„{column}“ stimmt bei {n} von 10 Bunden bis auf einen Tag.</numerusform>
            <numerusform>„{column}“ stimmt bei {n} von 10 Bunden bis auf einen Tag.</numerusform>
        </translation>
    </message>
    <message>
        <source>{holds} The advice doesn&apos;t go by it.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>{holds} Die Beratung richtet sich nicht danach.</translation>
    </message>
    <message numerus="yes">
        <source>{holds} Half leave {n} [day|days] late or more.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>
            <numerusform>{holds} Die Hälfte geht mindestens {n} Tag später.</numerusform>
            <numerusform>{holds} Die Hälfte geht mindestens {n} Tage später.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{holds} Half leave {n} [day|days] early or more.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>
            <numerusform>{holds} Die Hälfte geht mindestens {n} Tag früher.</numerusform>
            <numerusform>{holds} Die Hälfte geht mindestens {n} Tage früher.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Tried on the last {n} working [day|days], which it had not seen, it said which of two bundles leaves first {right} times in 100. A guess gets 50.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>
            <numerusform>Probe am letzten {n} Arbeitstag, den die Beratung nicht kannte: In {right} von 100 Fällen sagte sie richtig, welcher von zwei Bunden zuerst geht. Raten trifft 50.</numerusform>
            <numerusform>Probe an den letzten {n} Arbeitstagen, die die Beratung nicht kannte: In {right} von 100 Fällen sagte sie richtig, welcher von zwei Bunden zuerst geht. Raten trifft 50.</numerusform>
        </translation>
    </message>
    <message>
        <source>{tag} is wanted</source>
        <extracomment>ssbgui/shift/actions/advice.py</extracomment>
        <translation>{tag} wird gesucht</translation>
    </message>
    <message>
        <source>{reason} The dig for {tag} has to wait: {why}</source>
        <extracomment>ssbgui/shift/actions/advice.py</extracomment>
        <translation>{reason} Das Freilegen von {tag} muss warten: {why}</translation>
    </message>
    <message>
        <source>The truck asks for a material, not for {tag}. Scan another bundle of it.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>Der Lkw braucht ein Material, nicht gerade {tag}. Scannen Sie einen anderen Bund davon.</translation>
    </message>
    <message>
        <source>{tag} is not ordered, so there is nothing to cancel.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>Für {tag} gibt es keinen Auftrag, also nichts zu stornieren.</translation>
    </message>
    <message>
        <source>{tag} is on hold already.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>{tag} ist schon gesperrt.</translation>
    </message>
    <message>
        <source>{tag} is not on hold.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>{tag} ist nicht gesperrt.</translation>
    </message>
    <message numerus="yes">
        <source>Delivery of {n} [bundle|bundles]</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>
            <numerusform>Lieferung von {n} Bund</numerusform>
            <numerusform>Lieferung von {n} Bunden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle is|bundles are] to come.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>
            <numerusform>{n} Bund ist angekündigt.</numerusform>
            <numerusform>{n} Bunde sind angekündigt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [has|have] come in already.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>
            <numerusform>{n} ist schon eingegangen.</numerusform>
            <numerusform>{n} sind schon eingegangen.</numerusform>
        </translation>
    </message>
    <message>
        <source>{file} has no goods out before now, so it teaches nothing.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>{file} enthält keine bisherigen Warenausgänge. Daraus lässt sich nichts lernen.</translation>
    </message>
    <message numerus="yes">
        <source>Learning from {n} [booking|bookings] in {file}</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>
            <numerusform>Lernt aus {n} Buchung in {file}</numerusform>
            <numerusform>Lernt aus {n} Buchungen in {file}</numerusform>
        </translation>
    </message>
    <message>
        <source>These settings are in use already.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>Diese Einstellungen gelten schon.</translation>
    </message>
    <message>
        <source>Crane settings changed</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>Kraneinstellungen geändert</translation>
    </message>
    <message>
        <source>Site settings changed</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>Einstellungen des Lagers geändert</translation>
    </message>
    <message>
        <source>That layout has none of this shift&apos;s stacks.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>Diese Belegung enthält keinen Stapel dieser Schicht.</translation>
    </message>
    <message>
        <source>{tag} is recorded there already.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>{tag} ist dort schon gebucht.</translation>
    </message>
    <message>
        <source>{tag} is recorded there. Correct {tag} first.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>Dort ist {tag} gebucht. Korrigieren Sie zuerst {tag}.</translation>
    </message>
    <message>
        <source>{tag} found in stack {stack}. {other} may be in stack {guess}: unconfirmed</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>{tag} in Stapel {stack} gefunden. {other} liegt vielleicht in Stapel {guess}: unbestätigt</translation>
    </message>
    <message>
        <source>{tag} is on hold. Release it first.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>{tag} ist gesperrt. Geben Sie ihn zuerst frei.</translation>
    </message>
    <message>
        <source>A tag is 1 to {most} letters, digits or signs. Scan it again.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>Eine Kennung hat 1 bis {most} Buchstaben, Ziffern oder Zeichen. Scannen Sie noch einmal.</translation>
    </message>
    <message>
        <source>{tag} is already on stack {stack}.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>{tag} liegt schon auf Stapel {stack}.</translation>
    </message>
    <message>
        <source>No bundle can lie in stack {stack}, tier {tier}, slot {slot}.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>In Stapel {stack}, Lage {tier}, Platz {slot} kann kein Bund liegen.</translation>
    </message>
    <message>
        <source>That is longer than {most} letters.</source>
        <extracomment>ssbgui/shift/actions/details.py</extracomment>
        <translation>Das ist länger als {most} Zeichen.</translation>
    </message>
    <message numerus="yes">
        <source>Details of {n} [bundle|bundles] updated.</source>
        <extracomment>ssbgui/shift/actions/details.py</extracomment>
        <translation>
            <numerusform>Angaben zu {n} Bund aktualisiert.</numerusform>
            <numerusform>Angaben zu {n} Bunden aktualisiert.</numerusform>
        </translation>
    </message>
    <message>
        <source>“{value}” is not above 0.</source>
        <extracomment>ssbgui/shift/actions/details.py</extracomment>
        <translation>„{value}“ ist nicht größer als 0.</translation>
    </message>
    <message>
        <source>It was sent before, and changes nothing.</source>
        <extracomment>ssbgui/shift/actions/erp_files.py</extracomment>
        <translation>Die Datei kam schon einmal und ändert nichts.</translation>
    </message>
    <message>
        <source>Refused. {why}</source>
        <extracomment>ssbgui/shift/actions/erp_files.py</extracomment>
        <translation>Abgelehnt. {why}</translation>
    </message>
    <message>
        <source>A pick list from the ERP builds on that step: {why}</source>
        <extracomment>ssbgui/shift/actions/erp_files.py</extracomment>
        <translation>Eine Pickliste aus dem ERP baut auf diesem Schritt auf: {why}</translation>
    </message>
    <message>
        <source>{tag} is on hold, and must not leave.</source>
        <extracomment>ssbgui/shift/actions/moves.py</extracomment>
        <translation>{tag} ist gesperrt und darf nicht verladen werden.</translation>
    </message>
    <message>
        <source>Truck {name} added</source>
        <extracomment>ssbgui/shift/actions/own_trucks.py</extracomment>
        <translation>Lkw {name} angelegt</translation>
    </message>
    <message>
        <source>That truck has changed meanwhile. Open it again.</source>
        <extracomment>ssbgui/shift/actions/own_trucks.py</extracomment>
        <translation>Dieser Lkw wurde inzwischen geändert. Öffnen Sie ihn noch einmal.</translation>
    </message>
    <message>
        <source>Truck {name} changed</source>
        <extracomment>ssbgui/shift/actions/own_trucks.py</extracomment>
        <translation>Lkw {name} geändert</translation>
    </message>
    <message>
        <source>That truck is no longer on the board.</source>
        <extracomment>ssbgui/shift/actions/own_trucks.py</extracomment>
        <translation>Dieser Lkw steht nicht mehr auf der Tafel.</translation>
    </message>
    <message>
        <source>{tag} joins truck {name}</source>
        <extracomment>ssbgui/shift/actions/own_trucks.py</extracomment>
        <translation>{tag} kommt mit auf Lkw {name}</translation>
    </message>
    <message>
        <source>“{value}” is no amount that can be loaded.</source>
        <extracomment>ssbgui/shift/actions/own_trucks.py</extracomment>
        <translation>„{value}“ ist keine Menge, die sich laden lässt.</translation>
    </message>
    <message>
        <source>The pick list has no loads.</source>
        <extracomment>ssbgui/shift/actions/pick_lists.py</extracomment>
        <translation>Die Pickliste enthält keine Ladungen.</translation>
    </message>
    <message>
        <source>Truck {name} has left already.</source>
        <extracomment>ssbgui/shift/actions/pick_lists.py</extracomment>
        <translation>Lkw {name} ist schon abgefahren.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [load|loads] added.</source>
        <extracomment>ssbgui/shift/actions/pick_lists.py</extracomment>
        <translation>
            <numerusform>{n} Ladung hinzugefügt.</numerusform>
            <numerusform>{n} Ladungen hinzugefügt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} open [load|loads] replaced.</source>
        <extracomment>ssbgui/shift/actions/pick_lists.py</extracomment>
        <translation>
            <numerusform>{n} offene Ladung ersetzt.</numerusform>
            <numerusform>{n} offene Ladungen ersetzt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Not in the yard, and not announced: {tags}.</source>
        <extracomment>ssbgui/shift/actions/pick_lists.py</extracomment>
        <translation>Nicht im Lager und nicht angekündigt: {tags}.</translation>
    </message>
    <message>
        <source>Bundles that are ordered already, or have left, were left out.</source>
        <extracomment>ssbgui/shift/actions/pick_lists.py</extracomment>
        <translation>Schon bestellte oder verladene Bunde wurden ausgelassen.</translation>
    </message>
    <message>
        <source>{tag} is taken from truck {name}.</source>
        <extracomment>ssbgui/shift/actions/pick_lists.py</extracomment>
        <translation>{tag} wird von Lkw {name} abgezogen.</translation>
    </message>
    <message>
        <source>{tag} has come in, and has no place yet.</source>
        <extracomment>ssbgui/shift/actions/problems.py</extracomment>
        <translation>{tag} ist eingegangen und hat noch keinen Platz.</translation>
    </message>
    <message>
        <source>Missing: {names}.</source>
        <extracomment>ssbgui/shift/actions/problems.py</extracomment>
        <translation>Es fehlen: {names}.</translation>
    </message>
    <message>
        <source>On hold: {names}.</source>
        <extracomment>ssbgui/shift/actions/problems.py</extracomment>
        <translation>Gesperrte Bunde: {names}.</translation>
    </message>
    <message>
        <source>Closed stacks: {names}.</source>
        <extracomment>ssbgui/shift/actions/problems.py</extracomment>
        <translation>Gesperrte Stapel: {names}.</translation>
    </message>
    <message>
        <source>Temporary stacks in use: {names}.</source>
        <extracomment>ssbgui/shift/actions/problems.py</extracomment>
        <translation>Belegte Hilfsstapel: {names}.</translation>
    </message>
    <message>
        <source>Unconfirmed: {names}.</source>
        <extracomment>ssbgui/shift/actions/problems.py</extracomment>
        <translation>Unbestätigt: {names}.</translation>
    </message>
    <message>
        <source>The stocktake is not finished.</source>
        <extracomment>ssbgui/shift/actions/problems.py</extracomment>
        <translation>Die Inventur ist nicht abgeschlossen.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [difference needs|differences need] a decision.</source>
        <extracomment>ssbgui/shift/actions/problems.py</extracomment>
        <translation>
            <numerusform>{n} Abweichung ist zu klären.</numerusform>
            <numerusform>{n} Abweichungen sind zu klären.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>… and {n} more</source>
        <extracomment>ssbgui/shift/actions/problems.py</extracomment>
        <translation>
            <numerusform>… und noch {n}</numerusform>
            <numerusform>… und noch {n}</numerusform>
        </translation>
    </message>
    <message>
        <source>The stock file lists no bundles.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>Die Bestandsdatei enthält keine Bunde.</translation>
    </message>
    <message>
        <source>{tag} is in {ours}, but not in the ERP&apos;s stock.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>{tag} liegt in {ours}, steht aber nicht im Bestand des ERP.</translation>
    </message>
    <message>
        <source>{tag} is in {ours}. The ERP has it in {theirs}.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>{tag} liegt in {ours}. Das ERP führt ihn in {theirs}.</translation>
    </message>
    <message>
        <source>{tag} is missing, but the ERP still lists it.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>{tag} fehlt, aber das ERP führt ihn noch.</translation>
    </message>
    <message>
        <source>{tag} has left on a truck, but the ERP still lists it.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>{tag} ist verladen, aber das ERP führt ihn noch.</translation>
    </message>
    <message>
        <source>The ERP has {tag} in {theirs}, but it is not in the yard.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>Das ERP führt {tag} in {theirs}, aber er ist nicht im Lager.</translation>
    </message>
    <message>
        <source>The ERP lists {tag}, but it is not in the yard.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>Das ERP führt {tag}, aber er ist nicht im Lager.</translation>
    </message>
    <message numerus="yes">
        <source>Record kept for {n} [bundle|bundles]</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>
            <numerusform>Unser Stand bleibt für {n} Bund</numerusform>
            <numerusform>Unser Stand bleibt für {n} Bunde</numerusform>
        </translation>
    </message>
    <message>
        <source>Decide about these bundles one by one.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>Entscheiden Sie über diese Bunde einzeln.</translation>
    </message>
    <message>
        <source>Record of {tag} changed to the ERP&apos;s</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>Stand des ERP für {tag} übernommen</translation>
    </message>
    <message numerus="yes">
        <source>Record of {n} [bundle|bundles] changed to the ERP&apos;s</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>
            <numerusform>Stand des ERP für {n} Bund übernommen</numerusform>
            <numerusform>Stand des ERP für {n} Bunde übernommen</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose an exchange folder first.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>Wählen Sie zuerst einen Austauschordner.</translation>
    </message>
    <message numerus="yes">
        <source>Stock of {n} [bundle|bundles] sent to the ERP</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>
            <numerusform>Bestand von {n} Bund an das ERP gesendet</numerusform>
            <numerusform>Bestand von {n} Bunden an das ERP gesendet</numerusform>
        </translation>
    </message>
    <message>
        <source>The ERP and the record agree on that now.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>ERP und unser Stand stimmen darin jetzt überein.</translation>
    </message>
    <message>
        <source>stack {stack}, tier {tier}, slot {slot}</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>Stapel {stack}, Lage {tier}, Platz {slot}</translation>
    </message>
    <message>
        <source>stack {stack}, tier {tier}</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>Stapel {stack}, Lage {tier}</translation>
    </message>
    <message>
        <source>stack {stack}</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>Stapel {stack}</translation>
    </message>
    <message>
        <source>No bundle can lie in {place}.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>In {place} kann kein Bund liegen.</translation>
    </message>
    <message>
        <source>Stack {stack} is at its height limit.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>Stapel {stack} hat die maximale Höhe erreicht.</translation>
    </message>
    <message>
        <source>Stocktake ended.</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>Inventur beendet.</translation>
    </message>
    <message>
        <source>Stacks done: {done} of {all}. Missing: {missing}. Unexpected: {unexpected}.</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>Gezählte Stapel: {done} von {all}. Fehlend: {missing}. Unerwartet: {unexpected}.</translation>
    </message>
    <message>
        <source>Count of stack {stack} begun</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>Zählung von Stapel {stack} begonnen</translation>
    </message>
    <message>
        <source>{tag} is counted already.</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>{tag} ist schon gezählt.</translation>
    </message>
    <message>
        <source>{tag} counted</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>{tag} gezählt</translation>
    </message>
    <message>
        <source>Empty slot</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>Leerer Platz</translation>
    </message>
    <message>
        <source>Count broken off</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>Zählung abgebrochen</translation>
    </message>
    <message>
        <source>First scan the label of a stack.</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>Scannen Sie zuerst das Etikett eines Stapels.</translation>
    </message>
    <message numerus="yes">
        <source>Stack {stack} has {n} [bundle|bundles].</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>
            <numerusform>Stapel {stack} hat {n} Bund.</numerusform>
            <numerusform>Stapel {stack} hat {n} Bunde.</numerusform>
        </translation>
    </message>
    <message>
        <source>Missing: {tags}.</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>Fehlend: {tags}.</translation>
    </message>
    <message>
        <source>Unexpected: {tags}.</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>Unerwartet: {tags}.</translation>
    </message>
    <message>
        <source>Labels printed</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>Etiketten gedruckt</translation>
    </message>
    <message numerus="yes">
        <source>{n} [move|moves] now, about {takes} min, to save truck {name} {saves} min.</source>
        <extracomment>ssbgui/shift/actions/tidying.py</extracomment>
        <translation>
            <numerusform>Jetzt {n} Hub, etwa {takes} min. Das spart Lkw {name} {saves} min.</numerusform>
            <numerusform>Jetzt {n} Hübe, etwa {takes} min. Das spart Lkw {name} {saves} min.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [move|moves] now, about {takes} min, to save later trucks {saves} min.</source>
        <extracomment>ssbgui/shift/actions/tidying.py</extracomment>
        <translation>
            <numerusform>Jetzt {n} Hub, etwa {takes} min. Das spart späteren Lkw {saves} min.</numerusform>
            <numerusform>Jetzt {n} Hübe, etwa {takes} min. Das spart späteren Lkw {saves} min.</numerusform>
        </translation>
    </message>
    <message>
        <source>The yard has changed since that offer.</source>
        <extracomment>ssbgui/shift/actions/tidying.py</extracomment>
        <translation>Das Lager hat sich seit diesem Vorschlag geändert.</translation>
    </message>
    <message numerus="yes">
        <source>Tidying of {n} [move|moves] started</source>
        <extracomment>ssbgui/shift/actions/tidying.py</extracomment>
        <translation>
            <numerusform>Aufräumen mit {n} Hub begonnen</numerusform>
            <numerusform>Aufräumen mit {n} Hüben begonnen</numerusform>
        </translation>
    </message>
    <message>
        <source>Tidying broken off</source>
        <extracomment>ssbgui/shift/actions/tidying.py</extracomment>
        <translation>Aufräumen abgebrochen</translation>
    </message>
    <message>
        <source>Tidying declined</source>
        <extracomment>ssbgui/shift/actions/tidying.py</extracomment>
        <translation>Aufräumen abgelehnt</translation>
    </message>
    <message>
        <source>{done} of {total}</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>{done} von {total}</translation>
    </message>
    <message>
        <source>{tag} was not ordered</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>{tag} war nicht bestellt</translation>
    </message>
    <message>
        <source>No truck is waiting.</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>Kein Lkw wartet.</translation>
    </message>
    <message>
        <source>{truck} started</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>{truck} begonnen</translation>
    </message>
    <message>
        <source>Stock has nothing more for this truck.</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>Im Bestand ist nichts mehr für diesen Lkw.</translation>
    </message>
    <message>
        <source>{truck} goes first</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>{truck} kommt zuerst</translation>
    </message>
    <message>
        <source>No other truck is waiting behind it.</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>Dahinter wartet kein anderer Lkw.</translation>
    </message>
    <message>
        <source>{truck} put off</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>{truck} zurückgestellt</translation>
    </message>
    <message>
        <source>without {tag}</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>ohne {tag}</translation>
    </message>
    <message>
        <source>short of {line}</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>es fehlt: {line}</translation>
    </message>
    <message>
        <source>{truck} left short</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>{truck} unvollständig abgefahren</translation>
    </message>
    <message>
        <source>{truck} cancelled</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>{truck} storniert</translation>
    </message>
    <message>
        <source>{tag} matches nothing that this truck still needs.</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>{tag} passt zu nichts, was dieser Lkw noch braucht.</translation>
    </message>
    <message>
        <source>{truck} is next. Confirm it first.</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>{truck} ist an der Reihe. Bestätigen Sie das zuerst.</translation>
    </message>
    <message>
        <source>{tag} is missing</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>{tag} fehlt</translation>
    </message>
    <message>
        <source>{tag} left on another truck</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>{tag} ist auf einem anderen Lkw</translation>
    </message>
    <message numerus="yes">
        <source>{n} [move|moves]</source>
        <extracomment>ssbgui/shift/entries/crane.py</extracomment>
        <translation>
            <numerusform>{n} Hub</numerusform>
            <numerusform>{n} Hübe</numerusform>
        </translation>
    </message>
    <message>
        <source>Move sheet</source>
        <extracomment>ssbgui/shift/entries/crane.py</extracomment>
        <translation>Hubliste</translation>
    </message>
    <message>
        <source>{tag} is arriving</source>
        <extracomment>ssbgui/shift/entries/crane.py</extracomment>
        <translation>{tag} kommt an</translation>
    </message>
    <message>
        <source>Arrival of {tag} cancelled</source>
        <extracomment>ssbgui/shift/entries/crane.py</extracomment>
        <translation>Zugang von {tag} storniert</translation>
    </message>
    <message>
        <source>{tag} is fetched next</source>
        <extracomment>ssbgui/shift/entries/crane.py</extracomment>
        <translation>{tag} wird als Nächstes geholt</translation>
    </message>
    <message>
        <source>Rush order for {tag}</source>
        <extracomment>ssbgui/shift/entries/orders.py</extracomment>
        <translation>Eilauftrag für {tag}</translation>
    </message>
    <message>
        <source>{tag} is wanted last</source>
        <extracomment>ssbgui/shift/entries/orders.py</extracomment>
        <translation>{tag} wird zuletzt geholt</translation>
    </message>
    <message>
        <source>Order for {tag} cancelled</source>
        <extracomment>ssbgui/shift/entries/orders.py</extracomment>
        <translation>Auftrag für {tag} storniert</translation>
    </message>
    <message numerus="yes">
        <source>Pick list of {n} [bundle|bundles]</source>
        <extracomment>ssbgui/shift/entries/orders.py</extracomment>
        <translation>
            <numerusform>Pickliste mit {n} Bund</numerusform>
            <numerusform>Pickliste mit {n} Bunden</numerusform>
        </translation>
    </message>
    <message>
        <source>{tag} put on hold</source>
        <extracomment>ssbgui/shift/entries/stock.py</extracomment>
        <translation>{tag} gesperrt</translation>
    </message>
    <message>
        <source>{tag} released from hold</source>
        <extracomment>ssbgui/shift/entries/stock.py</extracomment>
        <translation>{tag} freigegeben</translation>
    </message>
    <message>
        <source>{tag} taken out of stock</source>
        <extracomment>ssbgui/shift/entries/stock.py</extracomment>
        <translation>{tag} ausgebucht</translation>
    </message>
    <message>
        <source>Place of {tag} confirmed</source>
        <extracomment>ssbgui/shift/entries/stock.py</extracomment>
        <translation>Platz von {tag} bestätigt</translation>
    </message>
    <message>
        <source>{tag} found in stack {stack}</source>
        <extracomment>ssbgui/shift/entries/stock.py</extracomment>
        <translation>{tag} in Stapel {stack} gefunden</translation>
    </message>
    <message>
        <source>Stack {stack} closed</source>
        <extracomment>ssbgui/shift/entries/stock.py</extracomment>
        <translation>Stapel {stack} gesperrt</translation>
    </message>
    <message>
        <source>Stack {stack} reopened</source>
        <extracomment>ssbgui/shift/entries/stock.py</extracomment>
        <translation>Stapel {stack} freigegeben</translation>
    </message>
    <message>
        <source>Temporary stack {stack} added</source>
        <extracomment>ssbgui/shift/entries/stock.py</extracomment>
        <translation>Hilfsstapel {stack} angelegt</translation>
    </message>
    <message>
        <source>Stocktake begun</source>
        <extracomment>ssbgui/shift/entries/stocktake.py</extracomment>
        <translation>Inventur begonnen</translation>
    </message>
    <message>
        <source>{folder} is empty, as if it were not connected. If it is new, choose it again.</source>
        <extracomment>ssbgui/shift/exchange/folder.py</extracomment>
        <translation>{folder} ist leer, als wäre er nicht verbunden. Wenn der Ordner neu ist, wählen Sie ihn noch einmal.</translation>
    </message>
    <message>
        <source>{folder} can&apos;t be reached.</source>
        <extracomment>ssbgui/shift/exchange/folder.py</extracomment>
        <translation>{folder} ist nicht erreichbar.</translation>
    </message>
    <message>
        <source>it is protected, or open in another program</source>
        <extracomment>ssbgui/shift/exchange/folder.py</extracomment>
        <translation>Die Datei ist geschützt oder in einem anderen Programm geöffnet</translation>
    </message>
    <message>
        <source>{file} can&apos;t be used: {cause}.</source>
        <extracomment>ssbgui/shift/exchange/folder.py</extracomment>
        <translation>{file} ist nicht verwendbar: {cause}.</translation>
    </message>
    <message numerus="yes">
        <source>ERP: no connection, {n} [event waits|events wait]</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>
            <numerusform>ERP: keine Verbindung, {n} Meldung wartet</numerusform>
            <numerusform>ERP: keine Verbindung, {n} Meldungen warten</numerusform>
        </translation>
    </message>
    <message>
        <source>ERP: no connection</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>ERP: keine Verbindung</translation>
    </message>
    <message>
        <source>ERP: no file yet</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>ERP: noch keine Datei</translation>
    </message>
    <message>
        <source>ERP: last file just now</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>ERP: letzte Datei gerade eben</translation>
    </message>
    <message>
        <source>ERP: last file {minutes} min ago</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>ERP: letzte Datei vor {minutes} min</translation>
    </message>
    <message>
        <source>ERP: last file {hours} h ago</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>ERP: letzte Datei vor {hours} h</translation>
    </message>
    <message>
        <source>{folder} doesn&apos;t answer.</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>{folder} antwortet nicht.</translation>
    </message>
    <message>
        <source>ERP: {file} can&apos;t be used</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>ERP: {file} ist nicht verwendbar</translation>
    </message>
    <message>
        <source>ERP: {file} is still being written</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>ERP: {file} wird noch geschrieben</translation>
    </message>
    <message>
        <source>{file} is not read: its name must begin with picks, arrivals or stock.</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>{file} wird nicht gelesen: Der Name muss mit picks, arrivals oder stock beginnen.</translation>
    </message>
    <message>
        <source>{why} Carry on: the ERP is told later.</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>{why} Arbeiten Sie weiter: Das ERP erfährt es später.</translation>
    </message>
    <message>
        <source>The exchange folder works again.</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>Der Austauschordner funktioniert wieder.</translation>
    </message>
    <message>
        <source>Another shift is writing to {folder}.</source>
        <extracomment>ssbgui/shift/exchange/outbox.py</extracomment>
        <translation>Eine andere Schicht schreibt gerade in {folder}.</translation>
    </message>
    <message>
        <source>A newer ssbgui uses {folder}. Update ssbgui.</source>
        <extracomment>ssbgui/shift/exchange/outbox.py</extracomment>
        <translation>Ein neueres ssbgui nutzt {folder}. Aktualisieren Sie ssbgui.</translation>
    </message>
    <message>
        <source>The note of the last shift can&apos;t be read. Open the shift from its file.</source>
        <extracomment>ssbgui/shift/locations.py</extracomment>
        <translation>Der Verweis auf die letzte Schicht ist nicht lesbar. Öffnen Sie die Schicht über ihre Datei.</translation>
    </message>
    <message>
        <source>The moves are too alike, or their times too uneven, to tell the crane&apos;s speeds from them.</source>
        <extracomment>ssbgui/shift/report/crane_fit.py</extracomment>
        <translation>Die Hübe sind zu ähnlich oder ihre Zeiten zu ungleich, um daraus die Krangeschwindigkeiten zu bestimmen.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [move was|moves were] timed without a pause. Crane times need {least}.</source>
        <extracomment>ssbgui/shift/report/crane_fit.py</extracomment>
        <translation>
            <numerusform>{n} Hub wurde ohne Pause gemessen. Für Kranzeiten sind {least} nötig.</numerusform>
            <numerusform>{n} Hübe wurden ohne Pause gemessen. Für Kranzeiten sind {least} nötig.</numerusform>
        </translation>
    </message>
    <message>
        <source>Hook time (s)</source>
        <extracomment>ssbgui/shift/report/crane_fit.py</extracomment>
        <translation>Anschlagen (s)</translation>
    </message>
    <message>
        <source>Hoist (m/min)</source>
        <extracomment>ssbgui/shift/report/crane_fit.py</extracomment>
        <translation>Hubwerk (m/min)</translation>
    </message>
    <message>
        <source>Bridge (m/min)</source>
        <extracomment>ssbgui/shift/report/crane_fit.py</extracomment>
        <translation>Brücke (m/min)</translation>
    </message>
    <message>
        <source>Trolley (m/min)</source>
        <extracomment>ssbgui/shift/report/crane_fit.py</extracomment>
        <translation>Katze (m/min)</translation>
    </message>
    <message>
        <source>{value:g} ± {error:.1f}</source>
        <extracomment>ssbgui/shift/report/crane_fit.py</extracomment>
        <translation>{value:g} ± {error:.1f}</translation>
    </message>
    <message>
        <source>stays: these moves don&apos;t show it</source>
        <extracomment>ssbgui/shift/report/crane_fit.py</extracomment>
        <translation>bleibt: aus diesen Hüben nicht erkennbar</translation>
    </message>
    <message numerus="yes">
        <source>Fitted to {moves} moves, leaving out {n} [pause|pauses]. A move&apos;s time is off by {error:.0f} s on average.</source>
        <extracomment>ssbgui/shift/report/crane_fit.py</extracomment>
        <translation>
            <numerusform>Aus {moves} Hüben ermittelt, ohne {n} Pause. Die Zeit eines Hubs weicht im Mittel um {error:.0f} s ab.</numerusform>
            <numerusform>Aus {moves} Hüben ermittelt, ohne {n} Pausen. Die Zeit eines Hubs weicht im Mittel um {error:.0f} s ab.</numerusform>
        </translation>
    </message>
    <message>
        <source>{tag} was found</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>{tag} wurde gefunden</translation>
    </message>
    <message>
        <source>Time</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>What happened</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Was geschah</translation>
    </message>
    <message>
        <source>{tag} is still missing</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>{tag} fehlt noch</translation>
    </message>
    <message>
        <source>The place of {tag} is still unconfirmed</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Der Platz von {tag} ist noch unbestätigt</translation>
    </message>
    <message>
        <source>Truck</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Lkw</translation>
    </message>
    <message>
        <source>Started</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Begonnen</translation>
    </message>
    <message>
        <source>Last bundle</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Letzter Bund</translation>
    </message>
    <message>
        <source>Minutes</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>Bundles</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Bunde</translation>
    </message>
    <message>
        <source>Remarks</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Bemerkungen</translation>
    </message>
    <message>
        <source>Trucks</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Lkw</translation>
    </message>
    <message>
        <source>Missing and found</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Vermisst und gefunden</translation>
    </message>
    <message>
        <source>Corrections</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Korrekturen</translation>
    </message>
    <message>
        <source>Closed stacks</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Gesperrte Stapel</translation>
    </message>
    <message>
        <source>Holds</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Gesperrte Bunde</translation>
    </message>
    <message>
        <source>Overruled</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Übergangen</translation>
    </message>
    <message>
        <source>Move</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Hub</translation>
    </message>
    <message>
        <source>Site rule</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Werksregel</translation>
    </message>
    <message>
        <source>ERP files</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>ERP-Dateien</translation>
    </message>
    <message>
        <source>Handover</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Übergabe</translation>
    </message>
    <message>
        <source>{tag} lay in the place of {other}</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>{tag} lag am Platz von {other}</translation>
    </message>
    <message>
        <source>still open</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>noch offen</translation>
    </message>
    <message>
        <source>cancelled</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>storniert</translation>
    </message>
    <message>
        <source>Handover from {name}</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Übergabe von {name}</translation>
    </message>
    <message>
        <source>Note: {note}</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Notiz: {note}</translation>
    </message>
    <message>
        <source>Advice followed</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Vorschlag befolgt</translation>
    </message>
    <message>
        <source>Crane minutes</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Kranminuten</translation>
    </message>
    <message>
        <source>Skilled operator, estimated</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Erfahrener Kranführer, geschätzt</translation>
    </message>
    <message>
        <source>Minutes of tidying</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Minuten fürs Aufräumen</translation>
    </message>
    <message>
        <source>Dispatches</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Auslagerungen</translation>
    </message>
    <message>
        <source>Reshuffles</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Umlagerungen</translation>
    </message>
    <message>
        <source>Reshuffles per dispatch</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Umlagerungen je Auslagerung</translation>
    </message>
    <message>
        <source>Arrivals</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Zugänge</translation>
    </message>
    <message>
        <source>Time per move</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Zeit je Hub</translation>
    </message>
    <message>
        <source>Tidying moves</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Hübe fürs Aufräumen</translation>
    </message>
    <message>
        <source>No.</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Took</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Advice</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Vorschlag</translation>
    </message>
    <message>
        <source>Followed</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Befolgt</translation>
    </message>
    <message>
        <source>Tidying</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Aufräumen</translation>
    </message>
    <message>
        <source>Was {move}</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>War {move}</translation>
    </message>
    <message>
        <source>Overruled. {rule}</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Übergangen. {rule}</translation>
    </message>
    <message>
        <source>Crane hours</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Kranstunden</translation>
    </message>
    <message>
        <source>Week</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Woche</translation>
    </message>
    <message>
        <source>Figure</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Kennzahl</translation>
    </message>
    <message>
        <source>Value</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Setting</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Now</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Fitted</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Ermittelt</translation>
    </message>
    <message>
        <source>{file} is a shift. Choose another name.</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>{file} ist eine Schicht. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Spaces and control signs were left out.</source>
        <extracomment>ssbgui/shift/scanning.py</extracomment>
        <translation>Leer- und Steuerzeichen wurden weggelassen.</translation>
    </message>
    <message>
        <source>{prefix} only names the kind of barcode, and was left out.</source>
        <extracomment>ssbgui/shift/scanning.py</extracomment>
        <translation>{prefix} nennt nur die Art des Barcodes und wurde weggelassen.</translation>
    </message>
    <message>
        <source>The site&apos;s own prefix or suffix was left out.</source>
        <extracomment>ssbgui/shift/scanning.py</extracomment>
        <translation>Das werkseigene Präfix oder Suffix wurde weggelassen.</translation>
    </message>
    <message>
        <source>The signs around the tag were left out.</source>
        <extracomment>ssbgui/shift/scanning.py</extracomment>
        <translation>Die Zeichen um die Kennung wurden weggelassen.</translation>
    </message>
    <message>
        <source>Capital and small letters differ.</source>
        <extracomment>ssbgui/shift/scanning.py</extracomment>
        <translation>Groß- und Kleinschreibung weichen ab.</translation>
    </message>
    <message>
        <source>This is {tag}.</source>
        <extracomment>ssbgui/shift/scanning.py</extracomment>
        <translation>Das ist {tag}.</translation>
    </message>
    <message>
        <source>This may be {tag}, with the scanner set to another keyboard layout than the PC. Set both to the same.</source>
        <extracomment>ssbgui/shift/scanning.py</extracomment>
        <translation>Das könnte {tag} sein, wenn der Scanner eine andere Tastaturbelegung hat als der PC. Stellen Sie beide gleich ein.</translation>
    </message>
    <message>
        <source>This may be {tag}, with the site&apos;s own prefix or suffix.</source>
        <extracomment>ssbgui/shift/scanning.py</extracomment>
        <translation>Das könnte {tag} sein, mit werkseigenem Präfix oder Suffix.</translation>
    </message>
    <message>
        <source>No bundle has the tag {tag}.</source>
        <extracomment>ssbgui/shift/scanning.py</extracomment>
        <translation>Kein Bund hat die Kennung {tag}.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [move|moves], from {tag} on</source>
        <extracomment>ssbgui/shift/shift.py</extracomment>
        <translation>
            <numerusform>{n} Hub, ab {tag}</numerusform>
            <numerusform>{n} Hübe, ab {tag}</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing is recorded, because of {tag}: {why}</source>
        <extracomment>ssbgui/shift/shift.py</extracomment>
        <translation>Wegen {tag} wird nichts erfasst: {why}</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <extracomment>ssbgui/shift/shift.py</extracomment>
        <translation>Es gibt nichts rückgängig zu machen.</translation>
    </message>
    <message>
        <source>Nothing is wanted. Scan or find a bundle.</source>
        <extracomment>ssbgui/shift/shift.py</extracomment>
        <translation>Kein Bund wird gesucht. Scannen oder suchen Sie einen Bund.</translation>
    </message>
    <message>
        <source>A value in it can&apos;t be used ({cause}). Nothing was changed.</source>
        <extracomment>ssbgui/shift/shift.py</extracomment>
        <translation>Ein Wert darin ist nicht verwendbar ({cause}). Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>{file} exists already, and a new shift never overwrites a file.</source>
        <extracomment>ssbgui/shift/shift.py</extracomment>
        <translation>{file} gibt es schon. Eine neue Schicht überschreibt nie eine Datei.</translation>
    </message>
    <message>
        <source>Truck {name} has ordered {tag}. Cancel that first.</source>
        <extracomment>ssbgui/shift/state/schedule.py</extracomment>
        <translation>{tag} ist für Lkw {name} bestellt. Stornieren Sie das zuerst.</translation>
    </message>
    <message>
        <source>The order numbers can&apos;t go any higher. Load a new pick list.</source>
        <extracomment>ssbgui/shift/state/schedule.py</extracomment>
        <translation>Höhere Folgenummern sind nicht möglich. Laden Sie eine neue Pickliste.</translation>
    </message>
    <message>
        <source>Put {tag} down first, or cancel its arrival.</source>
        <extracomment>ssbgui/shift/state/state.py</extracomment>
        <translation>Legen Sie erst {tag} ab oder stornieren Sie den Zugang.</translation>
    </message>
    <message>
        <source>Order {order}</source>
        <extracomment>ssbgui/shift/state/wording.py</extracomment>
        <translation>Auftrag {order}</translation>
    </message>
    <message numerus="yes">
        <source>{n} more [note|notes].</source>
        <extracomment>ssbgui/shift/state/wording.py</extracomment>
        <translation>
            <numerusform>{n} weiterer Hinweis.</numerusform>
            <numerusform>{n} weitere Hinweise.</numerusform>
        </translation>
    </message>
    <message>
        <source>{file} was handed over to {next}. Carry on there.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>{file} wurde an {next} übergeben. Arbeiten Sie dort weiter.</translation>
    </message>
    <message>
        <source>{file} was handed over to {next}, which can&apos;t be found. Its own yard is out of date. Put that file back, or start a new shift from today&apos;s stock.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>{file} wurde an {next} übergeben, doch diese Datei fehlt. Der eigene Bestand ist veraltet. Legen Sie die Datei zurück oder beginnen Sie eine neue Schicht mit dem heutigen Bestand.</translation>
    </message>
    <message>
        <source>{file} is damaged, and was left untouched. Restore a copy of it, or start a new shift.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>{file} ist beschädigt und wurde nicht verändert. Stellen Sie eine Kopie wieder her oder beginnen Sie eine neue Schicht.</translation>
    </message>
    <message>
        <source>{file} or its folder is read-only. Allow writing, and try again.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>{file} oder der Ordner ist schreibgeschützt. Heben Sie den Schutz auf und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>{file} is open in another window or program. Close it there, and try again.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>{file} ist in einem anderen Fenster oder Programm geöffnet. Schließen Sie die Datei dort und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Another program holds {file}, perhaps a backup or a virus scanner. Try again in a moment.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>Ein anderes Programm belegt {file}, vielleicht eine Datensicherung oder ein Virenscanner. Versuchen Sie es gleich noch einmal.</translation>
    </message>
    <message>
        <source>{file} was changed by another program. Open the shift again.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>{file} wurde von einem anderen Programm geändert. Öffnen Sie die Schicht neu.</translation>
    </message>
    <message>
        <source>The shift {file} can&apos;t be found.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>Die Schicht {file} wurde nicht gefunden.</translation>
    </message>
    <message>
        <source>{file} is not a shift file, or is damaged. It was left untouched.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>{file} ist keine Schichtdatei oder ist beschädigt. Die Datei wurde nicht verändert.</translation>
    </message>
    <message>
        <source>{file} is another program&apos;s database, not a shift.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>{file} ist die Datenbank eines anderen Programms, keine Schicht.</translation>
    </message>
    <message>
        <source>{file} is from a newer ssbgui, and was left untouched. Update ssbgui.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>{file} stammt aus einem neueren ssbgui und wurde nicht verändert. Aktualisieren Sie ssbgui.</translation>
    </message>
    <message>
        <source>The disk is full. Free some space, and try again.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>Der Datenträger ist voll. Schaffen Sie Platz und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The disk that holds {file} is full or failing. Check it, and try again.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>Der Datenträger mit {file} ist voll oder defekt. Prüfen Sie ihn und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>{reason} Stack {stack} is kept clear for the dig.</source>
        <extracomment>ssbgui/strategies/advice.py</extracomment>
        <translation>{reason} Stapel {stack} wird zum Umlagern freigehalten.</translation>
    </message>
    <message>
        <source>At least the next order number must be known.</source>
        <extracomment>ssbgui/strategies/base.py</extracomment>
        <translation>Mindestens die nächste Folgenummer muss bekannt sein.</translation>
    </message>
    <message>
        <source>The time limit must be a number of seconds above 0.</source>
        <extracomment>ssbgui/strategies/base.py</extracomment>
        <translation>Das Zeitlimit muss eine Sekundenzahl über 0 sein.</translation>
    </message>
    <message>
        <source>{why} {reason}</source>
        <extracomment>ssbgui/strategies/base.py</extracomment>
        <translation>{why} {reason}</translation>
    </message>
    <message>
        <source>{tag} is wanted, and nothing is on top of it.</source>
        <extracomment>ssbgui/strategies/base.py</extracomment>
        <translation>{tag} wird gesucht und liegt frei.</translation>
    </message>
    <message>
        <source>{tag} is past the maximum age, so it goes before newer bundles.</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>{tag} hat das Höchstalter überschritten und geht daher vor neueren Bunden hinaus.</translation>
    </message>
    <message>
        <source>The truck takes {material}, and nothing is on top of {tag}.</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>Der Lkw lädt {material}, und {tag} liegt frei.</translation>
    </message>
    <message>
        <source>Stack {stack} is the only one that can take it.</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>Nur Stapel {stack} kann ihn aufnehmen.</translation>
    </message>
    <message>
        <source>On {stack} it must move again when {other} leaves, but no other stack is likely to save time.</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>Auf {stack} muss er wieder weg, wenn {other} hinausgeht, aber kein anderer Stapel dürfte Zeit sparen.</translation>
    </message>
    <message>
        <source>Near, and {why}.</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>Nah, und {why}.</translation>
    </message>
    <message>
        <source>The nearest that can take it, and {why}.</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>Der nächste mögliche Stapel, und {why}.</translation>
    </message>
    <message>
        <source>Further off, but {why}.</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>Weiter weg, aber {why}.</translation>
    </message>
    <message>
        <source>{stack} is empty</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>{stack} ist leer</translation>
    </message>
    <message>
        <source>it joins the {material} on {stack}</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>auf {stack} liegt schon {material}</translation>
    </message>
    <message>
        <source>it joins its batch on {stack}</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>auf {stack} liegt er bei seinem Los</translation>
    </message>
    <message>
        <source>it covers nothing in {stack}</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>in {stack} verdeckt er nichts</translation>
    </message>
    <message>
        <source>nothing under it in {stack} is ordered to leave before it</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>in {stack} ist darunter nichts vor ihm an der Reihe</translation>
    </message>
    <message>
        <source>nothing in {stack} is due before this one</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>in {stack} hat nichts einen früheren Termin</translation>
    </message>
    <message>
        <source>nothing under it in {stack} is due before it</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>in {stack} hat darunter nichts einen früheren Termin</translation>
    </message>
    <message>
        <source>each material that it covers in {stack} lies free elsewhere</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>jedes Material, das er in {stack} verdeckt, liegt anderswo frei</translation>
    </message>
    <message numerus="yes">
        <source>it covers only {n} [bundle|bundles] in {stack}</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>
            <numerusform>in {stack} verdeckt er nur {n} Bund</numerusform>
            <numerusform>in {stack} verdeckt er nur {n} Bunde</numerusform>
        </translation>
    </message>
    <message>
        <source>it fits beside the top bundles of {stack}, and buries nothing new</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>er passt neben die obersten Bunde von {stack} und verdeckt nichts Neues</translation>
    </message>
    <message>
        <source>nothing in {stack} is known to be wanted</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>aus {stack} wird nach jetzigem Stand nichts gebraucht</translation>
    </message>
    <message>
        <source>{stack} is nearer the truck bay</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>{stack} liegt näher an der Ladezone</translation>
    </message>
    <message>
        <source>it lies high on {stack}, which saves hoisting</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>auf {stack} liegt er hoch, das spart Hubweg</translation>
    </message>
    <message numerus="yes">
        <source>{stack} has room for {n} [bundle|bundles]</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>
            <numerusform>{stack} hat Platz für {n} Bund</numerusform>
            <numerusform>{stack} hat Platz für {n} Bunde</numerusform>
        </translation>
    </message>
    <message>
        <source>it joins the bundles of {value} on {stack}</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>auf {stack} liegt er bei den Bunden von {value}</translation>
    </message>
    <message numerus="yes">
        <source>bundles of {value} usually leave within {n} [day|days], sooner than those under it in {stack}</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>
            <numerusform>Bunde von {value} gehen meist binnen {n} Tag, früher als die darunter in {stack}</numerusform>
            <numerusform>Bunde von {value} gehen meist binnen {n} Tagen, früher als die darunter in {stack}</numerusform>
        </translation>
    </message>
    <message>
        <source>Least-Time</source>
        <extracomment>ssbgui/strategies/least_time/strategy.py</extracomment>
        <translation>Kürzeste Zeit</translation>
    </message>
    <message>
        <source>Saves crane time: weighs each run against the digging and fetching that follow from it.</source>
        <extracomment>ssbgui/strategies/least_time/strategy.py</extracomment>
        <translation>Spart Kranzeit: wägt jede Fahrt gegen das Freilegen und Holen ab, das aus ihr folgt.</translation>
    </message>
    <message>
        <source>{tag} lies on {other}, which truck {truck} is to take.</source>
        <extracomment>ssbgui/strategies/least_time/tidying.py</extracomment>
        <translation>{tag} liegt auf {other}, den Lkw {truck} laden soll.</translation>
    </message>
    <message>
        <source>From {stack}, {tag} is on truck {truck} {seconds} s sooner.</source>
        <extracomment>ssbgui/strategies/least_time/tidying.py</extracomment>
        <translation>Von {stack} aus ist {tag} um {seconds} s früher auf Lkw {truck}.</translation>
    </message>
    <message>
        <source>Lowest-Slot</source>
        <extracomment>ssbgui/strategies/lowest_slot.py</extracomment>
        <translation>Tiefster Platz</translation>
    </message>
    <message>
        <source>Puts each bundle on the stack with the most room.</source>
        <extracomment>ssbgui/strategies/lowest_slot.py</extracomment>
        <translation>Legt jeden Bund auf den Stapel mit dem meisten Platz.</translation>
    </message>
    <message numerus="yes">
        <source>Stack {stack} is the nearest of those with the most room ({n} [slot|slots]).</source>
        <extracomment>ssbgui/strategies/lowest_slot.py</extracomment>
        <translation>
            <numerusform>Von den Stapeln mit dem meisten Platz ({n} frei) liegt {stack} am nächsten.</numerusform>
            <numerusform>Von den Stapeln mit dem meisten Platz ({n} frei) liegt {stack} am nächsten.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stack {stack} has the most room ({n} [slot|slots]).</source>
        <extracomment>ssbgui/strategies/lowest_slot.py</extracomment>
        <translation>
            <numerusform>Stapel {stack} hat am meisten Platz ({n} frei).</numerusform>
            <numerusform>Stapel {stack} hat am meisten Platz ({n} frei).</numerusform>
        </translation>
    </message>
    <message>
        <source>MinMax</source>
        <extracomment>ssbgui/strategies/minmax.py</extracomment>
        <translation>MinMax</translation>
    </message>
    <message>
        <source>Uses the known order to put each bundle where it blocks nothing, or blocks latest.</source>
        <extracomment>ssbgui/strategies/minmax.py</extracomment>
        <translation>Nutzt die bekannte Reihenfolge und legt jeden Bund dorthin, wo er gar nicht oder möglichst spät stört.</translation>
    </message>
    <message>
        <source>Stack {stack} has the most room of those where {tag} covers nothing known to be wanted.</source>
        <extracomment>ssbgui/strategies/minmax.py</extracomment>
        <translation>Von den Stapeln, auf denen {tag} nach jetzigem Stand nichts Gesuchtes verdeckt, hat {stack} am meisten Platz.</translation>
    </message>
    <message>
        <source>{tag} blocks nothing on stack {stack}, and fits tightest there, above {other}.</source>
        <extracomment>ssbgui/strategies/minmax.py</extracomment>
        <translation>{tag} blockiert auf Stapel {stack} nichts und passt dort am besten, über {other}.</translation>
    </message>
    <message>
        <source>{tag} is in the way on any stack, but latest on stack {stack}: not until {other} leaves.</source>
        <extracomment>ssbgui/strategies/minmax.py</extracomment>
        <translation>{tag} stört auf jedem Stapel, auf Stapel {stack} aber am spätesten: erst wenn {other} geht.</translation>
    </message>
    <message>
        <source>Nearest-Stack</source>
        <extracomment>ssbgui/strategies/nearest_stack.py</extracomment>
        <translation>Nächster Stapel</translation>
    </message>
    <message>
        <source>Puts each bundle on the nearest stack with room, as operators tend to.</source>
        <extracomment>ssbgui/strategies/nearest_stack.py</extracomment>
        <translation>Legt jeden Bund auf den nächstgelegenen Stapel mit Platz, wie es Kranführer meist tun.</translation>
    </message>
    <message>
        <source>Stack {stack} took the last bundle, and still has room.</source>
        <extracomment>ssbgui/strategies/nearest_stack.py</extracomment>
        <translation>Auf Stapel {stack} kam schon der letzte Bund, und es ist noch Platz.</translation>
    </message>
    <message>
        <source>Stack {stack} was drawn at random as the nearest.</source>
        <extracomment>ssbgui/strategies/nearest_stack.py</extracomment>
        <translation>Stapel {stack} wurde als nächstgelegener ausgelost.</translation>
    </message>
    <message>
        <source>Stack {stack} is the nearest with room.</source>
        <extracomment>ssbgui/strategies/nearest_stack.py</extracomment>
        <translation>Stapel {stack} ist der nächstgelegene mit Platz.</translation>
    </message>
    <message>
        <source>There is no strategy {name}. Choose from {names}.</source>
        <extracomment>ssbgui/strategies/registry.py</extracomment>
        <translation>Die Strategie {name} gibt es nicht. Zur Wahl stehen: {names}.</translation>
    </message>
    <message>
        <source>Search</source>
        <extracomment>ssbgui/strategies/search/strategy.py</extracomment>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Tries many plans within a time limit, and takes the best.</source>
        <extracomment>ssbgui/strategies/search/strategy.py</extracomment>
        <translation>Probiert in begrenzter Zeit viele Pläne und nimmt den besten.</translation>
    </message>
    <message>
        <source>{tag} can stay on stack {stack} until {other} is wanted. The search found no better place.</source>
        <extracomment>ssbgui/strategies/search/wording.py</extracomment>
        <translation>{tag} kann auf Stapel {stack} bleiben, bis {other} gesucht wird. Die Suche fand keinen besseren Platz.</translation>
    </message>
    <message>
        <source>{tag} blocks nothing on stack {stack}: it leaves no later than {other}, the earliest below.</source>
        <extracomment>ssbgui/strategies/search/wording.py</extracomment>
        <translation>{tag} blockiert auf Stapel {stack} nichts: Darunter geht {other} als Erster, und das nicht früher.</translation>
    </message>
    <message>
        <source>{tag} blocks nothing in the bottom tier of stack {stack}.</source>
        <extracomment>ssbgui/strategies/search/wording.py</extracomment>
        <translation>{tag} blockiert in der untersten Lage von Stapel {stack} nichts.</translation>
    </message>
    <message>
        <source>{tag} covers only unordered stock on stack {stack}.</source>
        <extracomment>ssbgui/strategies/search/wording.py</extracomment>
        <translation>{tag} verdeckt auf Stapel {stack} nur Bestand ohne Auftrag.</translation>
    </message>
    <message>
        <source>{reason} The crane gets there in {seconds} s.</source>
        <extracomment>ssbgui/strategies/search/wording.py</extracomment>
        <translation>{reason} Der Kran ist in {seconds} s dort.</translation>
    </message>
    <message>
        <source>Skilled operator</source>
        <extracomment>ssbgui/strategies/skilled.py</extracomment>
        <translation>Erfahrener Kranführer</translation>
    </message>
    <message>
        <source>Keeps batches together, minds due dates, and doesn&apos;t cover what a known truck takes.</source>
        <extracomment>ssbgui/strategies/skilled.py</extracomment>
        <translation>Hält Lose zusammen, achtet auf Termine und verdeckt nichts, was ein bekannter Lkw lädt.</translation>
    </message>
    <message>
        <source>Stack {stack} has its kind on top.</source>
        <extracomment>ssbgui/strategies/skilled.py</extracomment>
        <translation>Auf Stapel {stack} liegt oben dieselbe Sorte.</translation>
    </message>
    <message>
        <source>Nothing in stack {stack} is due earlier.</source>
        <extracomment>ssbgui/strategies/skilled.py</extracomment>
        <translation>Nichts in Stapel {stack} hat einen früheren Termin.</translation>
    </message>
    <message>
        <source>Of the near stacks that suit, {stack} has the most room.</source>
        <extracomment>ssbgui/strategies/skilled.py</extracomment>
        <translation>Von den passenden Stapeln in der Nähe hat {stack} am meisten Platz.</translation>
    </message>
    <message>
        <source>This study would take {time}, and the limit is {most} hours. Choose fewer runs, stacks or strategies.</source>
        <extracomment>ssbgui/study/effort.py</extracomment>
        <translation>Diese Studie würde {time} dauern, erlaubt sind {most} Stunden. Wählen Sie weniger Läufe, Stapel oder Strategien.</translation>
    </message>
    <message numerus="yes">
        <source>about {n} [second|seconds]</source>
        <extracomment>ssbgui/study/effort.py</extracomment>
        <translation>
            <numerusform>etwa {n} Sekunde</numerusform>
            <numerusform>etwa {n} Sekunden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>about {n} [minute|minutes]</source>
        <extracomment>ssbgui/study/effort.py</extracomment>
        <translation>
            <numerusform>etwa {n} Minute</numerusform>
            <numerusform>etwa {n} Minuten</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>about {n} [hour|hours]</source>
        <extracomment>ssbgui/study/effort.py</extracomment>
        <translation>
            <numerusform>etwa {n} Stunde</numerusform>
            <numerusform>etwa {n} Stunden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>about {n} [day|days]</source>
        <extracomment>ssbgui/study/effort.py</extracomment>
        <translation>
            <numerusform>etwa {n} Tag</numerusform>
            <numerusform>etwa {n} Tage</numerusform>
        </translation>
    </message>
    <message>
        <source>more than a year</source>
        <extracomment>ssbgui/study/effort.py</extracomment>
        <translation>über ein Jahr</translation>
    </message>
    <message>
        <source>0.{tenths}%</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>0,{tenths}&#xa0;%</translation>
    </message>
    <message>
        <source>under 0.1%</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>unter 0,1&#xa0;%</translation>
    </message>
    <message>
        <source>{value}%</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{value}&#xa0;%</translation>
    </message>
    <message>
        <source>{strategy} and {other} show no clear difference in reshuffles.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} und {other} zeigen bei den Umlagerungen keinen klaren Unterschied.</translation>
    </message>
    <message>
        <source>{strategy} and {other} show no clear difference in crane time.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} und {other} zeigen bei der Kranzeit keinen klaren Unterschied.</translation>
    </message>
    <message>
        <source>{strategy} and {other} show no clear difference in travel.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} und {other} zeigen beim Fahrweg keinen klaren Unterschied.</translation>
    </message>
    <message>
        <source>{strategy} needs {share} fewer reshuffles than {other}.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} braucht {share} weniger Umlagerungen als {other}.</translation>
    </message>
    <message>
        <source>{strategy} needs {share} more reshuffles than {other}.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} braucht {share} mehr Umlagerungen als {other}.</translation>
    </message>
    <message>
        <source>{strategy} needs {share} less crane time than {other}.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} braucht {share} weniger Kranzeit als {other}.</translation>
    </message>
    <message>
        <source>{strategy} needs {share} more crane time than {other}.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} braucht {share} mehr Kranzeit als {other}.</translation>
    </message>
    <message>
        <source>{strategy} travels {share} less than {other}.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} braucht {share} weniger Fahrweg als {other}.</translation>
    </message>
    <message>
        <source>{strategy} travels {share} further than {other}.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} braucht {share} mehr Fahrweg als {other}.</translation>
    </message>
    <message>
        <source>Crane time and travel are the same.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>Kranzeit und Fahrweg sind gleich.</translation>
    </message>
    <message>
        <source>{strategy} takes {time} less crane time, and travels {travel} less.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} braucht {time} weniger Kranzeit und {travel} weniger Fahrweg.</translation>
    </message>
    <message>
        <source>{strategy} takes {time} less crane time, but travels {travel} further.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} braucht {time} weniger Kranzeit, aber {travel} mehr Fahrweg.</translation>
    </message>
    <message>
        <source>{strategy} takes {time} more crane time, but travels {travel} less.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} braucht {time} mehr Kranzeit, aber {travel} weniger Fahrweg.</translation>
    </message>
    <message>
        <source>But {strategy} takes {time} more crane time, and travels {travel} further.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>Dafür braucht {strategy} {time} mehr Kranzeit und {travel} mehr Fahrweg.</translation>
    </message>
    <message>
        <source>Yard by yard, {strategy} won {wins}, drew {draws} and lost {losses}.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>Lager für Lager hat {strategy} {wins}-mal gewonnen, {draws}-mal gleichgezogen und {losses}-mal verloren.</translation>
    </message>
    <message numerus="yes">
        <source>Knowing the whole order saves {whole}. Knowing the next {n} already saves {share}.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>
            <numerusform>Wer die ganze Reihenfolge kennt, spart {whole}. Wer {n} im Voraus kennt, spart schon {share}.</numerusform>
            <numerusform>Wer die ganze Reihenfolge kennt, spart {whole}. Wer {n} im Voraus kennt, spart schon {share}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [run|runs] met a dead end, and [is|are] in no average.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>
            <numerusform>{n} Lauf endete in einer Sackgasse und zählt in keinem Mittelwert.</numerusform>
            <numerusform>{n} Läufe endeten in einer Sackgasse und zählen in keinem Mittelwert.</numerusform>
        </translation>
    </message>
    <message>
        <source>As in the paper, the “nearest” stack is drawn at random here. For real travel and crane time, take the nearest of equal stacks.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>Wie im Fachartikel wird der „nächste“ Stapel hier ausgelost. Für echte Fahrwege und Kranzeiten nehmen Sie von gleichwertigen Stapeln den nächsten.</translation>
    </message>
    <message>
        <source>Ours are higher than the published figures: the paper&apos;s rules as written give 7–17% more reshuffles for Lowest-Slot and 18–31% more for Nearest-Stack. We tune nothing to match.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>Unsere Werte liegen über den veröffentlichten: Die Regeln, wie sie im Fachartikel stehen, ergeben 7–17% mehr Umlagerungen für „Tiefster Platz“ und 18–31% mehr für „Nächster Stapel“. Wir gleichen nichts an.</translation>
    </message>
    <message>
        <source>A plant needs stock for two trucks, and the room of one stack to dig with.</source>
        <extracomment>ssbgui/study/plants/plant.py</extracomment>
        <translation>Ein Werk braucht Bestand für zwei Lkw und zum Freilegen den Platz eines Stapels.</translation>
    </message>
    <message numerus="yes">
        <source>{strategy} wins this yard, with {n} fewer [reshuffle|reshuffles] ({share}).</source>
        <extracomment>ssbgui/study/race.py</extracomment>
        <translation>
            <numerusform>{strategy} gewinnt in diesem Lager mit {n} Umlagerung weniger ({share}).</numerusform>
            <numerusform>{strategy} gewinnt in diesem Lager mit {n} Umlagerungen weniger ({share}).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A draw: both need {n} [reshuffle|reshuffles].</source>
        <extracomment>ssbgui/study/race.py</extracomment>
        <translation>
            <numerusform>Unentschieden: Beide brauchen {n} Umlagerung.</numerusform>
            <numerusform>Unentschieden: Beide brauchen {n} Umlagerungen.</numerusform>
        </translation>
    </message>
    <message>
        <source>{strategy} wins this yard, with {share} less crane time.</source>
        <extracomment>ssbgui/study/race.py</extracomment>
        <translation>{strategy} gewinnt in diesem Lager mit {share} weniger Kranzeit.</translation>
    </message>
    <message numerus="yes">
        <source>Both need {n} [reshuffle|reshuffles].</source>
        <extracomment>ssbgui/study/race.py</extracomment>
        <translation>
            <numerusform>Beide brauchen {n} Umlagerung.</numerusform>
            <numerusform>Beide brauchen {n} Umlagerungen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It needs {n} [reshuffle|reshuffles], against {other}.</source>
        <extracomment>ssbgui/study/race.py</extracomment>
        <translation>
            <numerusform>Nötig ist dafür {n} Umlagerung, gegenüber {other}.</numerusform>
            <numerusform>Nötig sind dafür {n} Umlagerungen, gegenüber {other}.</numerusform>
        </translation>
    </message>
    <message>
        <source>A run that is cut short can&apos;t be compared by its figures.</source>
        <extracomment>ssbgui/study/race.py</extracomment>
        <translation>Die Zahlen eines abgebrochenen Laufs sind nicht vergleichbar.</translation>
    </message>
    <message>
        <source>Both met a dead end.</source>
        <extracomment>ssbgui/study/race.py</extracomment>
        <translation>Beide sind in eine Sackgasse geraten.</translation>
    </message>
    <message>
        <source>{strategy} finished, and {other} met a dead end.</source>
        <extracomment>ssbgui/study/race.py</extracomment>
        <translation>{strategy} ist fertig, {other} ist in eine Sackgasse geraten.</translation>
    </message>
    <message>
        <source>As assumed</source>
        <extracomment>ssbgui/study/replay/comparison.py</extracomment>
        <translation>Wie angenommen</translation>
    </message>
    <message>
        <source>The first half of the days</source>
        <extracomment>ssbgui/study/replay/comparison.py</extracomment>
        <translation>Die erste Hälfte der Tage</translation>
    </message>
    <message>
        <source>The second half</source>
        <extracomment>ssbgui/study/replay/comparison.py</extracomment>
        <translation>Die zweite Hälfte</translation>
    </message>
    <message>
        <source>{name} can&apos;t replay a history: it works against the clock, and would not repeat its moves.</source>
        <extracomment>ssbgui/study/replay/engine.py</extracomment>
        <translation>{name} kann keinen Verlauf nachspielen: Die Strategie arbeitet gegen die Uhr und käme nicht zweimal zum selben Ergebnis.</translation>
    </message>
    <message>
        <source>{tag} comes in again, but could not leave before.</source>
        <extracomment>ssbgui/study/replay/engine.py</extracomment>
        <translation>{tag} geht erneut ein, konnte aber vorher nicht ausgehen.</translation>
    </message>
    <message>
        <source>Row {row}: the stock is short of {line}.</source>
        <extracomment>ssbgui/study/replay/engine.py</extracomment>
        <translation>Zeile {row}: Im Bestand fehlt {line}.</translation>
    </message>
    <message>
        <source>{tag} is on hold, so it stays in the yard.</source>
        <extracomment>ssbgui/study/replay/engine.py</extracomment>
        <translation>{tag} ist gesperrt und bleibt im Lager.</translation>
    </message>
    <message>
        <source>{why} A floor stack was used.</source>
        <extracomment>ssbgui/study/replay/engine.py</extracomment>
        <translation>{why} Ein Hilfsstapel wurde benutzt.</translation>
    </message>
    <message>
        <source>{why} {tag} was left out.</source>
        <extracomment>ssbgui/study/replay/engine.py</extracomment>
        <translation>{why} {tag} wurde ausgelassen.</translation>
    </message>
    <message>
        <source>Row {row}: {fault}</source>
        <extracomment>ssbgui/study/replay/engine.py</extracomment>
        <translation>Zeile {row}: {fault}</translation>
    </message>
    <message>
        <source>They hardly share a tag: the stock has “{ours}”, and the history “{theirs}”. Are they of the same hall, and is the right column read as the tag?</source>
        <extracomment>ssbgui/study/replay/fit.py</extracomment>
        <translation>Sie haben kaum eine Kennung gemeinsam: Im Bestand steht „{ours}“, im Verlauf „{theirs}“. Gehören beide zur selben Halle, und wird die richtige Spalte als Kennung gelesen?</translation>
    </message>
    <message>
        <source>They would fit with goods in and goods out swapped.</source>
        <extracomment>ssbgui/study/replay/fit.py</extracomment>
        <translation>Mit vertauschtem Eingang und Ausgang würden sie zusammenpassen.</translation>
    </message>
    <message numerus="yes">
        <source>The stock lacks {n} [bundle|bundles] that the history has in the yard, such as {tag}. Was it exported on the history&apos;s first or last day, and for the same stores?</source>
        <extracomment>ssbgui/study/replay/fit.py</extracomment>
        <translation>
            <numerusform>Im Bestand fehlt {n} Bund, der laut Verlauf im Lager liegt, etwa {tag}. Wurde der Bestand am ersten oder letzten Tag des Verlaufs exportiert, und für dieselben Lagerorte?</numerusform>
            <numerusform>Im Bestand fehlen {n} Bunde, die laut Verlauf im Lager liegen, etwa {tag}. Wurde der Bestand am ersten oder letzten Tag des Verlaufs exportiert, und für dieselben Lagerorte?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The stock has {n} [bundle|bundles] that the history has outside the yard, such as {tag}. Does the history lack some kinds of movement?</source>
        <extracomment>ssbgui/study/replay/fit.py</extracomment>
        <translation>
            <numerusform>Der Bestand enthält {n} Bund, der laut Verlauf nicht im Lager liegt, etwa {tag}. Fehlen im Verlauf manche Bewegungsarten?</numerusform>
            <numerusform>Der Bestand enthält {n} Bunde, die laut Verlauf nicht im Lager liegen, etwa {tag}. Fehlen im Verlauf manche Bewegungsarten?</numerusform>
        </translation>
    </message>
    <message>
        <source>The history has no column for the stack, so the plant&apos;s own moves are not known.</source>
        <extracomment>ssbgui/study/replay/inputs.py</extracomment>
        <translation>Der Verlauf hat keine Spalte für den Stapel. Die eigenen Hübe des Werks sind daher nicht bekannt.</translation>
    </message>
    <message>
        <source>The notice must be 0 to {most} hours.</source>
        <extracomment>ssbgui/study/replay/outcome.py</extracomment>
        <translation>Der Vorlauf muss 0 bis {most} Stunden betragen.</translation>
    </message>
    <message>
        <source>The share that is followed must be 0 to 100%.</source>
        <extracomment>ssbgui/study/replay/outcome.py</extracomment>
        <translation>Der befolgte Anteil muss 0 bis 100% sein.</translation>
    </message>
    <message>
        <source>It begins no earlier than the history, so there is nothing to learn from it.</source>
        <extracomment>ssbgui/study/replay/reading.py</extracomment>
        <translation>Sie beginnt nicht früher als der Verlauf. Daraus lässt sich nichts lernen.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [row|rows] of the past [is|are] no older than the history, and left out.</source>
        <extracomment>ssbgui/study/replay/reading.py</extracomment>
        <translation>
            <numerusform>{n} Zeile der Vorgeschichte ist nicht älter als der Verlauf und wird ausgelassen.</numerusform>
            <numerusform>{n} Zeilen der Vorgeschichte sind nicht älter als der Verlauf und werden ausgelassen.</numerusform>
        </translation>
    </message>
    <message>
        <source>They can&apos;t be read.</source>
        <extracomment>ssbgui/study/replay/reading.py</extracomment>
        <translation>Sie sind nicht lesbar.</translation>
    </message>
    <message>
        <source>Some movements seem to be missing, or booked twice.</source>
        <extracomment>ssbgui/study/replay/reading.py</extracomment>
        <translation>Manche Bewegungen fehlen anscheinend oder sind doppelt gebucht.</translation>
    </message>
    <message numerus="yes">
        <source>{n} of the history&apos;s {all} rows don&apos;t fit, which is too many for a figure.</source>
        <extracomment>ssbgui/study/replay/reading.py</extracomment>
        <translation>
            <numerusform>{n} von {all} Zeilen des Verlaufs passt nicht. Das ist zu viel für ein Ergebnis.</numerusform>
            <numerusform>{n} von {all} Zeilen des Verlaufs passen nicht. Das ist zu viel für ein Ergebnis.</numerusform>
        </translation>
    </message>
    <message>
        <source>The plant&apos;s own record has this move.</source>
        <extracomment>ssbgui/study/replay/recorded.py</extracomment>
        <translation>Dieser Hub steht so in den Aufzeichnungen des Werks.</translation>
    </message>
    <message>
        <source>A crane {percent}% quicker</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Ein {percent}% schnellerer Kran</translation>
    </message>
    <message>
        <source>A crane {percent}% slower</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Ein {percent}% langsamerer Kran</translation>
    </message>
    <message>
        <source>Another floor plan</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Ein anderer Hallenplan</translation>
    </message>
    <message>
        <source>Other tiers at the start</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Andere Lagen zu Beginn</translation>
    </message>
    <message>
        <source>Against a skilled operator</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Gegen einen erfahrenen Kranführer</translation>
    </message>
    <message>
        <source>Only {percent}% is followed</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Nur {percent}% werden befolgt</translation>
    </message>
    <message>
        <source>Without tidying</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Ohne Aufräumen</translation>
    </message>
    <message>
        <source>Tidying between jobs</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Aufräumen in Pausen</translation>
    </message>
    <message>
        <source>It needs trucks to be known ahead.</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Nur wenn Lkw vorher bekannt sind.</translation>
    </message>
    <message>
        <source>Only the bundle that is named</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Nur der genannte Bund</translation>
    </message>
    <message>
        <source>Any bundle of the material</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Beliebiger Bund des Materials</translation>
    </message>
    <message>
        <source>Trucks are loaded so already.</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>So wird schon verladen.</translation>
    </message>
    <message>
        <source>The files give no material.</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Die Dateien nennen kein Material.</translation>
    </message>
    <message numerus="yes">
        <source>{n} more [stack|stacks]</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>
            <numerusform>{n} Stapel mehr</numerusform>
            <numerusform>{n} Stapel mehr</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [stack|stacks] fewer</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>
            <numerusform>{n} Stapel weniger</numerusform>
            <numerusform>{n} Stapel weniger</numerusform>
        </translation>
    </message>
    <message>
        <source>The stock would not fit.</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Der Bestand hätte keinen Platz.</translation>
    </message>
    <message>
        <source>Trucks known {hours} h ahead</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Lkw {hours} h vorher bekannt</translation>
    </message>
    <message numerus="yes">
        <source>The history needs room for {n} bundles, and the stacks hold {room}. Does it lack some goods in or out, or cover other stores too? Or does the stock lack the empty stacks, or their true size?</source>
        <extracomment>ssbgui/study/replay/start.py</extracomment>
        <translation>
            <numerusform>Der Verlauf braucht Platz für {n} Bund, die Stapel fassen aber {room}. Fehlen darin Ein- oder Ausgänge, oder umfasst er auch andere Lagerorte? Oder fehlen im Bestand die leeren Stapel oder ihre wahre Größe?</numerusform>
            <numerusform>Der Verlauf braucht Platz für {n} Bunde, die Stapel fassen aber {room}. Fehlen darin Ein- oder Ausgänge, oder umfasst er auch andere Lagerorte? Oder fehlen im Bestand die leeren Stapel oder ihre wahre Größe?</numerusform>
        </translation>
    </message>
    <message>
        <source>Putting away</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Einlagern</translation>
    </message>
    <message>
        <source>Loading trucks</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Lkw beladen</translation>
    </message>
    <message>
        <source>Digging out</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Freilegen</translation>
    </message>
    <message>
        <source>The example plant is made up.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Das Beispielwerk ist erfunden.</translation>
    </message>
    <message>
        <source>Habit</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Gewohnheit</translation>
    </message>
    <message>
        <source>Skilled</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Erfahren</translation>
    </message>
    <message>
        <source>Recorded</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Erfasst</translation>
    </message>
    <message>
        <source>habit</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>die Gewohnheit</translation>
    </message>
    <message>
        <source>a skilled operator</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>ein erfahrener Kranführer</translation>
    </message>
    <message>
        <source>the plant&apos;s own moves</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>das Werk mit seinen eigenen Hüben</translation>
    </message>
    <message>
        <source>{strategy} met a dead end, so there is nothing to compare.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>{strategy} geriet in eine Sackgasse; ein Vergleich ist nicht möglich.</translation>
    </message>
    <message>
        <source>{crane}.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>{crane}.</translation>
    </message>
    <message>
        <source>{crane}, and a truck would still have waited {minutes} min.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>{crane}, und ein Lkw hätte weiterhin {minutes} min gewartet.</translation>
    </message>
    <message>
        <source>{crane}, and a truck would have waited {minutes} minutes instead of {before}.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>{crane}, und ein Lkw hätte {minutes} statt {before} Minuten gewartet.</translation>
    </message>
    <message>
        <source>{crane}, but a truck would have waited {minutes} minutes instead of {before}.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>{crane}, aber ein Lkw hätte {minutes} statt {before} Minuten gewartet.</translation>
    </message>
    <message numerus="yes">
        <source>In {n} [day|days], {strategy} would have needed the same crane hours as {baseline}</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>In {n} Tag hätte „{strategy}“ so viele Kranstunden gebraucht wie {baseline}</numerusform>
            <numerusform>In {n} Tagen hätte „{strategy}“ so viele Kranstunden gebraucht wie {baseline}</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In {n} [day|days], {strategy} would have saved {hours} crane hours against {baseline} ({share})</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>In {n} Tag hätte „{strategy}“ {hours} Kranstunden weniger gebraucht als {baseline} ({share})</numerusform>
            <numerusform>In {n} Tagen hätte „{strategy}“ {hours} Kranstunden weniger gebraucht als {baseline} ({share})</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In {n} [day|days], {strategy} would have cost {hours} crane hours more than {baseline} ({share})</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>In {n} Tag hätte „{strategy}“ {hours} Kranstunden mehr gebraucht als {baseline} ({share})</numerusform>
            <numerusform>In {n} Tagen hätte „{strategy}“ {hours} Kranstunden mehr gebraucht als {baseline} ({share})</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [stack|stacks], {trucks} and {arrivals}.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>{n} Stapel, {trucks} und {arrivals}.</numerusform>
            <numerusform>{n} Stapel, {trucks} und {arrivals}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [truck|trucks]</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>{n} Lkw</numerusform>
            <numerusform>{n} Lkw</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [arrival|arrivals]</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>{n} Zugang</numerusform>
            <numerusform>{n} Zugänge</numerusform>
        </translation>
    </message>
    <message>
        <source>Trucks are known {hours} h ahead.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Lkw sind {hours} h vorher bekannt.</translation>
    </message>
    <message>
        <source>What a truck takes is not known until it is here.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Was ein Lkw lädt, ist erst bei seiner Ankunft bekannt.</translation>
    </message>
    <message>
        <source>The advice may tidy between jobs.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Die Beratung darf in Pausen aufräumen.</translation>
    </message>
    <message>
        <source>Any bundle of the material will do, for the operator too.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Jeder Bund des Materials ist recht, auch für den Kranführer.</translation>
    </message>
    <message>
        <source>“Recorded” makes the plant&apos;s own moves. {percent}% are as recorded.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>„Erfasst“ führt die eigenen Hübe des Werks aus. {percent}% davon sind wie erfasst.</translation>
    </message>
    <message>
        <source>Habit is simulated: each bundle goes on the nearest stack with room.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Die Gewohnheit ist simuliert: Jeder Bund kommt auf den nächsten Stapel mit Platz.</translation>
    </message>
    <message>
        <source>The skilled operator is simulated, and finds nothing on the tags to keep together.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Der erfahrene Kranführer ist simuliert und findet auf den Etiketten nichts, wonach er Bunde zusammenlegen könnte.</translation>
    </message>
    <message>
        <source>{one} and {other}</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>{one} und {other}</translation>
    </message>
    <message>
        <source>The skilled operator is simulated, and keeps bundles of the same {columns} together.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Der erfahrene Kranführer ist simuliert und legt Bunde nach {columns} zusammen.</translation>
    </message>
    <message>
        <source>The start was worked out backwards from a later stock.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Der Anfangsbestand wurde aus einem späteren Bestand zurückgerechnet.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle|bundles] with no known place [was|were] stacked by the skilled rule.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>{n} Bund ohne bekannten Platz wurde so gestapelt, wie es ein erfahrener Kranführer täte.</numerusform>
            <numerusform>{n} Bunde ohne bekannten Platz wurden so gestapelt, wie es ein erfahrener Kranführer täte.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The tiers of {n} [stack|stacks] are guessed.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>Die Lagen von {n} Stapel sind geschätzt.</numerusform>
            <numerusform>Die Lagen von {n} Stapeln sind geschätzt.</numerusform>
        </translation>
    </message>
    <message>
        <source>The floor plan is guessed from the stacks&apos; names, with goods in at the far end.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Der Hallenplan ist aus den Namen der Stapel geschätzt, mit dem Wareneingang am anderen Ende.</translation>
    </message>
    <message>
        <source>The floor plan is guessed from the stacks&apos; names, with one door.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Der Hallenplan ist aus den Namen der Stapel geschätzt, mit einem Tor.</translation>
    </message>
    <message>
        <source>The crane speeds are plausible, not measured.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Die Krangeschwindigkeiten sind plausibel, nicht gemessen.</translation>
    </message>
    <message>
        <source>With no past to learn from, the advice began knowing nothing of this plant.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Ohne Vorgeschichte zum Lernen wusste die Beratung anfangs nichts über dieses Werk.</translation>
    </message>
    <message>
        <source>A truck&apos;s wait counts from its first booking, and not from the gate.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Die Wartezeit eines Lkw zählt ab seiner ersten Buchung, nicht ab der Pforte.</translation>
    </message>
    <message>
        <source>One crane does all the work, without breaks: bridge {bridge:g}, trolley {trolley:g} and hoist {hoist:g} m/min, and {hook:g} s to hook on or off.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Ein Kran macht alle Arbeit, ohne Pausen: Brücke {bridge:g}, Katze {trolley:g} und Hubwerk {hoist:g} m/min, dazu {hook:g} s zum An- oder Abschlagen.</translation>
    </message>
    <message>
        <source>The hall has only the stacks that the stock names, {tiers} bundles high and {width} wide.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Die Halle hat nur die Stapel, die der Bestand nennt, {tiers} Bunde hoch und {width} breit.</translation>
    </message>
    <message numerus="yes">
        <source>A year is taken to be like these {n} [day|days].</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>Es wird angenommen, dass ein Jahr so verläuft wie dieser {n} Tag.</numerusform>
            <numerusform>Es wird angenommen, dass ein Jahr so verläuft wie diese {n} Tage.</numerusform>
        </translation>
    </message>
    <message>
        <source>That is too short to rely on.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Das ist zu kurz, um sich darauf zu verlassen.</translation>
    </message>
    <message numerus="yes">
        <source>The advice has learned from {n} earlier [day|days] too.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>Die Beratung hat auch aus {n} früherem Tag gelernt.</numerusform>
            <numerusform>Die Beratung hat auch aus {n} früheren Tagen gelernt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [row|rows] of the history [was|were] skipped.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>{n} Zeile des Verlaufs wurde übersprungen.</numerusform>
            <numerusform>{n} Zeilen des Verlaufs wurden übersprungen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [line|lines] could not be filled from stock.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>{n} Position ließ sich nicht aus dem Bestand decken.</numerusform>
            <numerusform>{n} Positionen ließen sich nicht aus dem Bestand decken.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} ordered [bundle|bundles] stayed on hold.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>{n} bestellter Bund blieb gesperrt.</numerusform>
            <numerusform>{n} bestellte Bunde blieben gesperrt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A floor stack was needed {n} [time|times].</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>Ein Hilfsstapel war {n}-mal nötig.</numerusform>
            <numerusform>Ein Hilfsstapel war {n}-mal nötig.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle|bundles] could not be moved.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>{n} Bund ließ sich nicht bewegen.</numerusform>
            <numerusform>{n} Bunde ließen sich nicht bewegen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{strategy} ({n} known)</source>
        <extracomment>ssbgui/study/settings.py</extracomment>
        <translation>
            <numerusform>{strategy} ({n} bekannt)</numerusform>
            <numerusform>{strategy} ({n} bekannt)</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose at least one strategy.</source>
        <extracomment>ssbgui/study/settings.py</extracomment>
        <translation>Wählen Sie mindestens eine Strategie.</translation>
    </message>
    <message>
        <source>List at most {most} values for how far ahead the order is known.</source>
        <extracomment>ssbgui/study/settings.py</extracomment>
        <translation>Geben Sie höchstens {most} Werte dafür an, wie weit die Reihenfolge bekannt ist.</translation>
    </message>
    <message>
        <source>Runs must be 1 to {most}, not {value}.</source>
        <extracomment>ssbgui/study/settings.py</extracomment>
        <translation>Möglich sind 1 bis {most} Läufe, nicht {value}.</translation>
    </message>
    <message>
        <source>Dispatches must be 1 to {most}, not {value}.</source>
        <extracomment>ssbgui/study/settings.py</extracomment>
        <translation>Möglich sind 1 bis {most} Auslagerungen, nicht {value}.</translation>
    </message>
    <message>
        <source>A study takes 1 to {most} occupancies.</source>
        <extracomment>ssbgui/study/settings.py</extracomment>
        <translation>Eine Studie braucht 1 bis {most} Füllgrade.</translation>
    </message>
    <message>
        <source>At {value:g}% every stack is full, so no bundle can be reshuffled. Choose a lower occupancy.</source>
        <extracomment>ssbgui/study/settings.py</extracomment>
        <translation>Bei {value:g}% ist jeder Stapel voll, und kein Bund lässt sich umlagern. Wählen Sie einen kleineren Füllgrad.</translation>
    </message>
    <message>
        <source>A study takes 2 to {most} stacks, not {value}.</source>
        <extracomment>ssbgui/study/settings.py</extracomment>
        <translation>Eine Studie braucht 2 bis {most} Stapel, nicht {value}.</translation>
    </message>
    <message>
        <source>Give the stacks as 8, 2-20 or 4, 8, 16, not “{text}”.</source>
        <extracomment>ssbgui/study/typed.py</extracomment>
        <translation>Geben Sie die Stapel so an: 8 oder 2-20 oder 4, 8, 16. „{text}“ geht nicht.</translation>
    </message>
    <message>
        <source>“{text}” could be one occupancy or two. Write {one} for one, or {two} for two.</source>
        <extracomment>ssbgui/study/typed.py</extracomment>
        <translation>„{text}“ kann ein Füllgrad sein oder zwei. Schreiben Sie {one} für einen oder {two} für zwei.</translation>
    </message>
    <message>
        <source>Give the occupancies in percent, as 33, 50, 67, not “{text}”.</source>
        <extracomment>ssbgui/study/typed.py</extracomment>
        <translation>Geben Sie die Füllgrade in Prozent an, z. B. 33, 50, 67. „{text}“ geht nicht.</translation>
    </message>
    <message>
        <source>There was no need to move {tag} yet.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>{tag} musste noch nicht bewegt werden.</translation>
    </message>
    <message>
        <source>With {tag} on stack {chosen}, the site rules leave no place for a later blocker. {answer}</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Liegt {tag} auf Stapel {chosen}, lassen die Werksregeln keinen Platz für einen weiteren Bund, der im Weg ist. {answer}</translation>
    </message>
    <message>
        <source>It was better to lift {other} first, to stack {stack}, while that place was free.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Besser zuerst {other} auf Stapel {stack} legen, solange der Platz dort frei war.</translation>
    </message>
    <message>
        <source>on stack {chosen}, {tag} buries {other}, which leaves sooner.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Auf Stapel {chosen} verdeckt {tag} den Bund {other}, der früher geht.</translation>
    </message>
    <message>
        <source>it keeps stack {chosen} free for the bundles still to be moved.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>So bleibt Stapel {chosen} frei für die Bunde, die noch umzulagern sind.</translation>
    </message>
    <message numerus="yes">
        <source>there {tag} covers {n} [bundle|bundles] instead of {more}.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>
            <numerusform>Dort verdeckt {tag} nur {n} Bund statt {more}.</numerusform>
            <numerusform>Dort verdeckt {tag} nur {n} Bunde statt {more}.</numerusform>
        </translation>
    </message>
    <message>
        <source>it has more room, which keeps the stacks level.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Dort ist mehr Platz, und die Stapel bleiben gleich hoch.</translation>
    </message>
    <message>
        <source>A site rule was overruled. {why}</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Eine Werksregel wurde übergangen. {why}</translation>
    </message>
    <message>
        <source>Within the site rules, this dig could not be finished.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Nach den Werksregeln ließ sich der gesuchte Bund nicht freilegen.</translation>
    </message>
    <message>
        <source>Stack {stack} was the only place within the site rules.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Nach den Werksregeln kam nur Stapel {stack} infrage.</translation>
    </message>
    <message>
        <source>Stack {stack} was the only other stack with room.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Nur auf Stapel {stack} war noch Platz.</translation>
    </message>
    <message>
        <source>On stack {stack}, {tag} buries nothing that is known to leave sooner.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Auf Stapel {stack} verdeckt {tag} nichts, was nach jetzigem Stand früher geht.</translation>
    </message>
    <message>
        <source>Within the site rules, no stack had more room than stack {stack}.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Kein nach den Werksregeln erlaubter Stapel hatte mehr Platz als Stapel {stack}.</translation>
    </message>
    <message>
        <source>No stack had more room than stack {stack}.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Kein Stapel hatte mehr Platz als Stapel {stack}.</translation>
    </message>
    <message>
        <source>No other move would have saved a reshuffle.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Kein anderer Hub hätte eine Umlagerung gespart.</translation>
    </message>
    <message>
        <source>No other move was measurably better.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Kein anderer Hub war messbar besser.</translation>
    </message>
    <message>
        <source>Stack {stack} was just as good and nearer, and would have saved {seconds} s of crane travel.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Stapel {stack} war genauso gut und näher. Das hätte {seconds} s Kranfahrt gespart.</translation>
    </message>
    <message>
        <source>Nothing lies in a higher tier than the wanted bundle, so it can leave.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Über dem Zielbund liegt keine Lage mehr. Er kann verladen werden.</translation>
    </message>
    <message>
        <source>Any bundle may be wanted next, so cover as few as you can: look for the most room.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Jeder Bund kann als Nächster gesucht sein. Verdecken Sie also möglichst wenige: Wo ist am meisten Platz?</translation>
    </message>
    <message>
        <source>Look for a stack where everything under the bundle leaves after it, but not long after.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Suchen Sie einen Stapel, in dem alles unter dem Bund später geht als er, aber nicht viel später.</translation>
    </message>
    <message>
        <source>Don&apos;t bury the bundles that are wanted soon. Of the other stacks, look for the most room.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Verdecken Sie keine Bunde, die bald gesucht werden. Nehmen Sie von den übrigen Stapeln den mit dem meisten Platz.</translation>
    </message>
    <message>
        <source>{tag} is not in the truck&apos;s way. {other} is, and could have been moved while there was time.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>{tag} ist dem Lkw nicht im Weg. {other} schon, und es wäre Zeit gewesen, ihn umzulagern.</translation>
    </message>
    <message>
        <source>On stack {chosen}, {tag} buries {other}, which this truck takes.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Auf Stapel {chosen} verdeckt {tag} den Bund {other}, den dieser Lkw mitnimmt.</translation>
    </message>
    <message>
        <source>It was better to dig in stack {stack}.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Besser wäre gewesen, in Stapel {stack} freizulegen.</translation>
    </message>
    <message>
        <source>{other} was better: it lies on bundles that leave sooner, so taking it saves a reshuffle.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>{other} wäre besser gewesen: Er liegt auf Bunden, die früher hinausgehen. Ihn zu nehmen spart eine Umlagerung.</translation>
    </message>
    <message>
        <source>{other} was better: taking it frees a more useful place.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>{other} wäre besser gewesen: So wird ein nützlicherer Platz frei.</translation>
    </message>
    <message>
        <source>the site rules leave the next bundles little else than stack {chosen}.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Die Werksregeln lassen den nächsten Bunden kaum etwas außer Stapel {chosen}.</translation>
    </message>
    <message>
        <source>on stack {chosen} it buries {other}, which is due sooner.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Auf Stapel {chosen} verdeckt er {other}, der einen früheren Termin hat.</translation>
    </message>
    <message>
        <source>the chance of moving it again is {less}% there, and {more}% on stack {chosen}.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Dort muss er zu {less}% noch einmal bewegt werden, auf Stapel {chosen} zu {more}%.</translation>
    </message>
    <message>
        <source>it is nearer, which saves {seconds} s now and when the bundle leaves.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Er ist näher. Das spart jetzt und beim Auslagern zusammen {seconds} s.</translation>
    </message>
    <message>
        <source>it is higher, which saves {seconds} s of hoisting.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Er ist höher. Das spart {seconds} s beim Heben und Senken.</translation>
    </message>
    <message>
        <source>it covers less there.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Dort verdeckt der Bund weniger.</translation>
    </message>
    <message>
        <source>it keeps stack {chosen} for bundles that need it more.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>So bleibt Stapel {chosen} für Bunde, die ihn dringender brauchen.</translation>
    </message>
    <message>
        <source>{tag} lay on bundles that leave sooner, and is now out of their way.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>{tag} lag auf Bunden, die früher hinausgehen, und ist ihnen nun nicht mehr im Weg.</translation>
    </message>
    <message>
        <source>No other bundle was measurably better.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Kein anderer Bund war messbar besser.</translation>
    </message>
    <message>
        <source>On stack {stack}, {tag} joins its batch.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Auf Stapel {stack} liegt {tag} bei seinem Los.</translation>
    </message>
    <message>
        <source>On stack {stack}, {tag} will hardly be in the way.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Auf Stapel {stack} wird {tag} kaum im Weg sein.</translation>
    </message>
    <message>
        <source>Move what lies on the truck&apos;s bundles, and bury none of the others that it takes.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Räumen Sie weg, was auf den Bunden des Lkw liegt, und verdecken Sie keinen seiner anderen Bunde.</translation>
    </message>
    <message>
        <source>Take a bundle that needs no digging. The best one lies on bundles that leave sooner.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Nehmen Sie einen Bund, der frei liegt. Der beste liegt auf Bunden, die früher hinausgehen.</translation>
    </message>
    <message>
        <source>Look for its own batch, or for a near stack where everything under it is due later.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Suchen Sie sein Los oder einen nahen Stapel, in dem alles darunter einen späteren Termin hat.</translation>
    </message>
    <message>
        <source>Weigh the way against the height: a far stack must be much emptier to be worth the trip.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Wägen Sie Weg gegen Höhe ab: Ein ferner Stapel muss viel leerer sein, damit sich die Fahrt lohnt.</translation>
    </message>
    <message>
        <source>Own yard</source>
        <extracomment>ssbgui/training/course/exams.py</extracomment>
        <translation>Eigenes Lager</translation>
    </message>
    <message>
        <source>An exam code has six letters and digits. Ask the instructor, or make a new one.</source>
        <extracomment>ssbgui/training/course/exams.py</extracomment>
        <translation>Ein Prüfungscode hat sechs Buchstaben und Ziffern. Fragen Sie den Ausbilder oder erzeugen Sie einen neuen.</translation>
    </message>
    <message>
        <source>This is not an exam code. Check it for a slip in typing.</source>
        <extracomment>ssbgui/training/course/exams.py</extracomment>
        <translation>Das ist kein Prüfungscode. Haben Sie sich vertippt?</translation>
    </message>
    <message>
        <source>This code has a slip, or is for another stock. Open the file that it was made for.</source>
        <extracomment>ssbgui/training/course/exams.py</extracomment>
        <translation>Dieser Code ist vertippt oder gehört zu einem anderen Bestand. Öffnen Sie die Datei, für die er erstellt wurde.</translation>
    </message>
    <message>
        <source>{level}: {name}</source>
        <extracomment>ssbgui/training/course/exams.py</extracomment>
        <translation>{level}: {name}</translation>
    </message>
    <message>
        <source>Exam {code} ({level})</source>
        <extracomment>ssbgui/training/course/exams.py</extracomment>
        <translation>Prüfung {code} ({level})</translation>
    </message>
    <message>
        <source>{exam}, yard {part} of {parts}</source>
        <extracomment>ssbgui/training/course/exams.py</extracomment>
        <translation>{exam}, Lager {part} von {parts}</translation>
    </message>
    <message>
        <source>{file} is not a lesson.</source>
        <extracomment>ssbgui/training/course/lessons.py</extracomment>
        <translation>{file} ist keine Lektion.</translation>
    </message>
    <message>
        <source>Write “{value}” as in {example}.</source>
        <extracomment>ssbgui/training/course/lessons.py</extracomment>
        <translation>Schreiben Sie „{value}“ wie in {example}.</translation>
    </message>
    <message>
        <source>The tag {tag} comes in twice.</source>
        <extracomment>ssbgui/training/course/lessons.py</extracomment>
        <translation>Das Etikett {tag} geht zweimal ein.</translation>
    </message>
    <message>
        <source>Easy</source>
        <extracomment>ssbgui/training/course/levels.py</extracomment>
        <translation>Leicht</translation>
    </message>
    <message>
        <source>Medium</source>
        <extracomment>ssbgui/training/course/levels.py</extracomment>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Hard</source>
        <extracomment>ssbgui/training/course/levels.py</extracomment>
        <translation>Schwer</translation>
    </message>
    <message>
        <source>Expert</source>
        <extracomment>ssbgui/training/course/levels.py</extracomment>
        <translation>Profi</translation>
    </message>
    <message>
        <source>Practice: {name}</source>
        <extracomment>ssbgui/training/course/levels.py</extracomment>
        <translation>Training: {name}</translation>
    </message>
    <message>
        <source>Working yard</source>
        <extracomment>ssbgui/training/course/practice.py</extracomment>
        <translation>Lager im Betrieb</translation>
    </message>
    <message>
        <source>This yard has no bundle that a truck could take.</source>
        <extracomment>ssbgui/training/course/practice.py</extracomment>
        <translation>In diesem Lager liegt kein Bund, den ein Lkw mitnehmen könnte.</translation>
    </message>
    <message>
        <source>Trucks and arrivals take turns. You know the job in hand, and what each bundle is.</source>
        <extracomment>ssbgui/training/course/practice.py</extracomment>
        <translation>Lkw und Zugänge wechseln sich ab. Sie kennen den laufenden Auftrag und wissen, was jeder Bund ist.</translation>
    </message>
    <message>
        <source>Do every job, and lose as few crane seconds as you can.</source>
        <extracomment>ssbgui/training/course/practice.py</extracomment>
        <translation>Erledigen Sie alle Aufträge und verlieren Sie möglichst wenige Kransekunden.</translation>
    </message>
    <message>
        <source>{level} ({code})</source>
        <extracomment>ssbgui/training/course/progress.py</extracomment>
        <translation>{level} ({code})</translation>
    </message>
    <message>
        <source>{code}: {done} of {parts} yards</source>
        <extracomment>ssbgui/training/course/progress.py</extracomment>
        <translation>{code}: {done} von {parts} Lagern</translation>
    </message>
    <message>
        <source>{code}: {score}%, passed</source>
        <extracomment>ssbgui/training/course/progress.py</extracomment>
        <translation>{code}: {score}%, bestanden</translation>
    </message>
    <message>
        <source>{code}: {score}%, not passed</source>
        <extracomment>ssbgui/training/course/progress.py</extracomment>
        <translation>{code}: {score}%, nicht bestanden</translation>
    </message>
    <message>
        <source>Open yard</source>
        <extracomment>ssbgui/training/course/progress.py</extracomment>
        <translation>Aktuelles Lager</translation>
    </message>
    <message>
        <source>{score}%, passed</source>
        <extracomment>ssbgui/training/course/records.py</extracomment>
        <translation>{score}%, bestanden</translation>
    </message>
    <message>
        <source>{score}%, not passed</source>
        <extracomment>ssbgui/training/course/records.py</extracomment>
        <translation>{score}%, nicht bestanden</translation>
    </message>
    <message>
        <source>{name} has been deleted, so this result was not saved.</source>
        <extracomment>ssbgui/training/course/records.py</extracomment>
        <translation>{name} wurde gelöscht. Das Ergebnis ist daher nicht gespeichert.</translation>
    </message>
    <message>
        <source>This result was saved without its moves.</source>
        <extracomment>ssbgui/training/course/records.py</extracomment>
        <translation>Dieses Ergebnis wurde ohne seine Hübe gespeichert.</translation>
    </message>
    <message>
        <source>The exercise {name} has been deleted.</source>
        <extracomment>ssbgui/training/course/records.py</extracomment>
        <translation>Die Aufgabe {name} wurde gelöscht.</translation>
    </message>
    <message>
        <source>another program holds the file</source>
        <extracomment>ssbgui/training/course/records.py</extracomment>
        <translation>Ein anderes Programm belegt die Datei</translation>
    </message>
    <message>
        <source>The training records in {file} can&apos;t be used: {cause}. You can still train.</source>
        <extracomment>ssbgui/training/course/records.py</extracomment>
        <translation>Die Schulungsdaten in {file} sind nicht verwendbar: {cause}. Sie können trotzdem üben.</translation>
    </message>
    <message>
        <source>{file} holds no training results, or is damaged.</source>
        <extracomment>ssbgui/training/course/records.py</extracomment>
        <translation>{file} enthält keine Schulungsergebnisse oder ist beschädigt.</translation>
    </message>
    <message>
        <source>A newer ssbgui saved the training records (format {version}). Update to use them.</source>
        <extracomment>ssbgui/training/course/records.py</extracomment>
        <translation>Die Schulungsdaten stammen aus einem neueren ssbgui (Format {version}). Aktualisieren Sie das Programm, um sie zu nutzen.</translation>
    </message>
    <message>
        <source>Type a name of 1 to {most} characters.</source>
        <extracomment>ssbgui/training/course/records.py</extracomment>
        <translation>Geben Sie einen Namen mit 1 bis {most} Zeichen ein.</translation>
    </message>
    <message>
        <source>The name {name} is taken. Choose another.</source>
        <extracomment>ssbgui/training/course/records.py</extracomment>
        <translation>Der Name {name} ist vergeben. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>Covering more bundles than needed</source>
        <extracomment>ssbgui/training/course/standing.py</extracomment>
        <translation>Mehr Bunde verdecken als nötig</translation>
    </message>
    <message>
        <source>Burying a bundle that is known to be wanted</source>
        <extracomment>ssbgui/training/course/standing.py</extracomment>
        <translation>Einen Bund verdecken, der bekanntlich gesucht wird</translation>
    </message>
    <message>
        <source>Using up a place that other bundles need more</source>
        <extracomment>ssbgui/training/course/standing.py</extracomment>
        <translation>Einen Platz belegen, den andere Bunde dringender brauchen</translation>
    </message>
    <message>
        <source>Passing a nearer stack that was just as good</source>
        <extracomment>ssbgui/training/course/standing.py</extracomment>
        <translation>An einem näheren, gleich guten Stapel vorbeifahren</translation>
    </message>
    <message>
        <source>Going further than it pays</source>
        <extracomment>ssbgui/training/course/standing.py</extracomment>
        <translation>Weiter fahren, als es sich lohnt</translation>
    </message>
    <message>
        <source>Burying a bundle that is due sooner</source>
        <extracomment>ssbgui/training/course/standing.py</extracomment>
        <translation>Einen Bund mit früherem Termin verdecken</translation>
    </message>
    <message>
        <source>Splitting a batch</source>
        <extracomment>ssbgui/training/course/standing.py</extracomment>
        <translation>Ein Los aufteilen</translation>
    </message>
    <message>
        <source>Taking the wrong bundle for a material line</source>
        <extracomment>ssbgui/training/course/standing.py</extracomment>
        <translation>Den falschen Bund für eine Materialposition nehmen</translation>
    </message>
    <message>
        <source>Wasting the time before a truck</source>
        <extracomment>ssbgui/training/course/standing.py</extracomment>
        <translation>Die Zeit vor einem Lkw nicht nutzen</translation>
    </message>
    <message>
        <source>Overlooking a site rule</source>
        <extracomment>ssbgui/training/course/standing.py</extracomment>
        <translation>Eine Werksregel übersehen</translation>
    </message>
    <message>
        <source>The moves of this result are damaged.</source>
        <extracomment>ssbgui/training/course/stored_moves.py</extracomment>
        <translation>Die Hübe dieses Ergebnisses sind beschädigt.</translation>
    </message>
    <message>
        <source>No bundle in this yard has an order number, so there is nothing to fetch.</source>
        <extracomment>ssbgui/training/exercise.py</extracomment>
        <translation>Kein Bund in diesem Lager hat eine Folgenummer. Es gibt also nichts zu holen.</translation>
    </message>
    <message>
        <source>Pass mark: {score}% of what the pocket card saves against habit.</source>
        <extracomment>ssbgui/training/exercise.py</extracomment>
        <translation>Bestanden ab {score}% dessen, was die Merkkarte gegenüber der Gewohnheit spart.</translation>
    </message>
    <message>
        <source>Pass mark: a score of {score}%, and at most {seconds:g} s of needless crane travel.</source>
        <extracomment>ssbgui/training/exercise.py</extracomment>
        <translation>Bestanden ab {score}%, bei höchstens {seconds:g} s unnötiger Kranfahrt.</translation>
    </message>
    <message>
        <source>Pass mark: a score of {score}%, and no move against the goal.</source>
        <extracomment>ssbgui/training/exercise.py</extracomment>
        <translation>Bestanden ab einer Wertung von {score}%, ohne einen Hub gegen das Ziel.</translation>
    </message>
    <message>
        <source>Pass mark: a score of {score}%.</source>
        <extracomment>ssbgui/training/exercise.py</extracomment>
        <translation>Bestanden ab {score}%.</translation>
    </message>
    <message>
        <source>Whole order known</source>
        <extracomment>ssbgui/training/exercise.py</extracomment>
        <translation>Ganze Reihenfolge bekannt</translation>
    </message>
    <message>
        <source>Only the wanted bundle known</source>
        <extracomment>ssbgui/training/exercise.py</extracomment>
        <translation>Nur der Zielbund bekannt</translation>
    </message>
    <message numerus="yes">
        <source>Next {n} known</source>
        <extracomment>ssbgui/training/exercise.py</extracomment>
        <translation>
            <numerusform>Nächster ({n}) bekannt</numerusform>
            <numerusform>Nächste {n} bekannt</numerusform>
        </translation>
    </message>
    <message>
        <source>It keeps to the goal.</source>
        <extracomment>ssbgui/training/goals.py</extracomment>
        <translation>Das entspricht dem Ziel.</translation>
    </message>
    <message>
        <source>its batch lies there, and leaves on the same truck.</source>
        <extracomment>ssbgui/training/goals.py</extracomment>
        <translation>Dort liegt sein Los, das mit demselben Lkw hinausgeht.</translation>
    </message>
    <message>
        <source>it buries nothing there that is wanted soon.</source>
        <extracomment>ssbgui/training/goals.py</extracomment>
        <translation>Dort verdeckt der Bund nichts, was bald gesucht wird.</translation>
    </message>
    <message>
        <source>it has more room.</source>
        <extracomment>ssbgui/training/goals.py</extracomment>
        <translation>Dort ist mehr Platz.</translation>
    </message>
    <message>
        <source>it is the lowest of the near stacks.</source>
        <extracomment>ssbgui/training/goals.py</extracomment>
        <translation>Er ist der niedrigste der nahen Stapel.</translation>
    </message>
    <message>
        <source>nothing in it is due sooner.</source>
        <extracomment>ssbgui/training/goals.py</extracomment>
        <translation>Nichts darin hat einen früheren Termin.</translation>
    </message>
    <message>
        <source>it leaves a place for the next bundles.</source>
        <extracomment>ssbgui/training/goals.py</extracomment>
        <translation>So bleibt ein Platz für die nächsten Bunde.</translation>
    </message>
    <message>
        <source>{tag} has to be put away first.</source>
        <extracomment>ssbgui/training/jobs.py</extracomment>
        <translation>Zuerst muss {tag} eingelagert werden.</translation>
    </message>
    <message>
        <source>The truck has not come yet.</source>
        <extracomment>ssbgui/training/jobs.py</extracomment>
        <translation>Der Lkw ist noch nicht da.</translation>
    </message>
    <message>
        <source>Older bundles of this material have to go before {tag}.</source>
        <extracomment>ssbgui/training/jobs.py</extracomment>
        <translation>Ältere Bunde dieses Materials müssen vor {tag} hinaus.</translation>
    </message>
    <message>
        <source>A floor stack is only for a dead end.</source>
        <extracomment>ssbgui/training/play/attempt.py</extracomment>
        <translation>Einen Hilfsstapel gibt es nur bei einer Sackgasse.</translation>
    </message>
    <message>
        <source>Best known plan</source>
        <extracomment>ssbgui/training/play/strategy_results.py</extracomment>
        <translation>Bester bekannter Plan</translation>
    </message>
    <message>
        <source>Where does this bundle go? Go down the list, and take the nearest stack that fits.</source>
        <extracomment>ssbgui/training/pocket_card.py</extracomment>
        <translation>Wohin mit diesem Bund? Gehen Sie die Liste durch und nehmen Sie den nächstgelegenen Stapel, der passt.</translation>
    </message>
    <message>
        <source>Never on top of a bundle that an announced truck takes.</source>
        <extracomment>ssbgui/training/pocket_card.py</extracomment>
        <translation>Nie auf einen Bund, den ein angekündigter Lkw lädt.</translation>
    </message>
    <message>
        <source>Put it on its own batch: what leaves with it, such as the same material and due date.</source>
        <extracomment>ssbgui/training/pocket_card.py</extracomment>
        <translation>Auf sein eigenes Los: was mit ihm hinausgeht, etwa gleiches Material mit gleichem Termin.</translation>
    </message>
    <message>
        <source>Or else on a stack in which nothing is due sooner.</source>
        <extracomment>ssbgui/training/pocket_card.py</extracomment>
        <translation>Sonst auf einen Stapel, in dem nichts einen früheren Termin hat.</translation>
    </message>
    <message>
        <source>Or else on the one with the most room among the three nearest.</source>
        <extracomment>ssbgui/training/pocket_card.py</extracomment>
        <translation>Sonst auf den Stapel mit dem meisten Platz unter den drei nächstgelegenen.</translation>
    </message>
    <message>
        <source>On ten made-up plants, this took {percent}% less crane time than always using the nearest stack. The site&apos;s safety rules come first.</source>
        <extracomment>ssbgui/training/pocket_card.py</extracomment>
        <translation>In zehn erfundenen Werken brauchte das {percent}% weniger Kranzeit, als immer den nächstgelegenen Stapel zu nehmen. Die Sicherheitsregeln des Betriebs gehen vor.</translation>
    </message>
    <message>
        <source>Pocket card</source>
        <extracomment>ssbgui/training/pocket_card.py</extracomment>
        <translation>Merkkarte</translation>
    </message>
    <message>
        <source>Best</source>
        <extracomment>ssbgui/training/verdict.py</extracomment>
        <translation>Sehr gut</translation>
    </message>
    <message>
        <source>Good</source>
        <extracomment>ssbgui/training/verdict.py</extracomment>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Inaccuracy</source>
        <extracomment>ssbgui/training/verdict.py</extracomment>
        <translation>Ungenau</translation>
    </message>
    <message>
        <source>Mistake</source>
        <extracomment>ssbgui/training/verdict.py</extracomment>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Send {tag} to the truck.</source>
        <extracomment>ssbgui/training/verdict.py</extracomment>
        <translation>Verladen Sie {tag} auf den Lkw.</translation>
    </message>
    <message>
        <source>Put {tag} on stack {stack}.</source>
        <extracomment>ssbgui/training/verdict.py</extracomment>
        <translation>Legen Sie {tag} auf Stapel {stack}.</translation>
    </message>
    <message>
        <source>{other} could go onto the truck as it lay, with no digging.</source>
        <extracomment>ssbgui/training/verdict.py</extracomment>
        <translation>{other} hätte ohne Umlagern direkt auf den Lkw gekonnt.</translation>
    </message>
    <message>
        <source>It was better to lift {other} first, to stack {stack}.</source>
        <extracomment>ssbgui/training/verdict.py</extracomment>
        <translation>Besser wäre gewesen, zuerst {other} auf Stapel {stack} zu legen.</translation>
    </message>
    <message>
        <source>Stack {stack} was better: {why}</source>
        <extracomment>ssbgui/training/verdict.py</extracomment>
        <translation>Stapel {stack} wäre besser gewesen: {why}</translation>
    </message>
    <message>
        <source>Shift {name}</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Schicht {name}</translation>
    </message>
    <message>
        <source>Last saved: {what}</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Zuletzt gespeichert: {what}</translation>
    </message>
    <message>
        <source>{strategy} now advises.</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Jetzt berät: {strategy}.</translation>
    </message>
    <message>
        <source>Undone. {what}</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Zurückgenommen. {what}</translation>
    </message>
    <message>
        <source>Overrule</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Übergehen</translation>
    </message>
    <message>
        <source>It goes into the shift&apos;s report</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Das steht dann im Schichtbericht</translation>
    </message>
    <message>
        <source>Overrule the site rule?</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Werksregel übergehen?</translation>
    </message>
    <message>
        <source>Not saved, and not counted. {why}</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Nicht gespeichert und nicht gezählt. {why}</translation>
    </message>
    <message>
        <source>Tidy</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Aufräumen</translation>
    </message>
    <message>
        <source>Not now</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Nicht jetzt</translation>
    </message>
    <message>
        <source>No</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Working…</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Bitte warten…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Keyboard</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Tastatur</translation>
    </message>
    <message>
        <source>Done</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Erledigt</translation>
    </message>
    <message>
        <source>Step done</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Schritt erledigt</translation>
    </message>
    <message>
        <source>Put elsewhere</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Anderer Platz</translation>
    </message>
    <message>
        <source>Not there</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Nicht dort</translation>
    </message>
    <message>
        <source>Undo</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Arrival</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Zugang</translation>
    </message>
    <message>
        <source>More</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Take the offer</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Vorschlag annehmen</translation>
    </message>
    <message>
        <source>Other bundle</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Anderer Bund</translation>
    </message>
    <message>
        <source>Back</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Previous page</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Seite zurück</translation>
    </message>
    <message>
        <source>Next page</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Seite vor</translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle|bundles]</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>
            <numerusform>{n} Bund</numerusform>
            <numerusform>{n} Bunde</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Wählen</translation>
    </message>
    <message>
        <source>DONE</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>ERLEDIGT</translation>
    </message>
    <message>
        <source>Find</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Suchen</translation>
    </message>
    <message numerus="yes">
        <source>All {n} done</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>
            <numerusform>{n} erledigt</numerusform>
            <numerusform>Alle {n} erledigt</numerusform>
        </translation>
    </message>
    <message>
        <source>Look at the screen</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Zum Bildschirm sehen</translation>
    </message>
    <message>
        <source>The search is being prepared. A simpler rule advises meanwhile.</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Die Suche wird vorbereitet. Solange berät eine einfachere Regel.</translation>
    </message>
    <message>
        <source>Enter</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Which bundle is wanted? Scan, type or tap it.</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Welcher Bund wird gesucht? Scannen, eingeben oder antippen.</translation>
    </message>
    <message>
        <source>{tag} is on hold, so it is not advised onto a truck.</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>{tag} ist gesperrt und wird deshalb nicht zum Verladen vorgeschlagen.</translation>
    </message>
    <message>
        <source>It joins the truck in the bay</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Mit auf den Lkw in der Ladezone</translation>
    </message>
    <message>
        <source>By itself</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Einzeln</translation>
    </message>
    <message>
        <source>Fetch it first</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Zuerst holen</translation>
    </message>
    <message>
        <source>On which truck does {tag} leave?</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Mit welchem Lkw geht {tag} hinaus?</translation>
    </message>
    <message>
        <source>Rush order</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Eilauftrag</translation>
    </message>
    <message>
        <source>Find a bundle</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Bund suchen</translation>
    </message>
    <message>
        <source>Add to the list</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Auf die Liste</translation>
    </message>
    <message>
        <source>Fetch it last</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Zuletzt holen</translation>
    </message>
    <message>
        <source>Cancel the order</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Auftrag stornieren</translation>
    </message>
    <message>
        <source>Put on hold</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Sperren</translation>
    </message>
    <message>
        <source>I moved it</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Habe ich bewegt</translation>
    </message>
    <message>
        <source>It is not there</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Liegt nicht dort</translation>
    </message>
    <message>
        <source>It is there</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Er liegt dort</translation>
    </message>
    <message>
        <source>Release</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>{tag}: {details}</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>{tag}: {details}</translation>
    </message>
    <message>
        <source>What about {tag}?</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Was ist mit {tag}?</translation>
    </message>
    <message>
        <source>Which bundle did you move?</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Welchen Bund haben Sie bewegt?</translation>
    </message>
    <message>
        <source>Which bundle is needed first?</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Welcher Bund wird zuerst gebraucht?</translation>
    </message>
    <message>
        <source>Which order is cancelled?</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Welcher Auftrag wird storniert?</translation>
    </message>
    <message>
        <source>Scan or tap the bundles in the order of leaving.</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Bunde in Verladereihenfolge scannen oder antippen.</translation>
    </message>
    <message>
        <source>Which bundle is put on hold or released?</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Welcher Bund wird gesperrt oder freigegeben?</translation>
    </message>
    <message>
        <source>Which bundle is not where the screen says?</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Welcher Bund liegt anders als angezeigt?</translation>
    </message>
    <message>
        <source>Yes, it is back</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Ja, er ist zurück</translation>
    </message>
    <message>
        <source>Nothing is recorded</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Nichts wird erfasst</translation>
    </message>
    <message>
        <source>Has it come back?</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Ist er zurückgekommen?</translation>
    </message>
    <message>
        <source>It is {tag}</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Es ist {tag}</translation>
    </message>
    <message>
        <source>It is a new bundle</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Es ist ein neuer Bund</translation>
    </message>
    <message>
        <source>{tag} nearly matches {others}. Check the label.</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>{tag} ist fast gleich wie {others}. Prüfen Sie das Etikett.</translation>
    </message>
    <message>
        <source>Is it really a new bundle?</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Ist es wirklich ein neuer Bund?</translation>
    </message>
    <message>
        <source>Missing</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Fehlt</translation>
    </message>
    <message>
        <source>Expected</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Erwartet</translation>
    </message>
    <message>
        <source>Working out the steps…</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Schritte werden berechnet…</translation>
    </message>
    <message>
        <source>The advice has changed since this was printed. Confirm what was done, or print it again.</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Der Vorschlag hat sich seit dem Druck geändert. Bestätigen Sie, was erledigt ist, oder drucken Sie neu.</translation>
    </message>
    <message>
        <source>Print</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Drucken</translation>
    </message>
    <message>
        <source>Yes</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Ja</translation>
    </message>
    <message numerus="yes">
        <source>Record {n} [move|moves]</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>
            <numerusform>{n} Hub erfassen</numerusform>
            <numerusform>{n} Hübe erfassen</numerusform>
        </translation>
    </message>
    <message>
        <source>Move sheet: {truck}</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Hubliste: {truck}</translation>
    </message>
    <message>
        <source>Step</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Tags, in this order</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Kennungen, der Reihe nach</translation>
    </message>
    <message>
        <source>With exceptions</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Mit Ausnahmen</translation>
    </message>
    <message>
        <source>Not moved</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Nicht bewegt</translation>
    </message>
    <message>
        <source>Tap the move.</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Hub antippen.</translation>
    </message>
    <message>
        <source>Tap each move that went differently.</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Jeden Hub antippen, der anders lief.</translation>
    </message>
    <message>
        <source>I stopped before it</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Davor habe ich aufgehört</translation>
    </message>
    <message>
        <source>Where did you put {tag}?</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Wo haben Sie {tag} abgelegt?</translation>
    </message>
    <message>
        <source>Tag</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>Where</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Wo</translation>
    </message>
    <message>
        <source>Material</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Material</translation>
    </message>
    <message>
        <source>Afterwards open the move sheet on the screen, and confirm it.</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Öffnen Sie danach die Hubliste am Bildschirm und bestätigen Sie sie.</translation>
    </message>
    <message>
        <source>This does not complete the truck. Look at the screen.</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Damit ist der Lkw noch nicht fertig. Sehen Sie zum Bildschirm.</translation>
    </message>
    <message>
        <source>Print labels</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Etiketten drucken</translation>
    </message>
    <message>
        <source>Get the places</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Plätze zeigen</translation>
    </message>
    <message>
        <source>{tag} is on the list already.</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>{tag} steht schon auf der Liste.</translation>
    </message>
    <message>
        <source>No tag</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Ohne Kennung</translation>
    </message>
    <message>
        <source>Arrival: scan or type each new bundle&apos;s tag.</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Zugang: Kennung jedes neuen Bundes scannen oder eingeben.</translation>
    </message>
    <message numerus="yes">
        <source>And the other {n}</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>
            <numerusform>Und {n} weiterer</numerusform>
            <numerusform>Und die übrigen {n}</numerusform>
        </translation>
    </message>
    <message>
        <source>Save</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Which material?</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Welches Material?</translation>
    </message>
    <message>
        <source>Due</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Termin</translation>
    </message>
    <message>
        <source>When is it due to leave?</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Wann soll es hinausgehen?</translation>
    </message>
    <message>
        <source>Heat</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Charge</translation>
    </message>
    <message>
        <source>Which heat?</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Welche Charge?</translation>
    </message>
    <message>
        <source>Mass</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Masse</translation>
    </message>
    <message>
        <source>How heavy is each bundle, in t or kg?</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Wie schwer ist jeder Bund, in t oder kg?</translation>
    </message>
    <message>
        <source>Length</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Länge</translation>
    </message>
    <message>
        <source>How long, in m or mm?</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Wie lang, in m oder mm?</translation>
    </message>
    <message numerus="yes">
        <source>{n} [file|files] refused</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>
            <numerusform>{n} Datei abgelehnt</numerusform>
            <numerusform>{n} Dateien abgelehnt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} stock [difference|differences]</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>
            <numerusform>{n} Abweichung im Bestand</numerusform>
            <numerusform>{n} Abweichungen im Bestand</numerusform>
        </translation>
    </message>
    <message>
        <source>No exchange folder is set. The ERP sends trucks through it, and hears of each move.</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Es ist kein Austauschordner gewählt. Über ihn schickt das ERP die Lkw und erfährt von jedem Hub.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [event waits|events wait] to be sent. Nothing is lost.</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>
            <numerusform>{n} Meldung wartet auf den Versand. Nichts geht verloren.</numerusform>
            <numerusform>{n} Meldungen warten auf den Versand. Nichts geht verloren.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stock differences</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Abweichungen im Bestand</translation>
    </message>
    <message>
        <source>Refused files</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Abgelehnte Dateien</translation>
    </message>
    <message>
        <source>Merge a stock export</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Bestandsliste abgleichen</translation>
    </message>
    <message>
        <source>The trucks stay</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Die Lkw bleiben</translation>
    </message>
    <message>
        <source>Add a list of arrivals</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Liste der Zugänge hinzufügen</translation>
    </message>
    <message>
        <source>Choose the exchange folder</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Austauschordner wählen</translation>
    </message>
    <message>
        <source>Stop using the folder</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Ordner nicht mehr nutzen</translation>
    </message>
    <message>
        <source>Send the whole stock</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Ganzen Bestand senden</translation>
    </message>
    <message>
        <source>ERP and exchange folder</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>ERP und Austauschordner</translation>
    </message>
    <message>
        <source>The ERP will hear of no more moves, and its files will not be read.</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Das ERP erfährt von keinem Hub mehr, und seine Dateien werden nicht gelesen.</translation>
    </message>
    <message>
        <source>Stop using the exchange folder?</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Austauschordner nicht mehr nutzen?</translation>
    </message>
    <message numerus="yes">
        <source>The ERP gets a “found” file for each of {n} [bundle|bundles].</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>
            <numerusform>Das ERP erhält für {n} Bund eine Datei „found“.</numerusform>
            <numerusform>Das ERP erhält für {n} Bunde je eine Datei „found“.</numerusform>
        </translation>
    </message>
    <message>
        <source>Send the whole stock?</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Ganzen Bestand senden?</translation>
    </message>
    <message>
        <source>{name} is being read again.</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>{name} wird erneut gelesen.</translation>
    </message>
    <message>
        <source>Answer the question</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Frage beantworten</translation>
    </message>
    <message>
        <source>It is asked only once</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Sie wird nur einmal gestellt</translation>
    </message>
    <message>
        <source>{name} was refused</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>{name} wurde abgelehnt</translation>
    </message>
    <message>
        <source>Read it again</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Erneut lesen</translation>
    </message>
    <message>
        <source>Leave it</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>So lassen</translation>
    </message>
    <message>
        <source>It stays in the folder “refused”</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Sie bleibt im Ordner „refused“</translation>
    </message>
    <message>
        <source>All at once</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Alle auf einmal</translation>
    </message>
    <message>
        <source>Look in the yard, then tap the bundle.</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Im Lager nachsehen, dann den Bund antippen.</translation>
    </message>
    <message>
        <source>Where the ERP&apos;s stock differs from ours</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Wo der Bestand im ERP von unserem abweicht</translation>
    </message>
    <message>
        <source>It lies elsewhere</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Er liegt woanders</translation>
    </message>
    <message>
        <source>Say where</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Platz angeben</translation>
    </message>
    <message>
        <source>Who is right about {tag}?</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Wer hat bei {tag} recht?</translation>
    </message>
    <message>
        <source>Who is right about all of them?</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Wer hat bei allen recht?</translation>
    </message>
    <message>
        <source>The ERP</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Das ERP</translation>
    </message>
    <message>
        <source>Our stock is corrected</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Unser Bestand wird korrigiert</translation>
    </message>
    <message>
        <source>This screen</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Dieser Bildschirm</translation>
    </message>
    <message>
        <source>Our stock stays as it is</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Unser Bestand bleibt, wie er ist</translation>
    </message>
    <message>
        <source>Tables</source>
        <extracomment>ssbgui/ui/advise/pages/file_work.py</extracomment>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>Saved {name}.</source>
        <extracomment>ssbgui/ui/advise/pages/file_work.py</extracomment>
        <translation>{name} gespeichert.</translation>
    </message>
    <message>
        <source>It has opened in the PDF viewer. Print it from there.</source>
        <extracomment>ssbgui/ui/advise/pages/file_work.py</extracomment>
        <translation>Das Blatt ist im PDF-Betrachter geöffnet. Drucken Sie es dort.</translation>
    </message>
    <message>
        <source>No PDF viewer was found. It is saved as {file}.</source>
        <extracomment>ssbgui/ui/advise/pages/file_work.py</extracomment>
        <translation>Kein PDF-Betrachter gefunden. Gespeichert als {file}.</translation>
    </message>
    <message>
        <source>That label is of no stack or door in this hall.</source>
        <extracomment>ssbgui/ui/advise/pages/forms.py</extracomment>
        <translation>Dieses Etikett gehört zu keinem Stapel oder Tor dieser Halle.</translation>
    </message>
    <message>
        <source>Scan or tap the bundles, or scan a stack&apos;s label.</source>
        <extracomment>ssbgui/ui/advise/pages/forms.py</extracomment>
        <translation>Bunde scannen oder antippen, oder das Etikett eines Stapels scannen.</translation>
    </message>
    <message>
        <source>All</source>
        <extracomment>ssbgui/ui/advise/pages/forms.py</extracomment>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Door</source>
        <extracomment>ssbgui/ui/advise/pages/forms.py</extracomment>
        <translation>Tor</translation>
    </message>
    <message>
        <source>At which door?</source>
        <extracomment>ssbgui/ui/advise/pages/forms.py</extracomment>
        <translation>An welchem Tor?</translation>
    </message>
    <message>
        <source>Type it, and press Enter.</source>
        <extracomment>ssbgui/ui/advise/pages/handover_pages.py</extracomment>
        <translation>Eintippen und „Eingabe“ drücken.</translation>
    </message>
    <message>
        <source>End this shift?</source>
        <extracomment>ssbgui/ui/advise/pages/handover_pages.py</extracomment>
        <translation>Diese Schicht beenden?</translation>
    </message>
    <message>
        <source>There are no open problems.</source>
        <extracomment>ssbgui/ui/advise/pages/handover_pages.py</extracomment>
        <translation>Es gibt keine offenen Probleme.</translation>
    </message>
    <message>
        <source>Your name</source>
        <extracomment>ssbgui/ui/advise/pages/handover_pages.py</extracomment>
        <translation>Ihr Name</translation>
    </message>
    <message>
        <source>Note for the next shift</source>
        <extracomment>ssbgui/ui/advise/pages/handover_pages.py</extracomment>
        <translation>Notiz für die nächste Schicht</translation>
    </message>
    <message>
        <source>Yes, start the next shift</source>
        <extracomment>ssbgui/ui/advise/pages/handover_pages.py</extracomment>
        <translation>Ja, nächste Schicht beginnen</translation>
    </message>
    <message>
        <source>The next shift takes over the yard and the trucks. It can&apos;t undo this shift&apos;s moves.</source>
        <extracomment>ssbgui/ui/advise/pages/handover_pages.py</extracomment>
        <translation>Die nächste Schicht übernimmt Lager und Lkw. Die Hübe dieser Schicht kann sie nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Take over</source>
        <extracomment>ssbgui/ui/advise/pages/handover_pages.py</extracomment>
        <translation>Übernehmen</translation>
    </message>
    <message numerus="yes">
        <source>{n} [file|files] from the ERP refused.</source>
        <extracomment>ssbgui/ui/advise/pages/handover_pages.py</extracomment>
        <translation>
            <numerusform>{n} Datei aus dem ERP abgelehnt.</numerusform>
            <numerusform>{n} Dateien aus dem ERP abgelehnt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Try again</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>No advice can be given.</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Kein Vorschlag möglich.</translation>
    </message>
    <message>
        <source>Fetch a bundle</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Bund holen</translation>
    </message>
    <message>
        <source>Scan or tap bundles</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Bunde scannen/antippen</translation>
    </message>
    <message>
        <source>New truck</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Neuer Lkw</translation>
    </message>
    <message>
        <source>Add a pick list</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Pickliste hinzufügen</translation>
    </message>
    <message>
        <source>Scan or type the tag of a bundle to fetch it.</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Um einen Bund zu holen, seine Kennung scannen oder eingeben.</translation>
    </message>
    <message>
        <source>Nothing is wanted.</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Kein Bund wird gesucht.</translation>
    </message>
    <message>
        <source>Show the new advice</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Neuen Vorschlag zeigen</translation>
    </message>
    <message>
        <source>Stop: the ERP has changed the advice.</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Halt: Das ERP hat den Vorschlag geändert.</translation>
    </message>
    <message>
        <source>Have you made this step already?</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Haben Sie diesen Schritt schon ausgeführt?</translation>
    </message>
    <message>
        <source>First answer the question.</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Beantworten Sie zuerst die Frage.</translation>
    </message>
    <message numerus="yes">
        <source>Arrival: {n} [bundle needs|bundles need] a place</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>
            <numerusform>Zugang: {n} Bund braucht einen Platz</numerusform>
            <numerusform>Zugang: {n} Bunde brauchen einen Platz</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Tidying: {n} [move|moves] left</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>
            <numerusform>Aufräumen: noch {n} Hub</numerusform>
            <numerusform>Aufräumen: noch {n} Hübe</numerusform>
        </translation>
    </message>
    <message>
        <source>Check stack {stack}</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Stapel {stack} prüfen</translation>
    </message>
    <message>
        <source>Stop tidying</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Aufräumen beenden</translation>
    </message>
    <message>
        <source>Nobody has seen {tag} there. Scan it to check.</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Niemand hat {tag} dort gesehen. Zur Kontrolle scannen.</translation>
    </message>
    <message numerus="yes">
        <source>All {n} put away</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>
            <numerusform>{n} eingelagert</numerusform>
            <numerusform>Alle {n} eingelagert</numerusform>
        </translation>
    </message>
    <message>
        <source>Stacks and doors</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Stapel und Tore</translation>
    </message>
    <message>
        <source>Four on an A4 sheet</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Vier je A4-Blatt</translation>
    </message>
    <message>
        <source>New numbers</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Neue Nummern</translation>
    </message>
    <message>
        <source>For bundles that have no tag</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Für Bunde ohne Kennung</translation>
    </message>
    <message>
        <source>Bundles in the yard</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Bunde im Lager</translation>
    </message>
    <message>
        <source>Their tags as barcodes</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Ihre Kennungen als Barcodes</translation>
    </message>
    <message>
        <source>Which labels are printed?</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Welche Etiketten drucken?</translation>
    </message>
    <message>
        <source>Stack</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Stapel</translation>
    </message>
    <message>
        <source>Carry this one during a stocktake</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Bei der Inventur mitnehmen</translation>
    </message>
    <message>
        <source>Labels</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Etiketten</translation>
    </message>
    <message>
        <source>Put one on each bundle that has no tag, and scan it as its tag. No number is printed twice.</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Bringen Sie an jedem Bund ohne Kennung eines an und scannen Sie es als seine Kennung. Keine Nummer wird zweimal gedruckt.</translation>
    </message>
    <message>
        <source>How many labels?</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Wie viele Etiketten?</translation>
    </message>
    <message>
        <source>Pick list</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Pickliste</translation>
    </message>
    <message>
        <source>Close or reopen a stack</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Stapel sperren/freigeben</translation>
    </message>
    <message>
        <source>Temporary floor stack</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Hilfsstapel am Boden</translation>
    </message>
    <message>
        <source>Correct the stock</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Bestand korrigieren</translation>
    </message>
    <message>
        <source>Hold or release</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Bund sperren oder freigeben</translation>
    </message>
    <message>
        <source>Stocktake</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Inventur</translation>
    </message>
    <message>
        <source>Count, labels, details</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Zählen, Etiketten, Angaben</translation>
    </message>
    <message>
        <source>Test the scanner</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Scanner testen</translation>
    </message>
    <message>
        <source>Foreman</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Meister</translation>
    </message>
    <message>
        <source>Shift, report, settings</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Schicht, Bericht, Einstellungen</translation>
    </message>
    <message>
        <source>Shift</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Schicht</translation>
    </message>
    <message>
        <source>Next shift, strategy, export</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Nächste Schicht, Strategie, Export</translation>
    </message>
    <message>
        <source>Shift report</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Schichtbericht</translation>
    </message>
    <message>
        <source>Earlier reports</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Frühere Berichte</translation>
    </message>
    <message>
        <source>What it has learned</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Was gelernt wurde</translation>
    </message>
    <message>
        <source>ERP</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>ERP</translation>
    </message>
    <message>
        <source>Exchange folder, stock</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Austauschordner, Bestand</translation>
    </message>
    <message>
        <source>Site rules</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Werksregeln</translation>
    </message>
    <message>
        <source>View</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Ansicht</translation>
    </message>
    <message>
        <source>Wall display, full screen</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Wandanzeige, Vollbild</translation>
    </message>
    <message>
        <source>Sounds</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Töne</translation>
    </message>
    <message>
        <source>This computer can&apos;t play sounds.</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Dieser Computer kann keine Töne abspielen.</translation>
    </message>
    <message>
        <source>Each scan is answered by a sound. Tap one to hear it.</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Auf jeden Scan folgt ein Ton. Zum Anhören antippen.</translation>
    </message>
    <message>
        <source>The sounds are off.</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Die Töne sind aus.</translation>
    </message>
    <message>
        <source>Right</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Richtig</translation>
    </message>
    <message>
        <source>Wrong</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Falsch</translation>
    </message>
    <message>
        <source>Switch off</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Ausschalten</translation>
    </message>
    <message>
        <source>Switch on</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Einschalten</translation>
    </message>
    <message>
        <source>The move&apos;s two stacks</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Die zwei Stapel des Hubs</translation>
    </message>
    <message>
        <source>Plan from above</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Draufsicht</translation>
    </message>
    <message>
        <source>Stack board</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Stapeltafel</translation>
    </message>
    <message>
        <source>Yard scene</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Hallenansicht</translation>
    </message>
    <message>
        <source>Leave full screen</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Vollbild beenden</translation>
    </message>
    <message>
        <source>Full screen</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Vollbild</translation>
    </message>
    <message>
        <source>On a second monitor</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Auf einem zweiten Monitor</translation>
    </message>
    <message>
        <source>Wall display</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Wandanzeige</translation>
    </message>
    <message>
        <source>What is shown under the instruction?</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Was soll unter der Anweisung stehen?</translation>
    </message>
    <message>
        <source>Print the card</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Karte drucken</translation>
    </message>
    <message>
        <source>Stock export</source>
        <extracomment>ssbgui/ui/advise/pages/opened_files.py</extracomment>
        <translation>Bestandsliste</translation>
    </message>
    <message>
        <source>Layout</source>
        <extracomment>ssbgui/ui/advise/pages/opened_files.py</extracomment>
        <translation>Belegung</translation>
    </message>
    <message>
        <source>What is in this file?</source>
        <extracomment>ssbgui/ui/advise/pages/opened_files.py</extracomment>
        <translation>Was steht in dieser Datei?</translation>
    </message>
    <message>
        <source>{name}, started {time}</source>
        <extracomment>ssbgui/ui/advise/pages/printing.py</extracomment>
        <translation>{name}, Beginn {time}</translation>
    </message>
    <message>
        <source>Minutes follow from the crane&apos;s speeds, not the clock.</source>
        <extracomment>ssbgui/ui/advise/pages/printing.py</extracomment>
        <translation>Die Minuten sind aus den Krangeschwindigkeiten berechnet, nicht gemessen.</translation>
    </message>
    <message>
        <source>Moves</source>
        <extracomment>ssbgui/ui/advise/pages/printing.py</extracomment>
        <translation>Hübe</translation>
    </message>
    <message>
        <source>Report of {name}</source>
        <extracomment>ssbgui/ui/advise/pages/report_pages.py</extracomment>
        <translation>Bericht: {name}</translation>
    </message>
    <message>
        <source>Figures</source>
        <extracomment>ssbgui/ui/advise/pages/report_pages.py</extracomment>
        <translation>Kennzahlen</translation>
    </message>
    <message>
        <source>CSV</source>
        <extracomment>ssbgui/ui/advise/pages/report_pages.py</extracomment>
        <translation>CSV</translation>
    </message>
    <message>
        <source>Excel</source>
        <extracomment>ssbgui/ui/advise/pages/report_pages.py</extracomment>
        <translation>Excel</translation>
    </message>
    <message>
        <source>Save as PDF</source>
        <extracomment>ssbgui/ui/advise/pages/report_pages.py</extracomment>
        <translation>Als PDF speichern</translation>
    </message>
    <message>
        <source>PDF</source>
        <extracomment>ssbgui/ui/advise/pages/report_pages.py</extracomment>
        <translation>PDF</translation>
    </message>
    <message>
        <source>Save as CSV</source>
        <extracomment>ssbgui/ui/advise/pages/report_pages.py</extracomment>
        <translation>Als CSV speichern</translation>
    </message>
    <message>
        <source>Adopt these times</source>
        <extracomment>ssbgui/ui/advise/pages/report_pages.py</extracomment>
        <translation>Zeiten übernehmen</translation>
    </message>
    <message numerus="yes">
        <source>It has seen {n} working [day|days], and goes on learning from each shift.</source>
        <extracomment>ssbgui/ui/advise/pages/report_pages.py</extracomment>
        <translation>
            <numerusform>Das Programm kennt {n} Arbeitstag und lernt aus jeder Schicht weiter.</numerusform>
            <numerusform>Das Programm kennt {n} Arbeitstage und lernt aus jeder Schicht weiter.</numerusform>
        </translation>
    </message>
    <message>
        <source>{strategy} advises now, and doesn&apos;t use this.</source>
        <extracomment>ssbgui/ui/advise/pages/report_pages.py</extracomment>
        <translation>Zurzeit berät „{strategy}“ und nutzt das nicht.</translation>
    </message>
    <message>
        <source>Add the past</source>
        <extracomment>ssbgui/ui/advise/pages/report_pages.py</extracomment>
        <translation>Vorgeschichte laden</translation>
    </message>
    <message>
        <source>Export the stock</source>
        <extracomment>ssbgui/ui/advise/pages/report_pages.py</extracomment>
        <translation>Bestand exportieren</translation>
    </message>
    <message>
        <source>Change them</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Regeln ändern</translation>
    </message>
    <message>
        <source>In Edit; then come back</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Unter „Bearbeiten“; dann zurückkommen</translation>
    </message>
    <message>
        <source>Warning</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>No site rule is set.</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Es ist keine Werksregel festgelegt.</translation>
    </message>
    <message>
        <source>Whole yard</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Ganzes Lager</translation>
    </message>
    <message>
        <source>Take the open yard&apos;s rules</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Regeln des offenen Lagers übernehmen</translation>
    </message>
    <message>
        <source>Use it here</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Hier verwenden</translation>
    </message>
    <message>
        <source>A copy of the yard was changed, but this shift keeps its own.</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Eine Kopie des Lagers wurde geändert, aber diese Schicht behält ihr eigenes.</translation>
    </message>
    <message>
        <source>{name} is open, but this shift keeps its own yard.</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>{name} ist geöffnet, aber diese Schicht behält ihr eigenes Lager.</translation>
    </message>
    <message>
        <source>Take its crane settings</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Kraneinstellungen übernehmen</translation>
    </message>
    <message>
        <source>What should this shift take from the open yard?</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Was soll diese Schicht aus dem offenen Lager übernehmen?</translation>
    </message>
    <message>
        <source>Merge its stock</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Bestand damit abgleichen</translation>
    </message>
    <message>
        <source>Start from another yard</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Mit anderem Lager beginnen</translation>
    </message>
    <message>
        <source>Check the stack</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Stapel prüfen</translation>
    </message>
    <message>
        <source>{tag} comes from there. Scan where you put it.</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Von dort kommt {tag}. Scannen Sie, wo Sie ihn abgelegt haben.</translation>
    </message>
    <message>
        <source>{tag} can&apos;t be put down at {place}.</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>{tag} kann hier nicht abgelegt werden: {place}.</translation>
    </message>
    <message>
        <source>{tag} comes later. Lift {right} first.</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>{tag} kommt später. Heben Sie zuerst {right}.</translation>
    </message>
    <message>
        <source>{tag} comes later. Were the moves before it made as shown?</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>{tag} kommt später. Wurden die Hübe davor wie gezeigt ausgeführt?</translation>
    </message>
    <message>
        <source>For Yes, you can also scan this label: {place}</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Für „Ja“ können Sie auch dieses Etikett scannen: {place}</translation>
    </message>
    <message>
        <source>{tag} was missing. Where is it?</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>{tag} hat gefehlt. Wo liegt er?</translation>
    </message>
    <message>
        <source>There is no move to check {tag} against.</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Es steht kein Hub an, mit dem sich {tag} abgleichen lässt.</translation>
    </message>
    <message>
        <source>If this truck is in the bay, first scan its door or press Start loading.</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Steht dieser Lkw in der Ladezone, zuerst sein Tor scannen oder „Beladen“ drücken.</translation>
    </message>
    <message>
        <source>{tag} is wanted, but lift {right} first.</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>{tag} wird gesucht, aber heben Sie zuerst {right}.</translation>
    </message>
    <message>
        <source>✗ Wrong bundle: this is {tag}. Lift {right}.</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>✗ Falscher Bund: Das ist {tag}. Heben Sie {right}.</translation>
    </message>
    <message>
        <source>✗ Wrong bundle: {tag} is on hold. Lift {right}.</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>✗ Falscher Bund: {tag} ist gesperrt. Heben Sie {right}.</translation>
    </message>
    <message>
        <source>New arrival</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Neuer Zugang</translation>
    </message>
    <message>
        <source>Found in a stack</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Im Stapel gefunden</translation>
    </message>
    <message>
        <source>Which bundle did you really move?</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Welchen Bund haben Sie wirklich bewegt?</translation>
    </message>
    <message>
        <source>You scanned {tag}, but the advice was to lift {right}.</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Sie haben {tag} gescannt, vorgeschlagen war aber {right}.</translation>
    </message>
    <message>
        <source>The scanned one</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Den gescannten</translation>
    </message>
    <message>
        <source>The advised one</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Den vorgeschlagenen</translation>
    </message>
    <message>
        <source>Neither</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Keinen</translation>
    </message>
    <message numerus="yes">
        <source>Where did you put the {n} [bundle|bundles]?</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>
            <numerusform>Wo haben Sie den {n} Bund abgelegt?</numerusform>
            <numerusform>Wo haben Sie die {n} Bunde abgelegt?</numerusform>
        </translation>
    </message>
    <message>
        <source>I moved them off</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Habe ich abgeräumt</translation>
    </message>
    <message>
        <source>It lay in the place of {tag}</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Er lag am Platz von {tag}</translation>
    </message>
    <message>
        <source>The two are swapped on record, and its move is recorded</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Beide werden im Bestand getauscht, sein Hub wird erfasst</translation>
    </message>
    <message>
        <source>I moved {tag}</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Ich habe {tag} bewegt</translation>
    </message>
    <message>
        <source>What became of the bundles on top of {tag}?</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Was ist mit den Bunden, die auf {tag} lagen?</translation>
    </message>
    <message>
        <source>No bundle has this tag.</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Kein Bund hat diese Kennung.</translation>
    </message>
    <message>
        <source>Perhaps {tag}</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Vielleicht {tag}</translation>
    </message>
    <message>
        <source>Came in</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Empfangen</translation>
    </message>
    <message>
        <source>Ended with</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Abgeschlossen mit</translation>
    </message>
    <message>
        <source>Our prefix</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Unser Präfix</translation>
    </message>
    <message>
        <source>Our suffix</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Unser Suffix</translation>
    </message>
    <message>
        <source>Remember this prefix and suffix</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Dieses Präfix und Suffix merken</translation>
    </message>
    <message>
        <source>Forget our prefix and suffix</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Unser Präfix und Suffix vergessen</translation>
    </message>
    <message>
        <source>Scan the tag of any bundle in the yard. Nothing is recorded.</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Scannen Sie irgendeinen Bund im Lager. Nichts wird erfasst.</translation>
    </message>
    <message>
        <source>Open a shift</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Schicht öffnen</translation>
    </message>
    <message>
        <source>Name the wanted bundles, and this screen gives the moves that fetch them.</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Nennen Sie die gesuchten Bunde. Dann sehen Sie hier die Hübe, mit denen Sie sie holen.</translation>
    </message>
    <message>
        <source>No shift has been started.</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Es läuft noch keine Schicht.</translation>
    </message>
    <message>
        <source>Carry on from the old shift</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Mit der alten Schicht weitermachen</translation>
    </message>
    <message>
        <source>The last shift can&apos;t be opened.</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Die letzte Schicht lässt sich nicht öffnen.</translation>
    </message>
    <message>
        <source>Next shift</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Nächste Schicht</translation>
    </message>
    <message>
        <source>Carry on from the yard as it stands</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Mit dem jetzigen Bestand weiter</translation>
    </message>
    <message>
        <source>Show in the other modes</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>In anderen Modi zeigen</translation>
    </message>
    <message>
        <source>The shift stays as it is</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Die Schicht bleibt, wie sie ist</translation>
    </message>
    <message>
        <source>Strategy</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Strategie</translation>
    </message>
    <message>
        <source>Which strategy advises?</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Welche Strategie soll beraten?</translation>
    </message>
    <message>
        <source>The new shift will not have the last one&apos;s stock, trucks or exchange folder.</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Die neue Schicht übernimmt weder Bestand noch Lkw noch Austauschordner der letzten.</translation>
    </message>
    <message>
        <source>Start a shift</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Schicht beginnen</translation>
    </message>
    <message>
        <source>Try the example plant</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Beispielwerk ausprobieren</translation>
    </message>
    <message>
        <source>With doors and trucks</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Mit Toren und Lkw</translation>
    </message>
    <message>
        <source>Lay out a new hall</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Neue Halle anlegen</translation>
    </message>
    <message>
        <source>No file is needed</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Keine Datei nötig</translation>
    </message>
    <message>
        <source>How many rows of stacks has the hall?</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Wie viele Stapelreihen hat die Halle?</translation>
    </message>
    <message>
        <source>How many stacks stand in a row?</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Wie viele Stapel stehen in einer Reihe?</translation>
    </message>
    <message>
        <source>How many tiers high may a stack be?</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Wie viele Lagen darf ein Stapel haben?</translation>
    </message>
    <message>
        <source>How many bundles lie side by side?</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Wie viele Bunde liegen nebeneinander?</translation>
    </message>
    <message>
        <source>Stacks {first} to {last}</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Stapel {first} bis {last}</translation>
    </message>
    <message>
        <source>Set its doors, distances and names in the editor first. Then come back to Advise.</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Legen Sie zuerst unter „Bearbeiten“ Tore, Abstände und Namen fest. Kommen Sie dann zu „Beraten“ zurück.</translation>
    </message>
    <message>
        <source>Open the editor</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Halle bearbeiten</translation>
    </message>
    <message>
        <source>With one truck bay at the left</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Mit einer Ladezone links</translation>
    </message>
    <message>
        <source>{name} is not saved. Replace it?</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>{name} ist nicht gespeichert. Ersetzen?</translation>
    </message>
    <message>
        <source>Replace</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>New yard</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Neues Lager</translation>
    </message>
    <message numerus="yes">
        <source>{name}: {n} [bundle|bundles]</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>
            <numerusform>{name}: {n} Bund</numerusform>
            <numerusform>{name}: {n} Bunde</numerusform>
        </translation>
    </message>
    <message>
        <source>Shifts</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Schichten</translation>
    </message>
    <message>
        <source>From a file</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Aus Datei</translation>
    </message>
    <message>
        <source>{old} was handed over. The work goes on in {name}.</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>{old} wurde übergeben. Die Arbeit geht in {name} weiter.</translation>
    </message>
    <message>
        <source>Whatever was moved since then is not in it. Check the stock before you trust its advice.</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Was seither bewegt wurde, fehlt darin. Prüfen Sie den Bestand, bevor Sie den Vorschlägen trauen.</translation>
    </message>
    <message>
        <source>Yes, carry on</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Ja, weitermachen</translation>
    </message>
    <message>
        <source>Carry on from the old shift?</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Mit der alten Schicht weitermachen?</translation>
    </message>
    <message>
        <source>It lay here</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Hier lag er</translation>
    </message>
    <message>
        <source>full</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>voll</translation>
    </message>
    <message>
        <source>Closed: reopen it</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Gesperrt: freigeben</translation>
    </message>
    <message>
        <source>Open: close it</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Offen: sperren</translation>
    </message>
    <message>
        <source>Which stack is closed or reopened?</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Welchen Stapel sperren oder freigeben?</translation>
    </message>
    <message>
        <source>Was that {tag}? Tap its slot.</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>War das {tag}? Tippen Sie seinen Platz an.</translation>
    </message>
    <message>
        <source>{other} is not on record. First say what became of {tag}.</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>{other} ist nicht erfasst. Geben Sie zuerst an, was mit {tag} ist.</translation>
    </message>
    <message>
        <source>Another stack</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Anderer Stapel</translation>
    </message>
    <message>
        <source>Or scan the bundle that lies in its place.</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Oder scannen Sie den Bund, der an seinem Platz liegt.</translation>
    </message>
    <message>
        <source>The screen has it here</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Hier ist er gebucht</translation>
    </message>
    <message>
        <source>In which stack is {tag} really?</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>In welchem Stapel liegt {tag} wirklich?</translation>
    </message>
    <message>
        <source>Choose a place yourself</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Platz selbst wählen</translation>
    </message>
    <message>
        <source>Put off the truck</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Lkw zurückstellen</translation>
    </message>
    <message>
        <source>Clear a place on the floor</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Platz am Boden frei machen</translation>
    </message>
    <message>
        <source>Reopen a stack</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Stapel freigeben</translation>
    </message>
    <message>
        <source>Dead end: lift nothing yet.</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Sackgasse: Noch nichts heben.</translation>
    </message>
    <message>
        <source>Cancel {tag}</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>{tag} stornieren</translation>
    </message>
    <message>
        <source>Empty</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Leer</translation>
    </message>
    <message>
        <source>Where in stack {stack} is {tag}? Two bundles can swap places.</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Wo in Stapel {stack} liegt {tag}? Zwei Bunde können die Plätze tauschen.</translation>
    </message>
    <message>
        <source>Tap the stack, or press ↓ and F9.</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Stapel antippen oder ↓ und F9 drücken.</translation>
    </message>
    <message>
        <source>There is no stack {stack}.</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Stapel {stack} gibt es nicht.</translation>
    </message>
    <message>
        <source>Check one stack</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Einen Stapel prüfen</translation>
    </message>
    <message>
        <source>Details of bundles</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Angaben zu Bunden</translation>
    </message>
    <message>
        <source>Material, due date, mass</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Material, Termin, Masse</translation>
    </message>
    <message>
        <source>Put a label on each stack, and count the hall. If it is empty, press Arrival.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Bringen Sie an jedem Stapel ein Etikett an und zählen Sie die Halle. Ist sie leer, drücken Sie „Zugang“.</translation>
    </message>
    <message>
        <source>No bundle is on record.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Kein Bund ist erfasst.</translation>
    </message>
    <message>
        <source>Stacks, doors, bundles</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Stapel, Tore, Bunde</translation>
    </message>
    <message>
        <source>Scan every stack</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Jeden Stapel scannen</translation>
    </message>
    <message>
        <source>Count the hall</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Halle zählen</translation>
    </message>
    <message>
        <source>differs</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>weicht ab</translation>
    </message>
    <message>
        <source>Scan the label of a stack, or tap it.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Etikett eines Stapels scannen oder Stapel antippen.</translation>
    </message>
    <message>
        <source>Every stack is counted.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Alle Stapel sind gezählt.</translation>
    </message>
    <message>
        <source>{done} of {all} done. Scan the next stack&apos;s label.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>{done} von {all} gezählt. Etikett des nächsten Stapels scannen.</translation>
    </message>
    <message>
        <source>Result</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Finding</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Befund</translation>
    </message>
    <message>
        <source>End the stocktake</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Inventur beenden</translation>
    </message>
    <message>
        <source>Carry on</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Weitermachen</translation>
    </message>
    <message>
        <source>Unexpected</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Unerwartet</translation>
    </message>
    <message>
        <source>Not counted</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Nicht gezählt</translation>
    </message>
    <message>
        <source>Count it</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Zählen</translation>
    </message>
    <message>
        <source>What lies where is a guess. Scan the stack&apos;s label, then its bundles from the bottom up.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Was wo liegt, ist nur geschätzt. Scannen Sie das Etikett des Stapels, dann seine Bunde von unten nach oben.</translation>
    </message>
    <message>
        <source>First scan the label of stack {stack}.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Scannen Sie zuerst das Etikett von Stapel {stack}.</translation>
    </message>
    <message>
        <source>Check stack {stack} before the next move.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Vor dem nächsten Hub Stapel {stack} prüfen.</translation>
    </message>
    <message>
        <source>On record</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Erfasst</translation>
    </message>
    <message>
        <source>It is as on record</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Stimmt wie erfasst</translation>
    </message>
    <message>
        <source>It is empty</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Er ist leer</translation>
    </message>
    <message>
        <source>Scanned</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Gescannt</translation>
    </message>
    <message>
        <source>Break off</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Stack {stack} is full.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Stapel {stack} ist voll.</translation>
    </message>
    <message>
        <source>Stack {stack}: scan {place}</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Stapel {stack}: {place} scannen</translation>
    </message>
    <message>
        <source>Stack done</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Stapel fertig</translation>
    </message>
    <message>
        <source>After the last bundle, scan this stack&apos;s label again, or the next one&apos;s.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Nach dem letzten Bund das Etikett dieses oder des nächsten Stapels scannen.</translation>
    </message>
    <message>
        <source>Unexpected: {tag} is not on record.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Unerwartet: {tag} ist nicht erfasst.</translation>
    </message>
    <message>
        <source>Unexpected: the record has {tag} in stack {stack}.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Unerwartet: {tag} ist in Stapel {stack} erfasst.</translation>
    </message>
    <message>
        <source>{tag} was missing.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>{tag} hat gefehlt.</translation>
    </message>
    <message>
        <source>They are not here</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Sie sind nicht hier</translation>
    </message>
    <message>
        <source>Or scan the label again</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Oder das Etikett erneut scannen</translation>
    </message>
    <message>
        <source>Not scanned: {tags}.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Nicht gescannt: {tags}.</translation>
    </message>
    <message>
        <source>Are these missing?</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Fehlen diese Bunde?</translation>
    </message>
    <message>
        <source>Scan on</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Weiter scannen</translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle was|bundles were] not scanned.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>
            <numerusform>{n} Bund wurde nicht gescannt.</numerusform>
            <numerusform>{n} Bunde wurden nicht gescannt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Plate</source>
        <extracomment>ssbgui/ui/advise/pages/truck_form.py</extracomment>
        <translation>Kennzeichen</translation>
    </message>
    <message>
        <source>Which plate?</source>
        <extracomment>ssbgui/ui/advise/pages/truck_form.py</extracomment>
        <translation>Welches Kennzeichen?</translation>
    </message>
    <message>
        <source>When does it come?</source>
        <extracomment>ssbgui/ui/advise/pages/truck_form.py</extracomment>
        <translation>Wann kommt er?</translation>
    </message>
    <message>
        <source>Add the truck</source>
        <extracomment>ssbgui/ui/advise/pages/truck_form.py</extracomment>
        <translation>Lkw anlegen</translation>
    </message>
    <message>
        <source>How many bundles of {material}? Or type the tonnes, as 5 t.</source>
        <extracomment>ssbgui/ui/advise/pages/truck_form.py</extracomment>
        <translation>Wie viele Bunde {material}? Oder Tonnen eingeben, etwa 5 t.</translation>
    </message>
    <message numerus="yes">
        <source>{n} in stock</source>
        <extracomment>ssbgui/ui/advise/pages/truck_form.py</extracomment>
        <translation>
            <numerusform>{n} im Lager</numerusform>
            <numerusform>{n} im Lager</numerusform>
        </translation>
    </message>
    <message>
        <source>Which line is taken off?</source>
        <extracomment>ssbgui/ui/advise/pages/truck_form.py</extracomment>
        <translation>Welche Position entfällt?</translation>
    </message>
    <message>
        <source>Load</source>
        <extracomment>ssbgui/ui/advise/pages/truck_form.py</extracomment>
        <translation>Ladung</translation>
    </message>
    <message numerus="yes">
        <source>{n} [line|lines]</source>
        <extracomment>ssbgui/ui/advise/pages/truck_form.py</extracomment>
        <translation>
            <numerusform>{n} Position</numerusform>
            <numerusform>{n} Positionen</numerusform>
        </translation>
    </message>
    <message>
        <source>Scan or tap its bundles, or tap a material.</source>
        <extracomment>ssbgui/ui/advise/pages/truck_form.py</extracomment>
        <translation>Seine Bunde scannen oder antippen, oder ein Material antippen.</translation>
    </message>
    <message>
        <source>Take a line off</source>
        <extracomment>ssbgui/ui/advise/pages/truck_form.py</extracomment>
        <translation>Position streichen</translation>
    </message>
    <message>
        <source>Scan the label of its door, or press Start loading.</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Etikett seines Tors scannen oder „Beladen“ drücken.</translation>
    </message>
    <message numerus="yes">
        <source>The last truck, {name}, has left with {n} [bundle|bundles].</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>
            <numerusform>Der letzte Lkw, {name}, ist mit {n} Bund abgefahren.</numerusform>
            <numerusform>Der letzte Lkw, {name}, ist mit {n} Bunden abgefahren.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put off</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Zurückstellen</translation>
    </message>
    <message>
        <source>It is not here yet</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Er ist noch nicht da</translation>
    </message>
    <message>
        <source>Another truck</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Anderer Lkw</translation>
    </message>
    <message>
        <source>Loading list</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Ladeliste</translation>
    </message>
    <message>
        <source>Start loading</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Beladen</translation>
    </message>
    <message>
        <source>Is this truck in the bay?</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Steht dieser Lkw in der Ladezone?</translation>
    </message>
    <message>
        <source>New truck. Is it in the bay?</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Neuer Lkw. Steht er in der Ladezone?</translation>
    </message>
    <message>
        <source>Send off {truck}</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>{truck} abfahren lassen</translation>
    </message>
    <message>
        <source>{truck} has {progress}: {why}.</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>{truck} hat {progress}: {why}.</translation>
    </message>
    <message>
        <source>Load this one now</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Diesen jetzt beladen</translation>
    </message>
    <message>
        <source>Send it off</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Abfahren lassen</translation>
    </message>
    <message>
        <source>Change</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>{truck} leaves with {progress} bundles. The rest of its load is cancelled.</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>{truck} fährt mit {progress} Bunden ab. Der Rest der Ladung wird storniert.</translation>
    </message>
    <message>
        <source>Send this truck off?</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Diesen Lkw abfahren lassen?</translation>
    </message>
    <message>
        <source>Loading list: {truck}</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Ladeliste: {truck}</translation>
    </message>
    <message>
        <source>On board: {progress}</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Verladen: {progress}</translation>
    </message>
    <message>
        <source>not in the yard</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>nicht im Lager</translation>
    </message>
    <message>
        <source>on board</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>verladen</translation>
    </message>
    <message>
        <source>on board, but not ordered</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>verladen, aber nicht bestellt</translation>
    </message>
    <message>
        <source>{where}, or another that matches</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>{where}, oder ein anderer passender</translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle is|bundles are] still to leave.</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>
            <numerusform>{n} Bund ist noch zu verladen.</numerusform>
            <numerusform>{n} Bunde sind noch zu verladen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Paste</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Its trucks are added</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Ihre Lkw kommen hinzu</translation>
    </message>
    <message>
        <source>One by one, on no truck</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Einzeln, ohne Lkw</translation>
    </message>
    <message>
        <source>Cancel an order</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Auftrag stornieren</translation>
    </message>
    <message>
        <source>Cancel all orders</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Alle Aufträge stornieren</translation>
    </message>
    <message numerus="yes">
        <source>{n} [load is|loads are] taken off the truck board. No bundle is moved.</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>
            <numerusform>{n} Ladung wird von der Lkw-Tafel genommen. Kein Bund wird bewegt.</numerusform>
            <numerusform>{n} Ladungen werden von der Lkw-Tafel genommen. Kein Bund wird bewegt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Yes, cancel them all</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Ja, alle stornieren</translation>
    </message>
    <message>
        <source>Cancel all orders?</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Alle Aufträge stornieren?</translation>
    </message>
    <message>
        <source>The trucks wait for the unknown bundles</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Die Lkw warten auf die unbekannten Bunde</translation>
    </message>
    <message>
        <source>Add what was found</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Gefundene hinzufügen</translation>
    </message>
    <message>
        <source>Add all of it</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Alles hinzufügen</translation>
    </message>
    <message>
        <source>Add nothing</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Nichts hinzufügen</translation>
    </message>
    <message>
        <source>Check the pick list</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Pickliste prüfen</translation>
    </message>
    <message>
        <source>Scan or type a tag</source>
        <extracomment>ssbgui/ui/advise/widgets/entry.py</extracomment>
        <translation>Kennung scannen oder eingeben</translation>
    </message>
    <message>
        <source>Scan or type</source>
        <extracomment>ssbgui/ui/advise/widgets/entry.py</extracomment>
        <translation>Scannen/eingeben</translation>
    </message>
    <message>
        <source>LIFT</source>
        <extracomment>ssbgui/ui/advise/widgets/instruction.py</extracomment>
        <translation>HEBEN</translation>
    </message>
    <message>
        <source>PUT ON</source>
        <extracomment>ssbgui/ui/advise/widgets/instruction.py</extracomment>
        <translation>ABLEGEN AUF</translation>
    </message>
    <message>
        <source>Working out the best move…</source>
        <extracomment>ssbgui/ui/advise/widgets/instruction.py</extracomment>
        <translation>Bester Hub wird berechnet…</translation>
    </message>
    <message>
        <source>to {door}</source>
        <extracomment>ssbgui/ui/advise/widgets/instruction.py</extracomment>
        <translation>nach {door}</translation>
    </message>
    <message>
        <source>in the truck bay</source>
        <extracomment>ssbgui/ui/advise/widgets/instruction.py</extracomment>
        <translation>in der Ladezone</translation>
    </message>
    <message>
        <source>NOW</source>
        <extracomment>ssbgui/ui/advise/widgets/steps.py</extracomment>
        <translation>JETZT</translation>
    </message>
    <message>
        <source>then</source>
        <extracomment>ssbgui/ui/advise/widgets/steps.py</extracomment>
        <translation>dann</translation>
    </message>
    <message>
        <source>Up</source>
        <extracomment>ssbgui/ui/advise/widgets/table_view.py</extracomment>
        <translation>Auf</translation>
    </message>
    <message>
        <source>Down</source>
        <extracomment>ssbgui/ui/advise/widgets/table_view.py</extracomment>
        <translation>Ab</translation>
    </message>
    <message>
        <source>Backspace</source>
        <extracomment>ssbgui/ui/advise/widgets/tiles.py</extracomment>
        <translation>Rücktaste</translation>
    </message>
    <message>
        <source>Clear</source>
        <extracomment>ssbgui/ui/advise/widgets/tiles.py</extracomment>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Space</source>
        <extracomment>ssbgui/ui/advise/widgets/tiles.py</extracomment>
        <translation>Leertaste</translation>
    </message>
    <message>
        <source>Page {page} of {pages}</source>
        <extracomment>ssbgui/ui/advise/widgets/tiles.py</extracomment>
        <translation>Seite {page} von {pages}</translation>
    </message>
    <message>
        <source>There are none.</source>
        <extracomment>ssbgui/ui/advise/widgets/tiles.py</extracomment>
        <translation>Keine vorhanden.</translation>
    </message>
    <message>
        <source>Nothing matches “{text}”.</source>
        <extracomment>ssbgui/ui/advise/widgets/tiles.py</extracomment>
        <translation>Kein Treffer für „{text}“.</translation>
    </message>
    <message>
        <source>Crane hours by week</source>
        <extracomment>ssbgui/ui/advise/widgets/week_chart.py</extracomment>
        <translation>Kranstunden je Woche</translation>
    </message>
    <message>
        <source>{share}% followed</source>
        <extracomment>ssbgui/ui/advise/widgets/week_chart.py</extracomment>
        <translation>{share}% befolgt</translation>
    </message>
    <message>
        <source>tier {tier}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Lage {tier}</translation>
    </message>
    <message>
        <source>left</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>links</translation>
    </message>
    <message>
        <source>right</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>rechts</translation>
    </message>
    <message>
        <source>middle</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>slot {slot}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Platz {slot}</translation>
    </message>
    <message>
        <source>tier {tier}, {slot}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Lage {tier}, {slot}</translation>
    </message>
    <message>
        <source>stack {stack}, {place}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Stapel {stack}, {place}</translation>
    </message>
    <message numerus="yes">
        <source>stack {stack}, under {n} [bundle|bundles]</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>
            <numerusform>Stapel {stack}, unter {n} Bund</numerusform>
            <numerusform>Stapel {stack}, unter {n} Bunden</numerusform>
        </translation>
    </message>
    <message>
        <source>stack {stack}, on top</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Stapel {stack}, obenauf</translation>
    </message>
    <message numerus="yes">
        <source>Wanted: {tag} in stack {stack}, under {n} [bundle|bundles]</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>
            <numerusform>Gesucht: {tag} in Stapel {stack}, unter {n} Bund</numerusform>
            <numerusform>Gesucht: {tag} in Stapel {stack}, unter {n} Bunden</numerusform>
        </translation>
    </message>
    <message>
        <source>The wanted bundle lies free.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Der gesuchte Bund liegt frei.</translation>
    </message>
    <message>
        <source>due {day}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Termin {day}</translation>
    </message>
    <message>
        <source>on hold</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>gesperrt</translation>
    </message>
    <message>
        <source>order {order}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Folgenr. {order}</translation>
    </message>
    <message>
        <source>unconfirmed</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>unbestätigt</translation>
    </message>
    <message>
        <source>{loaded} of {all} t</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>{loaded} von {all} t</translation>
    </message>
    <message>
        <source>left at {time}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>abgefahren {time}</translation>
    </message>
    <message>
        <source>about {time} left</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>noch etwa {time}</translation>
    </message>
    <message>
        <source>about {time}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>etwa {time}</translation>
    </message>
    <message>
        <source>from truck {name}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>von Lkw {name}</translation>
    </message>
    <message>
        <source>from the truck</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>vom Lkw</translation>
    </message>
    <message>
        <source>from {door}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>von {door}</translation>
    </message>
    <message>
        <source>from production</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>aus der Produktion</translation>
    </message>
    <message>
        <source>Production</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Produktion</translation>
    </message>
    <message numerus="yes">
        <source>{n} [step|steps]</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>
            <numerusform>{n} Schritt</numerusform>
            <numerusform>{n} Schritte</numerusform>
        </translation>
    </message>
    <message>
        <source>Done. {move}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Erledigt. {move}</translation>
    </message>
    <message>
        <source>✗ Truck {name} has not ordered {tag}. Put it back, and press Undo.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>✗ Lkw {name} hat {tag} nicht bestellt. Legen Sie ihn zurück und drücken Sie Rückgängig.</translation>
    </message>
    <message>
        <source>✗ Truck {name} is at {door}. If {tag} is on another, take it off and press Undo.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>✗ Lkw {name} steht an {door}. Liegt {tag} auf einem anderen, laden Sie ihn ab und drücken Sie „Rückgängig“.</translation>
    </message>
    <message>
        <source>Truck {name} is complete.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Lkw {name} ist fertig beladen.</translation>
    </message>
    <message>
        <source>{tag} has gone onto truck {name} already.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>{tag} wurde schon auf Lkw {name} verladen.</translation>
    </message>
    <message>
        <source>{tag} has gone onto a truck already.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>{tag} wurde schon verladen.</translation>
    </message>
    <message>
        <source>No stack or door of this hall has the label {label}.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Kein Stapel und kein Tor dieser Halle hat das Etikett {label}.</translation>
    </message>
    <message>
        <source>That is the label of {place}. First scan the bundle.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Das ist das Etikett von {place}. Scannen Sie zuerst den Bund.</translation>
    </message>
    <message>
        <source>✓ The right bundle. When it is down, scan that place or press Done.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>✓ Richtiger Bund. Liegt er, den Platz scannen oder „Erledigt“.</translation>
    </message>
    <message>
        <source>The scanner sent {text}. Is this {tag}?</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Der Scanner hat {text} gesendet. Ist das {tag}?</translation>
    </message>
    <message>
        <source>Yes, {tag}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Ja, {tag}</translation>
    </message>
    <message>
        <source>“{text}” is not a whole tag. Tap a match, or press ↓ and Enter.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>„{text}“ ist keine ganze Kennung. Treffer antippen oder ↓ und Eingabe drücken.</translation>
    </message>
    <message>
        <source>This is advice. It controls no crane, and the site&apos;s safety rules come first.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Das sind nur Vorschläge. Das Programm steuert keinen Kran. Die Sicherheitsregeln des Betriebs gehen vor.</translation>
    </message>
    <message>
        <source>When a new truck is named, see that it is in the bay, and press Start loading (F9).</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Wird ein neuer Lkw genannt, prüfen Sie, ob er in der Ladezone steht, und drücken Sie „Beladen“ (F9).</translation>
    </message>
    <message>
        <source>Make the move that is shown, and press Done (F9). Shift+F9 confirms the whole step.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Führen Sie den gezeigten Hub aus und drücken Sie „Erledigt“ (F9). Shift+F9 bestätigt den ganzen Schritt.</translation>
    </message>
    <message>
        <source>Or scan the bundle, and then the label of the stack or door where you put it.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Oder scannen Sie den Bund und dann das Etikett des Stapels oder Tors, wo Sie ihn abgelegt haben.</translation>
    </message>
    <message>
        <source>If you are ahead of the screen, scan the bundle that you have got to.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Sind Sie weiter als der Bildschirm, scannen Sie den Bund, bei dem Sie gerade sind.</translation>
    </message>
    <message>
        <source>If you did something else, press Put elsewhere. The rest is under More.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Haben Sie etwas anderes gemacht, drücken Sie „Anderer Platz“. Alles Weitere steht unter „Mehr“.</translation>
    </message>
    <message>
        <source>If the bundle is not where the screen says, press Not there.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Liegt der Bund nicht dort, wo es der Bildschirm sagt, drücken Sie „Nicht dort“.</translation>
    </message>
    <message>
        <source>In a list, the arrow keys pick a choice and F9 takes it. Escape goes back.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>In Listen wählen Sie mit den Pfeiltasten und bestätigen mit F9. Esc führt zurück.</translation>
    </message>
    <message>
        <source>Each step is saved before it shows as done. After a restart, the shift carries on where it was.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Jeder Schritt wird gespeichert, bevor er als erledigt erscheint. Nach einem Neustart geht die Schicht an derselben Stelle weiter.</translation>
    </message>
    <message>
        <source>Does the choice of stack matter, and by how much?</source>
        <extracomment>ssbgui/ui/compare/captions.py</extracomment>
        <translation>Wie viel macht die Wahl des Stapels aus?</translation>
    </message>
    <message numerus="yes">
        <source>{n} [run|runs] on random yards</source>
        <extracomment>ssbgui/ui/compare/captions.py</extracomment>
        <translation>
            <numerusform>{n} Lauf mit Zufallslagern</numerusform>
            <numerusform>{n} Läufe mit Zufallslagern</numerusform>
        </translation>
    </message>
    <message>
        <source>Run a study to see: it plays every strategy on the same random yards.</source>
        <extracomment>ssbgui/ui/compare/captions.py</extracomment>
        <translation>Eine Studie zeigt es: Sie testet jede Strategie mit denselben Zufallslagern.</translation>
    </message>
    <message numerus="yes">
        <source>Incomplete: {done} of {all} [run|runs].</source>
        <extracomment>ssbgui/ui/compare/captions.py</extracomment>
        <translation>
            <numerusform>Unvollständig: {done} von {all} Lauf.</numerusform>
            <numerusform>Unvollständig: {done} von {all} Läufen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} random [yard|yards] of each kind, the same for every strategy. Stacks of {tiers} × {width}. Random number: {seed}.</source>
        <extracomment>ssbgui/ui/compare/captions.py</extracomment>
        <translation>
            <numerusform>{n} Zufallslager je Art, für alle Strategien gleich. Stapel: {tiers} × {width}. Zufallszahl: {seed}.</numerusform>
            <numerusform>{n} Zufallslager je Art, für alle Strategien gleich. Stapel: {tiers} × {width}. Zufallszahl: {seed}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A new bundle arrives after each of {n} [dispatch|dispatches].</source>
        <extracomment>ssbgui/ui/compare/captions.py</extracomment>
        <translation>
            <numerusform>Nach {n} Auslagerung kommt ein neuer Bund an.</numerusform>
            <numerusform>Nach jeder der {n} Auslagerungen kommt ein neuer Bund an.</numerusform>
        </translation>
    </message>
    <message>
        <source>Search has {seconds} s for each yard.</source>
        <extracomment>ssbgui/ui/compare/captions.py</extracomment>
        <translation>„Suche“ hat {seconds} s je Lager.</translation>
    </message>
    <message>
        <source>The crane has the plant&apos;s own speeds.</source>
        <extracomment>ssbgui/ui/compare/captions.py</extracomment>
        <translation>Der Kran fährt mit den Geschwindigkeiten des Werks.</translation>
    </message>
    <message>
        <source>Compare</source>
        <extracomment>ssbgui/ui/compare/compare.py</extracomment>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Race</source>
        <extracomment>ssbgui/ui/compare/compare.py</extracomment>
        <translation>Duell</translation>
    </message>
    <message>
        <source>Study</source>
        <extracomment>ssbgui/ui/compare/compare.py</extracomment>
        <translation>Studie</translation>
    </message>
    <message>
        <source>Replay</source>
        <extracomment>ssbgui/ui/compare/compare.py</extracomment>
        <translation>Rückblick</translation>
    </message>
    <message>
        <source>Go on to Race, Study or Replay</source>
        <extracomment>ssbgui/ui/compare/compare.py</extracomment>
        <translation>Weiter zu Duell, Studie oder Rückblick</translation>
    </message>
    <message>
        <source>Race plays the open yard under two strategies. They keep in step: whichever gets a bundle out first waits for the other. One yard can go either way, so run it on many before you conclude.</source>
        <extracomment>ssbgui/ui/compare/compare.py</extracomment>
        <translation>Im Duell arbeiten zwei Strategien das aktuelle Lager ab. Sie bleiben im Gleichschritt: Wer einen Bund zuerst verladen hat, wartet auf die andere Seite. Ein einzelnes Lager kann so oder so ausgehen. Testen Sie viele, bevor Sie urteilen.</translation>
    </message>
    <message>
        <source>Study plays every strategy on the same random yards. Runs that meet a dead end are counted, and are in no average. Click a point to race one of its yards, and again for the next.</source>
        <extracomment>ssbgui/ui/compare/compare.py</extracomment>
        <translation>Die Studie testet jede Strategie mit denselben Zufallslagern. Läufe, die in einer Sackgasse enden, werden gezählt, gehen aber in keinen Mittelwert ein. Ein Klick auf einen Punkt zeigt eines seiner Lager im Duell, ein weiterer Klick das nächste.</translation>
    </message>
    <message>
        <source>Replay works through a plant&apos;s own goods in and out, as operators would and by advice. Choose the stock and the history, or the made-up example plant. Click a day to watch it.</source>
        <extracomment>ssbgui/ui/compare/compare.py</extracomment>
        <translation>Der Rückblick spielt die Ein- und Ausgänge eines Werks durch: wie Kranführer es täten, und nach Vorschlag. Wählen Sie Bestand und Verlauf oder das erfundene Beispielwerk. Klicken Sie auf einen Tag, um ihn anzusehen.</translation>
    </message>
    <message>
        <source>A made-up plant</source>
        <extracomment>ssbgui/ui/compare/compare.py</extracomment>
        <translation>Ein erfundenes Werk</translation>
    </message>
    <message>
        <source>Published Table 1 (Marolt &amp; Lerher 2018)</source>
        <extracomment>ssbgui/ui/compare/drawings.py</extracomment>
        <translation>Veröffentlichte Tabelle 1 (Marolt &amp; Lerher 2018)</translation>
    </message>
    <message>
        <source>Dead ends</source>
        <extracomment>ssbgui/ui/compare/drawings.py</extracomment>
        <translation>Sackgassen</translation>
    </message>
    <message numerus="yes">
        <source>{occupancy:g}% full: {n} [bundle|bundles] a stack</source>
        <extracomment>ssbgui/ui/compare/drawings.py</extracomment>
        <translation>
            <numerusform>{occupancy:g}% voll: {n} Bund je Stapel</numerusform>
            <numerusform>{occupancy:g}% voll: {n} Bunde je Stapel</numerusform>
        </translation>
    </message>
    <message>
        <source>Stacks</source>
        <extracomment>ssbgui/ui/compare/drawings.py</extracomment>
        <translation>Stapel</translation>
    </message>
    <message>
        <source>Each further stack:</source>
        <extracomment>ssbgui/ui/compare/drawings.py</extracomment>
        <translation>Je weiterem Stapel:</translation>
    </message>
    <message>
        <source>Trend</source>
        <extracomment>ssbgui/ui/compare/drawings.py</extracomment>
        <translation>Trend</translation>
    </message>
    <message>
        <source>± 1 standard deviation</source>
        <extracomment>ssbgui/ui/compare/drawings.py</extracomment>
        <translation>± 1 Standardabweichung</translation>
    </message>
    <message>
        <source>How many orders are known ahead</source>
        <extracomment>ssbgui/ui/compare/drawings.py</extracomment>
        <translation>Wie viele Aufträge vorab bekannt sind</translation>
    </message>
    <message numerus="yes">
        <source>{share} at {n} [stack|stacks]</source>
        <extracomment>ssbgui/ui/compare/drawings.py</extracomment>
        <translation>
            <numerusform>{share} bei {n} Stapel</numerusform>
            <numerusform>{share} bei {n} Stapeln</numerusform>
        </translation>
    </message>
    <message>
        <source>Dead ends: {shares}</source>
        <extracomment>ssbgui/ui/compare/drawings.py</extracomment>
        <translation>Sackgassen: {shares}</translation>
    </message>
    <message numerus="yes">
        <source>{n} [stack|stacks], {occupancy:g}% full</source>
        <extracomment>ssbgui/ui/compare/drawings.py</extracomment>
        <translation>
            <numerusform>{n} Stapel, {occupancy:g}% voll</numerusform>
            <numerusform>{n} Stapel, {occupancy:g}% voll</numerusform>
        </translation>
    </message>
    <message>
        <source>PNG picture</source>
        <extracomment>ssbgui/ui/compare/export.py</extracomment>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <extracomment>ssbgui/ui/compare/export.py</extracomment>
        <translation>SVG-Grafik</translation>
    </message>
    <message>
        <source>Save chart…</source>
        <extracomment>ssbgui/ui/compare/export.py</extracomment>
        <translation>Bild speichern…</translation>
    </message>
    <message>
        <source>None</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Keine</translation>
    </message>
    <message>
        <source>For this many dispatches, in a random order, a new bundle arrives after each.</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>So viele Auslagerungen in zufälliger Reihenfolge; nach jeder kommt ein neuer Bund an.</translation>
    </message>
    <message>
        <source>Such as 8, 2-20 or 4, 8, 16</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Z. B. 8 oder 2-20 oder 4, 8, 16</translation>
    </message>
    <message>
        <source>How full, %</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Füllgrad, %</translation>
    </message>
    <message>
        <source>Such as 33, 50, 67, 83</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Z. B. 33, 50, 67, 83</translation>
    </message>
    <message>
        <source>Tiers</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Lagen</translation>
    </message>
    <message>
        <source>Width</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Yards of each kind</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Lager je Art</translation>
    </message>
    <message>
        <source>Random number</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Zufallszahl</translation>
    </message>
    <message>
        <source>The same number gives the same random yards.</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Dieselbe Zahl ergibt dieselben Zufallslager.</translation>
    </message>
    <message>
        <source>Compare them all</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Alle vergleichen</translation>
    </message>
    <message>
        <source>Time to search</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Suchzeit</translation>
    </message>
    <message>
        <source>To compare how far ahead the order is known, give one number of stacks.</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Um zu vergleichen, wie weit die Reihenfolge bekannt ist, geben Sie nur eine Stapelzahl an.</translation>
    </message>
    <message>
        <source>Tiers × width</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Lagen × Breite</translation>
    </message>
    <message>
        <source>Strategies</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Strategien</translation>
    </message>
    <message>
        <source>{rate} per dispatch</source>
        <extracomment>ssbgui/ui/compare/lane.py</extracomment>
        <translation>{rate} je Auslagerung</translation>
    </message>
    <message>
        <source>Planning…</source>
        <extracomment>ssbgui/ui/compare/lane.py</extracomment>
        <translation>Planung läuft…</translation>
    </message>
    <message>
        <source>Planning was cancelled. Play carries on with it.</source>
        <extracomment>ssbgui/ui/compare/lane.py</extracomment>
        <translation>Die Planung wurde abgebrochen. „Abspielen“ setzt sie fort.</translation>
    </message>
    <message>
        <source>Dead end: {why}</source>
        <extracomment>ssbgui/ui/compare/lane.py</extracomment>
        <translation>Sackgasse: {why}</translation>
    </message>
    <message>
        <source>Finished in {time} of crane time.</source>
        <extracomment>ssbgui/ui/compare/lane.py</extracomment>
        <translation>Fertig nach {time} Kranzeit.</translation>
    </message>
    <message>
        <source>Waiting for the other crane…</source>
        <extracomment>ssbgui/ui/compare/lane.py</extracomment>
        <translation>Wartet auf den anderen Kran…</translation>
    </message>
    <message>
        <source>Minutes per dispatch</source>
        <extracomment>ssbgui/ui/compare/measured_results.py</extracomment>
        <translation>Minuten je Auslagerung</translation>
    </message>
    <message>
        <source>Metres per dispatch</source>
        <extracomment>ssbgui/ui/compare/measured_results.py</extracomment>
        <translation>Meter je Auslagerung</translation>
    </message>
    <message>
        <source>Crane time, hours</source>
        <extracomment>ssbgui/ui/compare/measured_results.py</extracomment>
        <translation>Kranzeit, Stunden</translation>
    </message>
    <message>
        <source>Travel, km</source>
        <extracomment>ssbgui/ui/compare/measured_results.py</extracomment>
        <translation>Fahrweg, km</translation>
    </message>
    <message numerus="yes">
        <source>{strategy}: {n} [stack|stacks], {occupancy:g}% full</source>
        <extracomment>ssbgui/ui/compare/measured_results.py</extracomment>
        <translation>
            <numerusform>{strategy}: {n} Stapel, {occupancy:g}% voll</numerusform>
            <numerusform>{strategy}: {n} Stapel, {occupancy:g}% voll</numerusform>
        </translation>
    </message>
    <message>
        <source>Finished runs: {finished}. Dead ends: {stuck}.</source>
        <extracomment>ssbgui/ui/compare/measured_results.py</extracomment>
        <translation>Beendete Läufe: {finished}. Sackgassen: {stuck}.</translation>
    </message>
    <message>
        <source>Published: {figure}</source>
        <extracomment>ssbgui/ui/compare/measured_results.py</extracomment>
        <translation>Veröffentlicht: {figure}</translation>
    </message>
    <message>
        <source>Study chart</source>
        <extracomment>ssbgui/ui/compare/panel.py</extracomment>
        <translation>Diagramm der Studie</translation>
    </message>
    <message>
        <source>Click a point to race one of its yards.</source>
        <extracomment>ssbgui/ui/compare/panel.py</extracomment>
        <translation>Ein Klick auf einen Punkt zeigt eines seiner Lager im Duell.</translation>
    </message>
    <message>
        <source>Left strategy</source>
        <extracomment>ssbgui/ui/compare/race.py</extracomment>
        <translation>Strategie links</translation>
    </message>
    <message>
        <source>Right strategy</source>
        <extracomment>ssbgui/ui/compare/race.py</extracomment>
        <translation>Strategie rechts</translation>
    </message>
    <message>
        <source>Scene</source>
        <extracomment>ssbgui/ui/compare/race.py</extracomment>
        <translation>Halle</translation>
    </message>
    <message>
        <source>From above</source>
        <extracomment>ssbgui/ui/compare/race.py</extracomment>
        <translation>Draufsicht</translation>
    </message>
    <message>
        <source>Board</source>
        <extracomment>ssbgui/ui/compare/race.py</extracomment>
        <translation>Tafel</translation>
    </message>
    <message>
        <source>Back to the open yard</source>
        <extracomment>ssbgui/ui/compare/race.py</extracomment>
        <translation>Zum aktuellen Lager</translation>
    </message>
    <message>
        <source>Dispatched {done} of {all}</source>
        <extracomment>ssbgui/ui/compare/race.py</extracomment>
        <translation>{done} von {all} verladen</translation>
    </message>
    <message>
        <source>Both now have the temporary stack {stack}.</source>
        <extracomment>ssbgui/ui/compare/race.py</extracomment>
        <translation>Beide haben jetzt den Hilfsstapel {stack}.</translation>
    </message>
    <message>
        <source>Crane time</source>
        <extracomment>ssbgui/ui/compare/race_bars.py</extracomment>
        <translation>Kranzeit</translation>
    </message>
    <message>
        <source>Travel</source>
        <extracomment>ssbgui/ui/compare/race_bars.py</extracomment>
        <translation>Fahrweg</translation>
    </message>
    <message>
        <source>Reshuffles so far</source>
        <extracomment>ssbgui/ui/compare/race_chart.py</extracomment>
        <translation>Umlagerungen bisher</translation>
    </message>
    <message>
        <source>Bundles dispatched</source>
        <extracomment>ssbgui/ui/compare/race_chart.py</extracomment>
        <translation>Verladene Bunde</translation>
    </message>
    <message>
        <source>A crane hour</source>
        <extracomment>ssbgui/ui/compare/replay/costs.py</extracomment>
        <translation>Eine Kranstunde</translation>
    </message>
    <message>
        <source>A truck&apos;s hour of waiting</source>
        <extracomment>ssbgui/ui/compare/replay/costs.py</extracomment>
        <translation>Eine Stunde Lkw-Wartezeit</translation>
    </message>
    <message>
        <source>Currency</source>
        <extracomment>ssbgui/ui/compare/replay/costs.py</extracomment>
        <translation>Währung</translation>
    </message>
    <message>
        <source>Advice that is followed</source>
        <extracomment>ssbgui/ui/compare/replay/costs.py</extracomment>
        <translation>Befolgte Vorschläge</translation>
    </message>
    <message>
        <source>Without your own costs, the savings are in hours.</source>
        <extracomment>ssbgui/ui/compare/replay/costs.py</extracomment>
        <translation>Ohne Ihre eigenen Kosten steht die Ersparnis in Stunden.</translation>
    </message>
    <message>
        <source>Our costs</source>
        <extracomment>ssbgui/ui/compare/replay/costs.py</extracomment>
        <translation>Unsere Kosten</translation>
    </message>
    <message>
        <source>Truck minutes</source>
        <extracomment>ssbgui/ui/compare/replay/day_chart.py</extracomment>
        <translation>Lkw-Minuten</translation>
    </message>
    <message>
        <source>Chart by day</source>
        <extracomment>ssbgui/ui/compare/replay/day_chart.py</extracomment>
        <translation>Diagramm nach Tagen</translation>
    </message>
    <message>
        <source>Back to the figures</source>
        <extracomment>ssbgui/ui/compare/replay/day_view.py</extracomment>
        <translation>Zu den Zahlen</translation>
    </message>
    <message>
        <source>Day</source>
        <extracomment>ssbgui/ui/compare/replay/day_view.py</extracomment>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Move {done} of {all}</source>
        <extracomment>ssbgui/ui/compare/replay/day_view.py</extracomment>
        <translation>Hub {done} von {all}</translation>
    </message>
    <message>
        <source>The day is done.</source>
        <extracomment>ssbgui/ui/compare/replay/day_view.py</extracomment>
        <translation>Der Tag ist geschafft.</translation>
    </message>
    <message>
        <source>Truck {name}, here since {time}</source>
        <extracomment>ssbgui/ui/compare/replay/day_view.py</extracomment>
        <translation>Lkw {name}, da seit {time}</translation>
    </message>
    <message>
        <source>A truck, here since {time}</source>
        <extracomment>ssbgui/ui/compare/replay/day_view.py</extracomment>
        <translation>Ein Lkw, da seit {time}</translation>
    </message>
    <message>
        <source>Save a page for the manager…</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Blatt für die Werksleitung…</translation>
    </message>
    <message>
        <source>Show which</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Welche?</translation>
    </message>
    <message>
        <source>Trucks known ahead</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Lkw vorher bekannt</translation>
    </message>
    <message>
        <source>How long before a truck comes do we know what it will take?</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Wie lange vor seiner Ankunft wissen wir, was ein Lkw lädt?</translation>
    </message>
    <message>
        <source>Tidy between jobs</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>In Pausen aufräumen</translation>
    </message>
    <message>
        <source>An idle crane digs out the next trucks. That counts as crane time.</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Ein freier Kran legt die Bunde für die nächsten Lkw frei. Das zählt als Kranzeit.</translation>
    </message>
    <message>
        <source>Progress</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Start again</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Neu starten</translation>
    </message>
    <message>
        <source>Trying the changes…</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Änderungen werden erprobt…</translation>
    </message>
    <message>
        <source>Replaying…</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Wird nachgespielt…</translation>
    </message>
    <message>
        <source>What would this have saved us?</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Was hätte uns das gespart?</translation>
    </message>
    <message>
        <source>The crane works through the history as operators would, and by advice.</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Der Kran arbeitet den Verlauf ab: wie Kranführer es täten, und nach Vorschlag.</translation>
    </message>
    <message>
        <source>The replay was stopped.</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Der Rückblick wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Now press “Our stock…”.</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Drücken Sie jetzt „Unser Bestand…“.</translation>
    </message>
    <message>
        <source>Now press “Our history…”.</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Drücken Sie jetzt „Unser Verlauf…“.</translation>
    </message>
    <message>
        <source>Page to print</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Blatt zum Drucken</translation>
    </message>
    <message>
        <source>Two exports from the ERP are enough</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Zwei Exporte aus dem ERP genügen</translation>
    </message>
    <message>
        <source>The stock</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Der Bestand</translation>
    </message>
    <message>
        <source>Each bundle&apos;s tag and stack, today or when the history begins.</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Kennung und Stapel jedes Bundes, heute oder zu Beginn des Verlaufs.</translation>
    </message>
    <message>
        <source>The history</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Der Verlauf</translation>
    </message>
    <message>
        <source>Some weeks of goods in and goods out: the time, in or out, the tag and the truck.</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Ein- und Ausgänge einiger Wochen: Zeit, Richtung, Kennung und Lkw.</translation>
    </message>
    <message>
        <source>Materials, customers and due dates help, and so do earlier weeks to learn from.</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Materialien, Kunden und Termine helfen, ebenso frühere Wochen zum Lernen.</translation>
    </message>
    <message>
        <source>The files stay on this computer.</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Die Dateien bleiben auf diesem Computer.</translation>
    </message>
    <message>
        <source>Results</source>
        <extracomment>ssbgui/ui/compare/replay/results.py</extracomment>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Measure</source>
        <extracomment>ssbgui/ui/compare/replay/results.py</extracomment>
        <translation>Kennzahl</translation>
    </message>
    <message>
        <source>Watch a day</source>
        <extracomment>ssbgui/ui/compare/replay/results.py</extracomment>
        <translation>Einen Tag ansehen</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <extracomment>ssbgui/ui/compare/replay/results.py</extracomment>
        <translation>Annahmen</translation>
    </message>
    <message>
        <source>Day by day</source>
        <extracomment>ssbgui/ui/compare/replay/results.py</extracomment>
        <translation>Tag für Tag</translation>
    </message>
    <message>
        <source>A year</source>
        <extracomment>ssbgui/ui/compare/replay/results.py</extracomment>
        <translation>Ein Jahr</translation>
    </message>
    <message>
        <source>What if</source>
        <extracomment>ssbgui/ui/compare/replay/results.py</extracomment>
        <translation>Was wäre, wenn</translation>
    </message>
    <message>
        <source>{first} to {last}:</source>
        <extracomment>ssbgui/ui/compare/replay/sheet.py</extracomment>
        <translation>{first} bis {last}:</translation>
    </message>
    <message>
        <source>From {files}.</source>
        <extracomment>ssbgui/ui/compare/replay/sheet.py</extracomment>
        <translation>Aus {files}.</translation>
    </message>
    <message>
        <source>No costs were given, so the savings are in hours.</source>
        <extracomment>ssbgui/ui/compare/replay/sheet.py</extracomment>
        <translation>Es sind keine Kosten angegeben, daher steht die Ersparnis in Stunden.</translation>
    </message>
    <message>
        <source>A crane hour costs {crane}, and an hour of a waiting truck {truck}. Saved hours are money only if they are put to other use.</source>
        <extracomment>ssbgui/ui/compare/replay/sheet.py</extracomment>
        <translation>Eine Kranstunde kostet {crane}, eine Stunde Lkw-Wartezeit {truck}. Gesparte Stunden sind nur dann Geld, wenn sie anders genutzt werden.</translation>
    </message>
    <message>
        <source>Example plant</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Beispielwerk</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Datei öffnen…</translation>
    </message>
    <message>
        <source>The stock or the hall was edited, and is in no file.</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Der Bestand oder die Halle wurde bearbeitet und steht in keiner Datei.</translation>
    </message>
    <message>
        <source>The open yard</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Das aktuelle Lager</translation>
    </message>
    <message>
        <source>Open a history</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Verlauf öffnen</translation>
    </message>
    <message>
        <source>Goods in and out</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Ein- und Ausgänge</translation>
    </message>
    <message>
        <source>Use the open yard, {name}</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Aktuelles Lager verwenden: {name}</translation>
    </message>
    <message>
        <source>{name} is not used. {why}</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>{name} wird nicht verwendet. {why}</translation>
    </message>
    <message>
        <source>Stock: {name}</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Bestand: {name}</translation>
    </message>
    <message>
        <source>Our stock…</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Unser Bestand…</translation>
    </message>
    <message>
        <source>History: {name}</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Verlauf: {name}</translation>
    </message>
    <message>
        <source>Our history…</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Unser Verlauf…</translation>
    </message>
    <message>
        <source>Where each bundle lies today, or lay when the history begins</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Wo jeder Bund heute liegt oder zu Beginn des Verlaufs lag</translation>
    </message>
    <message>
        <source>The ERP&apos;s list of goods in and goods out</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Die Liste der Ein- und Ausgänge aus dem ERP</translation>
    </message>
    <message>
        <source>Past: {name}</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Vorgeschichte: {name}</translation>
    </message>
    <message>
        <source>Our past…</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Vorgeschichte…</translation>
    </message>
    <message>
        <source>An earlier history, from which the advice learns</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Ein früherer Verlauf, aus dem die Beratung lernt</translation>
    </message>
    <message>
        <source>There may be no saving at all: {verdict}</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Vielleicht wird gar nichts gespart: {verdict}</translation>
    </message>
    <message>
        <source>That saves about {amount} a year.</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Das spart etwa {amount} im Jahr.</translation>
    </message>
    <message>
        <source>That costs about {amount} more a year.</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Das kostet etwa {amount} mehr im Jahr.</translation>
    </message>
    <message>
        <source>{text} Under other assumptions, the saving is {least} to {most}.</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>{text} Unter anderen Annahmen beträgt die Ersparnis {least} bis {most}.</translation>
    </message>
    <message>
        <source>A truck waits</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Ein Lkw wartet</translation>
    </message>
    <message>
        <source>Where the time went</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Wo die Zeit blieb</translation>
    </message>
    <message>
        <source>The whole day</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Der ganze Tag</translation>
    </message>
    <message>
        <source>It meets a dead end.</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Führt in eine Sackgasse.</translation>
    </message>
    <message>
        <source>Saved in a year</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Gespart im Jahr</translation>
    </message>
    <message>
        <source>Truck hours</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Lkw-Stunden</translation>
    </message>
    <message>
        <source>Money</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Geld</translation>
    </message>
    <message>
        <source>As it is</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Wie es ist</translation>
    </message>
    <message>
        <source>Without advice</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Ohne Beratung</translation>
    </message>
    <message>
        <source>With advice</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Mit Beratung</translation>
    </message>
    <message>
        <source>saved a year</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>gespart im Jahr</translation>
    </message>
    <message>
        <source>What the advice has learned: {lines}</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Was die Beratung gelernt hat: {lines}</translation>
    </message>
    <message>
        <source>Each change is made alone. The crane&apos;s hours and a truck&apos;s wait are those of the history. Savings are against a skilled operator in the hall as it is. A difference of a few percent may be chance.</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Jede Änderung wird einzeln erprobt. Kranstunden und Lkw-Wartezeit gelten für den Verlauf. Die Ersparnis gilt gegenüber einem erfahrenen Kranführer in der jetzigen Halle. Wenige Prozent Unterschied können Zufall sein.</translation>
    </message>
    <message>
        <source>{hours} crane hours</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>{hours} Kranstunden</translation>
    </message>
    <message>
        <source>Study table</source>
        <extracomment>ssbgui/ui/compare/report.py</extracomment>
        <translation>Tabelle der Studie</translation>
    </message>
    <message numerus="yes">
        <source>Run this on {n} yards</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>
            <numerusform>Mit {n} Lager testen</numerusform>
            <numerusform>Mit {n} Lagern testen</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a temporary stack</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>Hilfsstapel anlegen</translation>
    </message>
    <message>
        <source>Open a pick list or a random yard, or let bundles arrive.</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>Öffnen Sie eine Pickliste oder ein Zufallslager, oder schalten Sie Zugänge ein.</translation>
    </message>
    <message>
        <source>Nothing in this yard is ordered.</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>In diesem Lager gibt es keinen Auftrag.</translation>
    </message>
    <message>
        <source>Both cranes fetch the same bundles. Only the choice of stack differs.</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>Beide Krane holen dieselben Bunde. Nur die Wahl des Stapels ist anders.</translation>
    </message>
    <message>
        <source>Which needs less crane time? Press Play.</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>Wer braucht weniger Kranzeit? Drücken Sie „Abspielen“.</translation>
    </message>
    <message>
        <source>Which needs fewer reshuffles? Press Play.</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>Wer muss weniger umlagern? Drücken Sie „Abspielen“.</translation>
    </message>
    <message>
        <source>{strategy} has met a dead end.</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>{strategy} ist in eine Sackgasse geraten.</translation>
    </message>
    <message>
        <source>Level so far.</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>Bisher gleichauf.</translation>
    </message>
    <message>
        <source>{strategy} leads by {time} of crane time.</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>{strategy} führt mit {time} weniger Kranzeit.</translation>
    </message>
    <message numerus="yes">
        <source>{strategy} leads by {n} [reshuffle|reshuffles], and by {time} of crane time.</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>
            <numerusform>{strategy} führt mit {n} Umlagerung und {time} Kranzeit weniger.</numerusform>
            <numerusform>{strategy} führt mit {n} Umlagerungen und {time} Kranzeit weniger.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{strategy} leads by {n} [reshuffle|reshuffles], but is {time} behind in crane time.</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>
            <numerusform>{strategy} führt mit {n} Umlagerung weniger, braucht aber {time} mehr Kranzeit.</numerusform>
            <numerusform>{strategy} führt mit {n} Umlagerungen weniger, braucht aber {time} mehr Kranzeit.</numerusform>
        </translation>
    </message>
    <message>
        <source>{unit}: mean ± standard deviation of the finished runs.</source>
        <extracomment>ssbgui/ui/compare/sheets.py</extracomment>
        <translation>{unit}: Mittelwert ± Standardabweichung der beendeten Läufe.</translation>
    </message>
    <message>
        <source>In brackets: the mean in the published Table 1 (Marolt &amp; Lerher 2018).</source>
        <extracomment>ssbgui/ui/compare/sheets.py</extracomment>
        <translation>In Klammern: Mittelwert der veröffentlichten Tabelle 1 (Marolt &amp; Lerher 2018).</translation>
    </message>
    <message>
        <source>For savings, choose at least two strategies.</source>
        <extracomment>ssbgui/ui/compare/sheets.py</extracomment>
        <translation>Für die Ersparnis wählen Sie mindestens zwei Strategien.</translation>
    </message>
    <message>
        <source>{strategy} needs more</source>
        <extracomment>ssbgui/ui/compare/sheets.py</extracomment>
        <translation>{strategy} braucht mehr</translation>
    </message>
    <message>
        <source>{strategy} saves</source>
        <extracomment>ssbgui/ui/compare/sheets.py</extracomment>
        <translation>{strategy} spart</translation>
    </message>
    <message>
        <source>Beside each ratio is its 95% confidence interval, from the yards that both finished. The paper&apos;s Table 2 gives the first ratio. Averages leave out the kinds of yard that mostly end in a dead end.</source>
        <extracomment>ssbgui/ui/compare/sheets.py</extracomment>
        <translation>Neben jedem Verhältnis steht sein 95%-Konfidenzintervall, aus den Lagern, die beide beendet haben. Tabelle 2 des Fachartikels nennt das erste Verhältnis. Arten von Lagern, die meist in einer Sackgasse enden, zählen im Mittel nicht mit.</translation>
    </message>
    <message>
        <source>{share} dead ends</source>
        <extracomment>ssbgui/ui/compare/sheets.py</extracomment>
        <translation>{share} Sackgassen</translation>
    </message>
    <message>
        <source>On average</source>
        <extracomment>ssbgui/ui/compare/sheets.py</extracomment>
        <translation>Im Mittel</translation>
    </message>
    <message>
        <source>{low} to {high}</source>
        <extracomment>ssbgui/ui/compare/sheets.py</extracomment>
        <translation>{low} bis {high}</translation>
    </message>
    <message>
        <source>{occupancy:g}% full</source>
        <extracomment>ssbgui/ui/compare/sheets.py</extracomment>
        <translation>{occupancy:g}% voll</translation>
    </message>
    <message numerus="yes">
        <source>{n} [stack|stacks]</source>
        <extracomment>ssbgui/ui/compare/sheets.py</extracomment>
        <translation>
            <numerusform>{n} Stapel</numerusform>
            <numerusform>{n} Stapel</numerusform>
        </translation>
    </message>
    <message>
        <source>Charts</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Averages</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Mittelwerte</translation>
    </message>
    <message>
        <source>Savings</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Ersparnis</translation>
    </message>
    <message>
        <source>Means and deviations, as in the paper&apos;s Table 1</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Mittelwerte und Abweichungen, wie in Tabelle 1 des Fachartikels</translation>
    </message>
    <message>
        <source>The advantage over the first strategy</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Vorteil gegenüber der ersten Strategie</translation>
    </message>
    <message>
        <source>The paper&apos;s figures</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Zahlen des Artikels</translation>
    </message>
    <message>
        <source>The reshuffles that the paper gives for its two strategies, on 6 × 3 stacks</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Die Umlagerungen, die der Fachartikel für seine zwei Strategien nennt, bei Stapeln von 6 × 3</translation>
    </message>
    <message>
        <source>Save table…</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Tabelle speichern…</translation>
    </message>
    <message>
        <source>Run the paper&apos;s study</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Studie des Artikels starten</translation>
    </message>
    <message>
        <source>What is knowing the order worth?</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Was bringt Vorwissen?</translation>
    </message>
    <message>
        <source>Run with these settings</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Mit diesen Werten starten</translation>
    </message>
    <message numerus="yes">
        <source>{runs} [run|runs], {time}.</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>
            <numerusform>{runs} Lauf, {time}.</numerusform>
            <numerusform>{runs} Läufe, {time}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{done} of {all} [run|runs], {time} left.</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>
            <numerusform>{done} von {all} Lauf, noch {time}.</numerusform>
            <numerusform>{done} von {all} Läufen, noch {time}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stopped after {done} of {all} [run|runs].</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>
            <numerusform>Nach {done} von {all} Lauf gestoppt.</numerusform>
            <numerusform>Nach {done} von {all} Läufen gestoppt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{all} [run|runs] took {seconds} s.</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>
            <numerusform>{all} Lauf in {seconds} s.</numerusform>
            <numerusform>{all} Läufe in {seconds} s.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>From the study: yard {number} of {all} with {n} [stack|stacks], {occupancy:g}% full (random number {seed}).</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>
            <numerusform>Aus der Studie: Lager {number} von {all} mit {n} Stapel, {occupancy:g} % voll (Zufallszahl {seed}).</numerusform>
            <numerusform>Aus der Studie: Lager {number} von {all} mit {n} Stapeln, {occupancy:g} % voll (Zufallszahl {seed}).</numerusform>
        </translation>
    </message>
    <message>
        <source>CSV table</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>CSV-Tabelle</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>Double-click or press Enter to race one of these yards.</source>
        <extracomment>ssbgui/ui/compare/table.py</extracomment>
        <translation>Doppelklick oder Eingabe zeigt eines dieser Lager im Duell.</translation>
    </message>
    <message>
        <source>Find a tag</source>
        <extracomment>ssbgui/ui/editor/bundle_list.py</extracomment>
        <translation>Kennung suchen</translation>
    </message>
    <message>
        <source>New detail column</source>
        <extracomment>ssbgui/ui/editor/bundle_list.py</extracomment>
        <translation>Neue Detailspalte</translation>
    </message>
    <message>
        <source>Add the column</source>
        <extracomment>ssbgui/ui/editor/bundle_list.py</extracomment>
        <translation>Spalte anlegen</translation>
    </message>
    <message>
        <source>Remove the bundle</source>
        <extracomment>ssbgui/ui/editor/bundle_panel.py</extracomment>
        <translation>Bund entfernen</translation>
    </message>
    <message>
        <source>Click a bundle to change it, or drag it to another stack.</source>
        <extracomment>ssbgui/ui/editor/bundle_panel.py</extracomment>
        <translation>Klicken Sie einen Bund an, um ihn zu ändern, oder ziehen Sie ihn auf einen anderen Stapel.</translation>
    </message>
    <message>
        <source>Bundle</source>
        <extracomment>ssbgui/ui/editor/bundle_panel.py</extracomment>
        <translation>Bund</translation>
    </message>
    <message>
        <source>Remove {tag}</source>
        <extracomment>ssbgui/ui/editor/bundle_panel.py</extracomment>
        <translation>{tag} entfernen</translation>
    </message>
    <message>
        <source>“{value}” is not a whole number.</source>
        <extracomment>ssbgui/ui/editor/cell_edits.py</extracomment>
        <translation>„{value}“ ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>Change {tag}</source>
        <extracomment>ssbgui/ui/editor/cell_edits.py</extracomment>
        <translation>{tag} ändern</translation>
    </message>
    <message>
        <source>Tag of the next bundle</source>
        <extracomment>ssbgui/ui/editor/count_panel.py</extracomment>
        <translation>Kennung des nächsten Bundes</translation>
    </message>
    <message>
        <source>Its order number</source>
        <extracomment>ssbgui/ui/editor/count_panel.py</extracomment>
        <translation>Seine Folgenummer</translation>
    </message>
    <message>
        <source>Order</source>
        <extracomment>ssbgui/ui/editor/count_panel.py</extracomment>
        <translation>Folgenr.</translation>
    </message>
    <message>
        <source>Enter adds the tag. A dash leaves a gap. Enter on an empty line goes to the next stack.</source>
        <extracomment>ssbgui/ui/editor/count_panel.py</extracomment>
        <translation>Eingabe übernimmt die Kennung. Ein Strich lässt eine Lücke. Eingabe im leeren Feld führt zum nächsten Stapel.</translation>
    </message>
    <message>
        <source>Add the bundle</source>
        <extracomment>ssbgui/ui/editor/count_panel.py</extracomment>
        <translation>Bund hinzufügen</translation>
    </message>
    <message>
        <source>Type in tags, from the bottom</source>
        <extracomment>ssbgui/ui/editor/count_panel.py</extracomment>
        <translation>Kennungen eingeben, von unten</translation>
    </message>
    <message>
        <source>Next: {place}</source>
        <extracomment>ssbgui/ui/editor/count_panel.py</extracomment>
        <translation>Als Nächstes: {place}</translation>
    </message>
    <message>
        <source>Add stack {stack}</source>
        <extracomment>ssbgui/ui/editor/count_panel.py</extracomment>
        <translation>Stapel {stack} anlegen</translation>
    </message>
    <message>
        <source>Add {tag}</source>
        <extracomment>ssbgui/ui/editor/count_panel.py</extracomment>
        <translation>{tag} hinzufügen</translation>
    </message>
    <message>
        <source>Steel needs a way in and a way out.</source>
        <extracomment>ssbgui/ui/editor/door_edits.py</extracomment>
        <translation>Der Stahl braucht einen Weg hinein und einen hinaus.</translation>
    </message>
    <message>
        <source>Name</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Name</translation>
    </message>
    <message>
        <source>Truck bay</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Ladezone</translation>
    </message>
    <message>
        <source>Used for</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Genutzt für</translation>
    </message>
    <message>
        <source>Add a door</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Tor anlegen</translation>
    </message>
    <message>
        <source>Remove the door</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Tor entfernen</translation>
    </message>
    <message>
        <source>Bay</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Rampe</translation>
    </message>
    <message>
        <source>Rail</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Gleis</translation>
    </message>
    <message>
        <source>Mill</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Walzwerk</translation>
    </message>
    <message>
        <source>Saw</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Säge</translation>
    </message>
    <message>
        <source>Doors</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Tore</translation>
    </message>
    <message>
        <source>Unless a list says otherwise: from {start}, to {end}.</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Wenn keine Liste etwas anderes sagt: von {start} nach {end}.</translation>
    </message>
    <message>
        <source>Change a door</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Tor ändern</translation>
    </message>
    <message>
        <source>Every change is the open yard at once, and can be undone. Save it to keep it.</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Jede Änderung gilt sofort für das aktuelle Lager und lässt sich rückgängig machen. Speichern Sie, um sie zu behalten.</translation>
    </message>
    <message>
        <source>To enter a paper count, type each tag and Enter, from the bottom up and from the left.</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>So erfassen Sie eine Zählliste: jede Kennung tippen und Eingabe drücken, von unten nach oben und von links nach rechts.</translation>
    </message>
    <message>
        <source>Tab leads to the order number. Page Up and Page Down go to another stack.</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Tab führt zur Folgenummer. Bild auf und Bild ab wechseln den Stapel.</translation>
    </message>
    <message>
        <source>On the floor plan, the arrow keys move the selection, and further with Shift.</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Im Hallenplan verschieben die Pfeiltasten die Auswahl, mit Umschalt in größeren Schritten.</translation>
    </message>
    <message>
        <source>Paste takes a table with headings, or grids of order numbers, from a spreadsheet.</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>„Einfügen“ übernimmt aus einer Tabellenkalkulation eine Tabelle mit Überschriften oder Raster mit Folgenummern.</translation>
    </message>
    <message>
        <source>Apply a pick list</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Pickliste anwenden</translation>
    </message>
    <message>
        <source>Redo</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Add a stack</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Neuer Stapel</translation>
    </message>
    <message>
        <source>Paste…</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Einfügen…</translation>
    </message>
    <message>
        <source>Pick list…</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Pickliste…</translation>
    </message>
    <message>
        <source>Export…</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Watch this yard</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Lager ansehen</translation>
    </message>
    <message>
        <source>Floor plan, list of bundles or site rules</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Hallenplan, Bundliste oder Werksregeln</translation>
    </message>
    <message>
        <source>Floor plan</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Hallenplan</translation>
    </message>
    <message>
        <source>List of bundles</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Bundliste</translation>
    </message>
    <message>
        <source>Type in tags</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Kennungen eingeben</translation>
    </message>
    <message>
        <source>Rename the stack</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Stapel umbenennen</translation>
    </message>
    <message>
        <source>Undo: {change}</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Rückgängig: {change}</translation>
    </message>
    <message>
        <source>Redo: {change}</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Wiederholen: {change}</translation>
    </message>
    <message numerus="yes">
        <source>Site rules: broken in {n} [stack|stacks]</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>
            <numerusform>Werksregeln: in {n} Stapel verletzt</numerusform>
            <numerusform>Werksregeln: in {n} Stapeln verletzt</numerusform>
        </translation>
    </message>
    <message>
        <source>Stacks {one} and {other} would overlap.</source>
        <extracomment>ssbgui/ui/editor/floor_edits.py</extracomment>
        <translation>Die Stapel {one} und {other} würden sich überschneiden.</translation>
    </message>
    <message>
        <source>Stack {stack} and {door} would overlap.</source>
        <extracomment>ssbgui/ui/editor/floor_edits.py</extracomment>
        <translation>Stapel {stack} und {door} würden sich überschneiden.</translation>
    </message>
    <message>
        <source>Stack {stack} and the truck bay would overlap.</source>
        <extracomment>ssbgui/ui/editor/floor_edits.py</extracomment>
        <translation>Stapel {stack} und die Ladezone würden sich überschneiden.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle|bundles] would not fit, such as {tag} in stack {stack}, tier {tier}, slot {slot}.</source>
        <extracomment>ssbgui/ui/editor/floor_edits.py</extracomment>
        <translation>
            <numerusform>{n} Bund hätte keinen Platz: {tag} in Stapel {stack}, Lage {tier}, Platz {slot}.</numerusform>
            <numerusform>{n} Bunde hätten keinen Platz, z. B. {tag} in Stapel {stack}, Lage {tier}, Platz {slot}.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is already a stack {stack}.</source>
        <extracomment>ssbgui/ui/editor/floor_edits.py</extracomment>
        <translation>Stapel {stack} gibt es schon.</translation>
    </message>
    <message>
        <source>{metres} m</source>
        <extracomment>ssbgui/ui/editor/floor_painter.py</extracomment>
        <translation>{metres} m</translation>
    </message>
    <message>
        <source>Bridge ↔ x   Trolley ↕ y</source>
        <extracomment>ssbgui/ui/editor/floor_painter.py</extracomment>
        <translation>Brücke ↔ x   Katze ↕ y</translation>
    </message>
    <message>
        <source>Drag the stacks and the doors to where they stand.</source>
        <extracomment>ssbgui/ui/editor/floor_plan.py</extracomment>
        <translation>Ziehen Sie die Stapel und die Tore an ihren Standort.</translation>
    </message>
    <message>
        <source>Arrange in rows</source>
        <extracomment>ssbgui/ui/editor/floor_plan.py</extracomment>
        <translation>In Reihen ordnen</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <extracomment>ssbgui/ui/editor/floor_plan.py</extracomment>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <extracomment>ssbgui/ui/editor/floor_plan.py</extracomment>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Fit the whole yard</source>
        <extracomment>ssbgui/ui/editor/floor_plan.py</extracomment>
        <translation>Ganzes Lager zeigen</translation>
    </message>
    <message>
        <source>Move on the floor</source>
        <extracomment>ssbgui/ui/editor/floor_plan.py</extracomment>
        <translation>Im Hallenplan verschieben</translation>
    </message>
    <message>
        <source>Paste grids of order numbers</source>
        <extracomment>ssbgui/ui/editor/grid_dialog.py</extracomment>
        <translation>Raster mit Folgenummern einfügen</translation>
    </message>
    <message>
        <source>Use these stacks</source>
        <extracomment>ssbgui/ui/editor/grid_dialog.py</extracomment>
        <translation>Stapel übernehmen</translation>
    </message>
    <message>
        <source>Grids</source>
        <extracomment>ssbgui/ui/editor/grid_dialog.py</extracomment>
        <translation>Raster</translation>
    </message>
    <message>
        <source>These stacks</source>
        <extracomment>ssbgui/ui/editor/grid_dialog.py</extracomment>
        <translation>Diese Stapel</translation>
    </message>
    <message>
        <source>replace the yard&apos;s stacks</source>
        <extracomment>ssbgui/ui/editor/grid_dialog.py</extracomment>
        <translation>ersetzen die bisherigen</translation>
    </message>
    <message>
        <source>are added to the yard</source>
        <extracomment>ssbgui/ui/editor/grid_dialog.py</extracomment>
        <translation>kommen zum Lager hinzu</translation>
    </message>
    <message>
        <source>One grid for each stack, with its top tier in the top row. Zero, less or blank is an empty slot.</source>
        <extracomment>ssbgui/ui/editor/grid_dialog.py</extracomment>
        <translation>Ein Raster je Stapel, die oberste Lage in der obersten Zeile. Null, eine negative Zahl oder kein Eintrag ist ein freier Platz.</translation>
    </message>
    <message>
        <source>The yard appears here as soon as it can be read.</source>
        <extracomment>ssbgui/ui/editor/grid_dialog.py</extracomment>
        <translation>Das Lager erscheint hier, sobald es lesbar ist.</translation>
    </message>
    <message>
        <source>Do it, and lower those above</source>
        <extracomment>ssbgui/ui/editor/panel.py</extracomment>
        <translation>Trotzdem, obere absenken</translation>
    </message>
    <message>
        <source>“{value}” is not a number of days.</source>
        <extracomment>ssbgui/ui/editor/rule_edits.py</extracomment>
        <translation>„{value}“ ist keine Anzahl von Tagen.</translation>
    </message>
    <message>
        <source>For example: {example}</source>
        <extracomment>ssbgui/ui/editor/rules_panel.py</extracomment>
        <translation>Zum Beispiel: {example}</translation>
    </message>
    <message>
        <source>Broken now</source>
        <extracomment>ssbgui/ui/editor/rules_panel.py</extracomment>
        <translation>Derzeit verletzt</translation>
    </message>
    <message>
        <source>e.g. {example}</source>
        <extracomment>ssbgui/ui/editor/rules_panel.py</extracomment>
        <translation>z. B. {example}</translation>
    </message>
    <message>
        <source>Maximum age in days</source>
        <extracomment>ssbgui/ui/editor/rules_panel.py</extracomment>
        <translation>Höchstalter in Tagen</translation>
    </message>
    <message>
        <source>Older bundles are the first to fill an order for their material.</source>
        <extracomment>ssbgui/ui/editor/rules_panel.py</extracomment>
        <translation>Ältere Bunde werden für einen Auftrag über ihr Material zuerst genommen.</translation>
    </message>
    <message>
        <source>Site rules of each stack</source>
        <extracomment>ssbgui/ui/editor/rules_panel.py</extracomment>
        <translation>Werksregeln je Stapel</translation>
    </message>
    <message>
        <source>To set many stacks at once, select their cells and type. A blank means no rule.</source>
        <extracomment>ssbgui/ui/editor/rules_panel.py</extracomment>
        <translation>Für mehrere Stapel auf einmal: Zellen markieren und tippen. Leer heißt keine Regel.</translation>
    </message>
    <message>
        <source>Change a site rule</source>
        <extracomment>ssbgui/ui/editor/rules_panel.py</extracomment>
        <translation>Werksregel ändern</translation>
    </message>
    <message>
        <source>Storage</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Lagerart</translation>
    </message>
    <message>
        <source>Frame</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Gestell</translation>
    </message>
    <message>
        <source>Floor</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Boden</translation>
    </message>
    <message>
        <source>All stacks</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Alle Stapel</translation>
    </message>
    <message>
        <source>Change the storage kind</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Lagerart ändern</translation>
    </message>
    <message>
        <source>Change the size of the stacks</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Stapelgröße ändern</translation>
    </message>
    <message>
        <source>m/min</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>m/min</translation>
    </message>
    <message>
        <source>Bridge</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Brücke</translation>
    </message>
    <message>
        <source>Trolley</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Katze</translation>
    </message>
    <message>
        <source>Hoist</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Hubwerk</translation>
    </message>
    <message>
        <source>Hooking</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Anschlagen</translation>
    </message>
    <message>
        <source>Tier height</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Lagenhöhe</translation>
    </message>
    <message>
        <source>Crane time is worked out from these. Enter your own crane&apos;s figures.</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Daraus wird die Kranzeit berechnet. Tragen Sie die Werte Ihres Krans ein.</translation>
    </message>
    <message>
        <source>Crane</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Kran</translation>
    </message>
    <message>
        <source>Change the crane</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Kran ändern</translation>
    </message>
    <message>
        <source>Along the hall</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Längs zur Halle</translation>
    </message>
    <message>
        <source>Across the hall</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Quer zur Halle</translation>
    </message>
    <message>
        <source>Name of the stack</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Name des Stapels</translation>
    </message>
    <message>
        <source>Closed</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Bundles can be taken from a closed stack, but none is put on it.</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Von einem gesperrten Stapel werden Bunde geholt, aber keine darauf abgelegt.</translation>
    </message>
    <message>
        <source>Its places are unconfirmed</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Plätze unbestätigt</translation>
    </message>
    <message>
        <source>Advise has the stack checked before anything is lifted from it.</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>„Beraten“ lässt den Stapel prüfen, bevor etwas davon gehoben wird.</translation>
    </message>
    <message>
        <source>Remove the stack</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Stapel entfernen</translation>
    </message>
    <message>
        <source>Previous stack</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Stapel zurück</translation>
    </message>
    <message>
        <source>Next stack</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Stapel weiter</translation>
    </message>
    <message>
        <source>Rename stack {stack}</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Stapel {stack} umbenennen</translation>
    </message>
    <message>
        <source>Change the width of stack {stack}</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Breite von Stapel {stack} ändern</translation>
    </message>
    <message>
        <source>Close or open stack {stack}</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Stapel {stack} sperren oder freigeben</translation>
    </message>
    <message numerus="yes">
        <source>Remove stack {stack} and the {n} [bundle|bundles] in it?</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>
            <numerusform>Stapel {stack} samt {n} Bund entfernen?</numerusform>
            <numerusform>Stapel {stack} samt {n} Bunden entfernen?</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove stack {stack}</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Stapel {stack} entfernen</translation>
    </message>
    <message>
        <source>“{text}” has a line break or a control character in it.</source>
        <extracomment>ssbgui/ui/editor/typed.py</extracomment>
        <translation>„{text}“ enthält einen Zeilenumbruch oder ein Steuerzeichen.</translation>
    </message>
    <message>
        <source>Open a layout</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>Belegung öffnen</translation>
    </message>
    <message>
        <source>Layouts</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>Belegungen</translation>
    </message>
    <message>
        <source>Reading {name}…</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>{name} wird gelesen…</translation>
    </message>
    <message>
        <source>Show the file</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>Datei zeigen</translation>
    </message>
    <message>
        <source>{name} was not opened.</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>{name} wurde nicht geöffnet.</translation>
    </message>
    <message>
        <source>Show the file and its faults</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>Datei und Fehler zeigen</translation>
    </message>
    <message>
        <source>Export the layout</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>Belegung exportieren</translation>
    </message>
    <message>
        <source>Move sheet to print</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>Hubliste zum Drucken</translation>
    </message>
    <message>
        <source>Export the moves</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>Hübe exportieren</translation>
    </message>
    <message>
        <source>{name} moves</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>{name} Hubliste</translation>
    </message>
    <message>
        <source>Save a blank template</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>Leere Vorlage speichern</translation>
    </message>
    <message>
        <source>yard template</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>Lagervorlage</translation>
    </message>
    <message>
        <source>Writing {name}…</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>{name} wird gespeichert…</translation>
    </message>
    <message>
        <source>Exported {name}.</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>{name} wurde exportiert.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>Text encoding</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Zeichensatz</translation>
    </message>
    <message>
        <source>Headings in row</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Kopfzeile</translation>
    </message>
    <message>
        <source>No headings</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Keine Kopfzeile</translation>
    </message>
    <message>
        <source>together with</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>zusammen mit</translation>
    </message>
    <message>
        <source>Which column holds what</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Was steht in welcher Spalte</translation>
    </message>
    <message>
        <source>Main columns</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Hauptspalten</translation>
    </message>
    <message>
        <source>Details</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Details</translation>
    </message>
    <message>
        <source>Choose…</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Part of another column</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Teil einer anderen Spalte</translation>
    </message>
    <message>
        <source>No further column</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Keine weitere Spalte</translation>
    </message>
    <message>
        <source>None: nothing is ordered</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Keine: ohne Aufträge</translation>
    </message>
    <message>
        <source>None: it is guessed</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Keine: wird geschätzt</translation>
    </message>
    <message>
        <source>No column</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Keine Spalte</translation>
    </message>
    <message>
        <source>Automatic</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Central European (Windows)</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Mitteleuropäisch (Windows)</translation>
    </message>
    <message>
        <source>Western (Windows)</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Westlich (Windows)</translation>
    </message>
    <message>
        <source>Central European (ISO)</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Mitteleuropäisch (ISO)</translation>
    </message>
    <message>
        <source>Central European (DOS)</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Mitteleuropäisch (DOS)</translation>
    </message>
    <message>
        <source>Western (DOS)</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Westlich (DOS)</translation>
    </message>
    <message>
        <source>Western (Mac)</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Westlich (Mac)</translation>
    </message>
    <message>
        <source>Cyrillic (Windows)</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Kyrillisch (Windows)</translation>
    </message>
    <message>
        <source>Turkish (Windows)</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Türkisch (Windows)</translation>
    </message>
    <message>
        <source>Baltic (Windows)</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Baltisch (Windows)</translation>
    </message>
    <message>
        <source>Open with a preview…</source>
        <extracomment>ssbgui/ui/files/documents.py</extracomment>
        <translation>Mit Vorschau öffnen…</translation>
    </message>
    <message>
        <source>{name} has changes that are not saved.</source>
        <extracomment>ssbgui/ui/files/documents.py</extracomment>
        <translation>Die Änderungen an {name} sind nicht gespeichert.</translation>
    </message>
    <message>
        <source>Discard the changes</source>
        <extracomment>ssbgui/ui/files/documents.py</extracomment>
        <translation>Änderungen verwerfen</translation>
    </message>
    <message>
        <source>ssbgui layout</source>
        <extracomment>ssbgui/ui/files/documents.py</extracomment>
        <translation>ssbgui-Belegung</translation>
    </message>
    <message>
        <source>Save the layout</source>
        <extracomment>ssbgui/ui/files/documents.py</extracomment>
        <translation>Belegung speichern</translation>
    </message>
    <message>
        <source>Save elsewhere…</source>
        <extracomment>ssbgui/ui/files/documents.py</extracomment>
        <translation>Woanders speichern…</translation>
    </message>
    <message>
        <source>Tiny: why the nearest stack costs more</source>
        <extracomment>ssbgui/ui/files/examples.py</extracomment>
        <translation>Mini: Warum der nächste Stapel mehr kostet</translation>
    </message>
    <message>
        <source>A typical yard</source>
        <extracomment>ssbgui/ui/files/examples.py</extracomment>
        <translation>Ein typisches Lager</translation>
    </message>
    <message>
        <source>Twenty stacks</source>
        <extracomment>ssbgui/ui/files/examples.py</extracomment>
        <translation>Zwanzig Stapel</translation>
    </message>
    <message>
        <source>Mixed lengths and stainless</source>
        <extracomment>ssbgui/ui/files/examples.py</extracomment>
        <translation>Gemischte Längen und Edelstahl</translation>
    </message>
    <message>
        <source>A working plant</source>
        <extracomment>ssbgui/ui/files/examples.py</extracomment>
        <translation>Ein Werk im Betrieb</translation>
    </message>
    <message>
        <source>The file&apos;s rows</source>
        <extracomment>ssbgui/ui/files/file_rows.py</extracomment>
        <translation>Zeilen der Datei</translation>
    </message>
    <message>
        <source>Loads</source>
        <extracomment>ssbgui/ui/files/load_list.py</extracomment>
        <translation>Ladungen</translation>
    </message>
    <message>
        <source>Moves: {moves}. Reshuffles: {reshuffles}. Bundles to the truck: {dispatches}.</source>
        <extracomment>ssbgui/ui/files/move_sheet.py</extracomment>
        <translation>Hübe: {moves}. Umlagerungen: {reshuffles}. Bunde auf den Lkw: {dispatches}.</translation>
    </message>
    <message>
        <source>Work from the top, and tick each move. Tier 1 is the bottom, and slot 1 the left.</source>
        <extracomment>ssbgui/ui/files/move_sheet.py</extracomment>
        <translation>Von oben nach unten abarbeiten und jeden Hub abhaken. Lage 1 ist unten, Platz 1 ist links.</translation>
    </message>
    <message>
        <source>If a move can&apos;t be made as written, stop and ask for a new sheet: the rest depends on it.</source>
        <extracomment>ssbgui/ui/files/move_sheet.py</extracomment>
        <translation>Geht ein Hub nicht wie angegeben, halten Sie an und verlangen Sie eine neue Liste: Alles Weitere hängt davon ab.</translation>
    </message>
    <message>
        <source>Check these unconfirmed stacks first: {stacks}.</source>
        <extracomment>ssbgui/ui/files/move_sheet.py</extracomment>
        <translation>Prüfen Sie zuerst diese unbestätigten Stapel: {stacks}.</translation>
    </message>
    <message>
        <source>Lift</source>
        <extracomment>ssbgui/ui/files/move_sheet.py</extracomment>
        <translation>Heben</translation>
    </message>
    <message>
        <source>From</source>
        <extracomment>ssbgui/ui/files/move_sheet.py</extracomment>
        <translation>Von</translation>
    </message>
    <message>
        <source>Put on</source>
        <extracomment>ssbgui/ui/files/move_sheet.py</extracomment>
        <translation>Ablegen auf</translation>
    </message>
    <message>
        <source>Operator: {line}   Date: {line}</source>
        <extracomment>ssbgui/ui/files/move_sheet.py</extracomment>
        <translation>Kranführer: {line}   Datum: {line}</translation>
    </message>
    <message>
        <source>Move sheet: {name}</source>
        <extracomment>ssbgui/ui/files/move_sheet.py</extracomment>
        <translation>Hubliste: {name}</translation>
    </message>
    <message>
        <source>Truck (order {order})</source>
        <extracomment>ssbgui/ui/files/move_sheet.py</extracomment>
        <translation>Lkw (Folgenr. {order})</translation>
    </message>
    <message>
        <source>Tags in dispatch order</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Kennungen in Verladereihenfolge</translation>
    </message>
    <message>
        <source>An empty line starts a new load</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Leerzeile beginnt neue Ladung</translation>
    </message>
    <message>
        <source>Edit as text</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Als Text bearbeiten</translation>
    </message>
    <message>
        <source>Columns</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Open a pick list</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Pickliste öffnen</translation>
    </message>
    <message>
        <source>Pick lists</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Picklisten</translation>
    </message>
    <message>
        <source>Its loads are added to those that are open.</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Ihre Ladungen kommen zu den offenen hinzu.</translation>
    </message>
    <message>
        <source>The list replaces the yard&apos;s order. Bundles that are not on it stay in stock.</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Die Liste ersetzt die bisherige Reihenfolge. Bunde, die nicht darauf stehen, bleiben im Lager.</translation>
    </message>
    <message>
        <source>Paste or type one tag to a line, the first to leave on top. Under headings, a list may also give trucks, times, materials and quantities.</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Eine Kennung je Zeile einfügen oder eingeben. Was zuerst geht, steht oben. Mit Überschriften kann die Liste auch Lkw, Zeiten, Material und Mengen nennen.</translation>
    </message>
    <message>
        <source>Add these loads</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Diese Ladungen hinzufügen</translation>
    </message>
    <message>
        <source>Use this pick list</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Pickliste übernehmen</translation>
    </message>
    <message numerus="yes">
        <source>{n} [tag is|tags are] unknown or repeated. Correct the list, or go on without.</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>
            <numerusform>{n} Kennung ist unbekannt oder doppelt. Korrigieren Sie die Liste oder machen Sie ohne sie weiter.</numerusform>
            <numerusform>{n} Kennungen sind unbekannt oder doppelt. Korrigieren Sie die Liste oder machen Sie ohne diese weiter.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Correct {n} [tag|tags] as suggested</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>
            <numerusform>{n} Kennung wie vorgeschlagen korrigieren</numerusform>
            <numerusform>{n} Kennungen wie vorgeschlagen korrigieren</numerusform>
        </translation>
    </message>
    <message>
        <source>Use the rest of the list</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Den Rest der Liste nehmen</translation>
    </message>
    <message numerus="yes">
        <source>Use only the {n} known [tag|tags]</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>
            <numerusform>Nur {n} bekannte Kennung nehmen</numerusform>
            <numerusform>Nur {n} bekannte Kennungen nehmen</numerusform>
        </translation>
    </message>
    <message>
        <source>Bundles to leave: {picked}. Loads: {loads}. Staying in stock: {rest}.</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Zu verladende Bunde: {picked}. Ladungen: {loads}. Im Lager bleiben: {rest}.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [load|loads] can&apos;t be filled from stock: {all}. The rest goes on.</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>
            <numerusform>Für {n} Ladung reicht der Bestand nicht: {all}. Der Rest läuft weiter.</numerusform>
            <numerusform>Für {n} Ladungen reicht der Bestand nicht: {all}. Der Rest läuft weiter.</numerusform>
        </translation>
    </message>
    <message>
        <source>Tier 1 is</source>
        <extracomment>ssbgui/ui/files/preview.py</extracomment>
        <translation>Lage 1 ist</translation>
    </message>
    <message>
        <source>the bottom</source>
        <extracomment>ssbgui/ui/files/preview.py</extracomment>
        <translation>unten</translation>
    </message>
    <message>
        <source>the top</source>
        <extracomment>ssbgui/ui/files/preview.py</extracomment>
        <translation>oben</translation>
    </message>
    <message>
        <source>Leaves first</source>
        <extracomment>ssbgui/ui/files/preview.py</extracomment>
        <translation>Zuerst geht</translation>
    </message>
    <message>
        <source>the lowest number</source>
        <extracomment>ssbgui/ui/files/preview.py</extracomment>
        <translation>die kleinste Nummer</translation>
    </message>
    <message>
        <source>the highest number</source>
        <extracomment>ssbgui/ui/files/preview.py</extracomment>
        <translation>die größte Nummer</translation>
    </message>
    <message>
        <source>No limit</source>
        <extracomment>ssbgui/ui/files/preview.py</extracomment>
        <translation>Keine Grenze</translation>
    </message>
    <message>
        <source>Use this yard</source>
        <extracomment>ssbgui/ui/files/preview.py</extracomment>
        <translation>Lager übernehmen</translation>
    </message>
    <message>
        <source>The workbook has several sheets. Check that {name} is the one.</source>
        <extracomment>ssbgui/ui/files/preview.py</extracomment>
        <translation>Die Arbeitsmappe hat mehrere Blätter. Prüfen Sie, ob {name} das richtige ist.</translation>
    </message>
    <message>
        <source>Allow {tiers} × {width}</source>
        <extracomment>ssbgui/ui/files/preview.py</extracomment>
        <translation>{tiers} × {width} zulassen</translation>
    </message>
    <message>
        <source>Random yard</source>
        <extracomment>ssbgui/ui/files/random_dialog.py</extracomment>
        <translation>Zufallslager</translation>
    </message>
    <message>
        <source>How full</source>
        <extracomment>ssbgui/ui/files/random_dialog.py</extracomment>
        <translation>Füllgrad</translation>
    </message>
    <message>
        <source>Uneven heights</source>
        <extracomment>ssbgui/ui/files/random_dialog.py</extracomment>
        <translation>Ungleiche Höhen</translation>
    </message>
    <message>
        <source>Make the yard</source>
        <extracomment>ssbgui/ui/files/random_dialog.py</extracomment>
        <translation>Lager erzeugen</translation>
    </message>
    <message numerus="yes">
        <source>Random: {n} [stack|stacks] at {occupancy}%, number {seed}</source>
        <extracomment>ssbgui/ui/files/random_dialog.py</extracomment>
        <translation>
            <numerusform>Zufall: {n} Stapel, {occupancy}% voll, Zahl {seed}</numerusform>
            <numerusform>Zufall: {n} Stapel, {occupancy}% voll, Zahl {seed}</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle|bundles]. The same number gives the same yard.</source>
        <extracomment>ssbgui/ui/files/random_dialog.py</extracomment>
        <translation>
            <numerusform>{n} Bund. Dieselbe Zahl ergibt dasselbe Lager.</numerusform>
            <numerusform>{n} Bunde. Dieselbe Zahl ergibt dasselbe Lager.</numerusform>
        </translation>
    </message>
    <message>
        <source>Faults</source>
        <extracomment>ssbgui/ui/files/reading_dialog.py</extracomment>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Import {name}</source>
        <extracomment>ssbgui/ui/files/table_dialog.py</extracomment>
        <translation>{name} importieren</translation>
    </message>
    <message>
        <source>Use this file</source>
        <extracomment>ssbgui/ui/files/table_dialog.py</extracomment>
        <translation>Diese Datei verwenden</translation>
    </message>
    <message>
        <source>Read the file again</source>
        <extracomment>ssbgui/ui/files/table_dialog.py</extracomment>
        <translation>Datei neu lesen</translation>
    </message>
    <message>
        <source>Such as open orders, for due dates or customers</source>
        <extracomment>ssbgui/ui/files/table_dialog.py</extracomment>
        <translation>Etwa offene Aufträge, für Termine oder Kunden</translation>
    </message>
    <message>
        <source>Join a second list</source>
        <extracomment>ssbgui/ui/files/table_dialog.py</extracomment>
        <translation>Zweite Liste verknüpfen</translation>
    </message>
    <message>
        <source>Remove the second list</source>
        <extracomment>ssbgui/ui/files/table_dialog.py</extracomment>
        <translation>Zweite Liste entfernen</translation>
    </message>
    <message numerus="yes">
        <source>{n} [row is|rows are] read.</source>
        <extracomment>ssbgui/ui/files/table_dialog.py</extracomment>
        <translation>
            <numerusform>{n} Zeile wird gelesen.</numerusform>
            <numerusform>{n} Zeilen werden gelesen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Pasted table</source>
        <extracomment>ssbgui/ui/files/wording.py</extracomment>
        <translation>Eingefügte Tabelle</translation>
    </message>
    <message>
        <source>Stack {stack}, tier {tier}, {side}</source>
        <extracomment>ssbgui/ui/files/wording.py</extracomment>
        <translation>Stapel {stack}, Lage {tier}, {side}</translation>
    </message>
    <message>
        <source>Bundles: {bundles}. Stacks: {stacks}.</source>
        <extracomment>ssbgui/ui/files/wording.py</extracomment>
        <translation>Bunde: {bundles}. Stapel: {stacks}.</translation>
    </message>
    <message>
        <source>Unconfirmed: {stacks}.</source>
        <extracomment>ssbgui/ui/files/wording.py</extracomment>
        <translation>Unbestätigt: {stacks}.</translation>
    </message>
    <message>
        <source>Tier 1 is the bottom.</source>
        <extracomment>ssbgui/ui/files/wording.py</extracomment>
        <translation>Lage 1 ist unten.</translation>
    </message>
    <message>
        <source>Stack {stack} has {bottom} at the bottom, and {top} on top.</source>
        <extracomment>ssbgui/ui/files/wording.py</extracomment>
        <translation>In Stapel {stack} liegt {bottom} unten und {top} oben.</translation>
    </message>
    <message>
        <source>No bundle has an order number, so none leaves yet.</source>
        <extracomment>ssbgui/ui/files/wording.py</extracomment>
        <translation>Kein Bund hat eine Folgenummer, daher wird noch keiner verladen.</translation>
    </message>
    <message>
        <source>The load of {tags} leaves first.</source>
        <extracomment>ssbgui/ui/files/wording.py</extracomment>
        <translation>Die Ladung mit {tags} geht zuerst.</translation>
    </message>
    <message>
        <source>{tag} leaves first, from stack {stack}.</source>
        <extracomment>ssbgui/ui/files/wording.py</extracomment>
        <translation>{tag} geht zuerst, aus Stapel {stack}.</translation>
    </message>
    <message>
        <source>No font is installed. On Debian or Ubuntu, run: sudo apt install fonts-dejavu-core</source>
        <extracomment>ssbgui/ui/shell/app.py</extracomment>
        <translation>Es ist keine Schrift installiert. Unter Debian oder Ubuntu hilft: sudo apt install fonts-dejavu-core</translation>
    </message>
    <message>
        <source>Something went wrong ({cause}). You can carry on.</source>
        <extracomment>ssbgui/ui/shell/crash.py</extracomment>
        <translation>Etwas ist schiefgegangen ({cause}). Sie können weiterarbeiten.</translation>
    </message>
    <message>
        <source>Something went wrong ({cause}). You can carry on. Details are in {log}.</source>
        <extracomment>ssbgui/ui/shell/crash.py</extracomment>
        <translation>Etwas ist schiefgegangen ({cause}). Sie können weiterarbeiten. Näheres steht in {log}.</translation>
    </message>
    <message>
        <source>There is no display to open a window on. Start ssbgui from a desktop, or use ssh -X. The commands generate, plan, render, study, replay, log and grade need no display.</source>
        <extracomment>ssbgui/ui/shell/desktop.py</extracomment>
        <translation>Es gibt keinen Bildschirm für das Fenster. Starten Sie ssbgui vom Desktop oder mit ssh -X. Die Befehle generate, plan, render, study, replay, log und grade brauchen keinen Bildschirm.</translation>
    </message>
    <message>
        <source>Qt needs these system libraries: {libraries}. On Debian or Ubuntu, install them with: sudo apt install {packages}</source>
        <extracomment>ssbgui/ui/shell/desktop.py</extracomment>
        <translation>Qt braucht diese Systembibliotheken: {libraries}. Unter Debian oder Ubuntu installieren Sie sie mit: sudo apt install {packages}</translation>
    </message>
    <message>
        <source>The display {name} doesn&apos;t answer. Check DISPLAY.</source>
        <extracomment>ssbgui/ui/shell/desktop.py</extracomment>
        <translation>Der Bildschirm {name} antwortet nicht. Prüfen Sie DISPLAY.</translation>
    </message>
    <message>
        <source>Go to the next control</source>
        <extracomment>ssbgui/ui/shell/help.py</extracomment>
        <translation>Zum nächsten Bedienelement</translation>
    </message>
    <message>
        <source>In the scene or on the board: choose a stack, and a bundle</source>
        <extracomment>ssbgui/ui/shell/help.py</extracomment>
        <translation>In der Halle oder auf der Tafel: Stapel und Bund wählen</translation>
    </message>
    <message>
        <source>Everywhere</source>
        <extracomment>ssbgui/ui/shell/help.py</extracomment>
        <translation>Überall</translation>
    </message>
    <message>
        <source>A crane-move trainer and adviser for yards of stacked steel bar bundles.</source>
        <extracomment>ssbgui/ui/shell/help.py</extracomment>
        <translation>Schulung und Beratung für Kranführer in Lagern mit gestapelten Stabstahlbunden.</translation>
    </message>
    <message>
        <source>It gives advice only. It controls no crane, and the site&apos;s safety rules come first.</source>
        <extracomment>ssbgui/ui/shell/help.py</extracomment>
        <translation>Das Programm macht nur Vorschläge und steuert keinen Kran. Die Sicherheitsregeln des Betriebs gehen vor.</translation>
    </message>
    <message>
        <source>Lowest-Slot, Nearest-Stack and the study come from this paper:</source>
        <extracomment>ssbgui/ui/shell/help.py</extracomment>
        <translation>„Tiefster Platz“, „Nächster Stapel“ und die Studie stammen aus diesem Fachartikel:</translation>
    </message>
    <message>
        <source>The German and Slovenian texts are model-translated. No native speaker has checked them.</source>
        <extracomment>ssbgui/ui/shell/help.py</extracomment>
        <translation>Die deutschen und slowenischen Texte hat ein KI-Modell übersetzt. Kein Muttersprachler hat sie geprüft.</translation>
    </message>
    <message>
        <source>Keys</source>
        <extracomment>ssbgui/ui/shell/help.py</extracomment>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>About</source>
        <extracomment>ssbgui/ui/shell/help.py</extracomment>
        <translation>Info</translation>
    </message>
    <message>
        <source>Close</source>
        <extracomment>ssbgui/ui/shell/help.py</extracomment>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Watch</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Ansehen</translation>
    </message>
    <message>
        <source>Train</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Üben</translation>
    </message>
    <message>
        <source>Advise</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Beraten</translation>
    </message>
    <message>
        <source>Edit</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Bearbeiten</translation>
    </message>
    <message>
        <source>Mode</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Open</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Random</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Zufall</translation>
    </message>
    <message>
        <source>Menu</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Menü</translation>
    </message>
    <message>
        <source>Examples</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Recent files</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Save as…</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Apply a pick list…</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Pickliste anwenden…</translation>
    </message>
    <message>
        <source>Export the layout…</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Belegung exportieren…</translation>
    </message>
    <message>
        <source>Save a blank template…</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Leere Vorlage speichern…</translation>
    </message>
    <message>
        <source>As the system</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Light</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Appearance</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Darstellung</translation>
    </message>
    <message>
        <source>{language} (model-translated)</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>{language} (KI-übersetzt)</translation>
    </message>
    <message>
        <source>Language</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Quit</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>What you are typing can&apos;t be added to the yard.</source>
        <extracomment>ssbgui/ui/shell/window.py</extracomment>
        <translation>Ihre Eingabe kann nicht ins Lager übernommen werden.</translation>
    </message>
    <message>
        <source>{name} (not saved)</source>
        <extracomment>ssbgui/ui/shell/window.py</extracomment>
        <translation>{name} (nicht gespeichert)</translation>
    </message>
    <message>
        <source>All lessons and practice</source>
        <extracomment>ssbgui/ui/train/card_page.py</extracomment>
        <translation>Lektionen und Training</translation>
    </message>
    <message>
        <source>Save as PDF, four to a sheet</source>
        <extracomment>ssbgui/ui/train/card_page.py</extracomment>
        <translation>Als PDF speichern, vier je Blatt</translation>
    </message>
    <message>
        <source>Loss by move</source>
        <extracomment>ssbgui/ui/train/charts.py</extracomment>
        <translation>Verlust je Hub</translation>
    </message>
    <message>
        <source>Crane seconds lost</source>
        <extracomment>ssbgui/ui/train/charts.py</extracomment>
        <translation>Verlorene Kransekunden</translation>
    </message>
    <message>
        <source>Yards played</source>
        <extracomment>ssbgui/ui/train/charts.py</extracomment>
        <translation>Geübte Lager</translation>
    </message>
    <message>
        <source>Score (%)</source>
        <extracomment>ssbgui/ui/train/charts.py</extracomment>
        <translation>Wertung (%)</translation>
    </message>
    <message>
        <source>Pass mark</source>
        <extracomment>ssbgui/ui/train/charts.py</extracomment>
        <translation>Bestehensgrenze</translation>
    </message>
    <message>
        <source>Lessons</source>
        <extracomment>ssbgui/ui/train/charts.py</extracomment>
        <translation>Lektionen</translation>
    </message>
    <message>
        <source>Practice</source>
        <extracomment>ssbgui/ui/train/charts.py</extracomment>
        <translation>Training</translation>
    </message>
    <message>
        <source>Exam</source>
        <extracomment>ssbgui/ui/train/charts.py</extracomment>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Send to the truck</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Auf den Lkw</translation>
    </message>
    <message>
        <source>Add a temporary floor stack</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Hilfsstapel am Boden anlegen</translation>
    </message>
    <message>
        <source>Continue</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Now click stack {stack} to put {tag} there.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Klicken Sie jetzt auf Stapel {stack}, um {tag} dort abzulegen.</translation>
    </message>
    <message>
        <source>Choose the stack to put {tag} on.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Wählen Sie den Stapel für {tag}.</translation>
    </message>
    <message>
        <source>Here you loaded {tag}. Find a better move.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Hier haben Sie {tag} verladen. Finden Sie einen besseren Hub.</translation>
    </message>
    <message>
        <source>Here you put {tag} on stack {stack}. Find a better move.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Hier haben Sie {tag} auf Stapel {stack} gelegt. Finden Sie einen besseren Hub.</translation>
    </message>
    <message>
        <source>{tag} is wanted, and no higher tier covers it. Click it to load the truck.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>{tag} wird gesucht und liegt frei. Klicken Sie den Bund an, um ihn zu verladen.</translation>
    </message>
    <message>
        <source>To get at {tag}, move the top tier of stack {stack} away, one bundle at a time.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Um an {tag} zu kommen, räumen Sie die oberste Lage von Stapel {stack} ab, Bund für Bund.</translation>
    </message>
    <message>
        <source>Its batch lies in: {stacks}.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Sein Los liegt in: {stacks}.</translation>
    </message>
    <message>
        <source>Grading…</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Wird bewertet…</translation>
    </message>
    <message>
        <source>All the work is done.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Alle Aufträge sind erledigt.</translation>
    </message>
    <message>
        <source>There is still a better move.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Es gibt noch einen besseren Hub.</translation>
    </message>
    <message>
        <source>That is a best move.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Besser geht es nicht.</translation>
    </message>
    <message>
        <source>{tag} has come in. Click the stack to put it on.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>{tag} ist eingegangen. Klicken Sie auf den Stapel, auf den er soll.</translation>
    </message>
    <message numerus="yes">
        <source>{n} more [waits|wait] behind it.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>
            <numerusform>Dahinter wartet noch {n}.</numerusform>
            <numerusform>Dahinter warten noch {n}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Truck {truck} will come for the blue bundles. Clear its way: there is time for {n} [move|moves].</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>
            <numerusform>Lkw {truck} holt bald die blauen Bunde. Legen Sie sie frei: Die Zeit reicht für {n} Hub.</numerusform>
            <numerusform>Lkw {truck} holt bald die blauen Bunde. Legen Sie sie frei: Die Zeit reicht für {n} Hübe.</numerusform>
        </translation>
    </message>
    <message>
        <source>Truck {truck} still needs {line}. Any blue bundle will do: click one to load it, or dig one out.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Lkw {truck} braucht noch {line}. Jeder blaue Bund passt: Klicken Sie einen zum Verladen an oder legen Sie einen frei.</translation>
    </message>
    <message>
        <source>First choose the bundle to lift, and then the stack.</source>
        <extracomment>ssbgui/ui/train/controller.py</extracomment>
        <translation>Wählen Sie erst den Bund und dann den Stapel.</translation>
    </message>
    <message>
        <source>Start</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Start the lesson: {title}</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Lektion starten: {title}</translation>
    </message>
    <message>
        <source>Pocket card: the rules to take to the crane</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Merkkarte: die Regeln zum Mitnehmen an den Kran</translation>
    </message>
    <message>
        <source>Part 1: fewer reshuffles</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Teil 1: weniger Umlagerungen</translation>
    </message>
    <message>
        <source>Part 2: less crane time</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Teil 2: weniger Kranzeit</translation>
    </message>
    <message>
        <source>{done} of {all} lessons passed</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>{done} von {all} Lektionen bestanden</translation>
    </message>
    <message>
        <source>Next: {number}. {title}</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Weiter: {number}. {title}</translation>
    </message>
    <message>
        <source>Start lesson {number}</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Lektion {number} starten</translation>
    </message>
    <message>
        <source>You have passed the course</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Sie haben den Kurs bestanden</translation>
    </message>
    <message>
        <source>Keep in practice, or sit an exam.</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Bleiben Sie in Übung oder legen Sie eine Prüfung ab.</translation>
    </message>
    <message>
        <source>Practise on a working yard</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Im Lager im Betrieb üben</translation>
    </message>
    <message>
        <source>Lesson {number}</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Lektion {number}</translation>
    </message>
    <message>
        <source>No fault has come twice lately.</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>In letzter Zeit kam kein Fehler zweimal vor.</translation>
    </message>
    <message>
        <source>Faults that you repeat will show here, each with the lesson that helps.</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Fehler, die Sie wiederholen, erscheinen hier, jeweils mit der passenden Lektion.</translation>
    </message>
    <message>
        <source>Lessons passed</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Lektionen bestanden</translation>
    </message>
    <message>
        <source>What you keep getting wrong</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Was Sie immer wieder falsch machen</translation>
    </message>
    <message>
        <source>Yard</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Lager</translation>
    </message>
    <message>
        <source>Nothing to retry: every move was a best one.</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Nichts nachzuüben: Jeder Hub war sehr gut.</translation>
    </message>
    <message>
        <source>Moves to retry</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Hübe zum Nachüben</translation>
    </message>
    <message>
        <source>Retry this move</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Hub nachüben</translation>
    </message>
    <message>
        <source>Play again</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Noch einmal</translation>
    </message>
    <message>
        <source>Passed: {title}</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Bestanden: {title}</translation>
    </message>
    <message>
        <source>Not passed yet: {title}</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Noch nicht bestanden: {title}</translation>
    </message>
    <message>
        <source>Yard {part}: {score}%</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Lager {part}: {score}%</translation>
    </message>
    <message>
        <source>A better plan may follow. {status}</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Vielleicht folgt noch ein besserer Plan. {status}</translation>
    </message>
    <message>
        <source>You</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Sie</translation>
    </message>
    <message>
        <source>{seconds} s</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>{seconds} s</translation>
    </message>
    <message>
        <source>Lost on average, now and later</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Im Mittel verloren, jetzt und später</translation>
    </message>
    <message>
        <source>What it knew</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Vorwissen</translation>
    </message>
    <message>
        <source>On this yard</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>In diesem Lager</translation>
    </message>
    <message>
        <source>{plan} (optimal)</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>{plan} (optimal)</translation>
    </message>
    <message>
        <source>{known}: knew more than you</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>{known}: wusste mehr als Sie</translation>
    </message>
    <message>
        <source>A quick move can cost more later, when a truck needs what it buried. The last column counts that, for your moves and for those that each rule would have made in your place.</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Ein schneller Hub kann später mehr kosten, wenn ein Lkw das Verdeckte braucht. Die letzte Spalte rechnet das mit, für Ihre Hübe und für die, die jede Regel an Ihrer Stelle gemacht hätte.</translation>
    </message>
    <message>
        <source>These counts include luck, and your score does not.</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>In diesen Zahlen steckt auch Glück, in Ihrer Wertung nicht.</translation>
    </message>
    <message>
        <source>Leave</source>
        <extracomment>ssbgui/ui/train/drill_page.py</extracomment>
        <translation>Verlassen</translation>
    </message>
    <message>
        <source>Scan a tag:</source>
        <extracomment>ssbgui/ui/train/drill_page.py</extracomment>
        <translation>Kennung scannen:</translation>
    </message>
    <message>
        <source>Scan a label:</source>
        <extracomment>ssbgui/ui/train/drill_page.py</extracomment>
        <translation>Etikett scannen:</translation>
    </message>
    <message>
        <source>That is not what the crane did. Press Undo (F4).</source>
        <extracomment>ssbgui/ui/train/drill_page.py</extracomment>
        <translation>Das hat der Kran nicht getan. Drücken Sie „Rückgängig“ (F4).</translation>
    </message>
    <message>
        <source>Not passed yet. These tasks were not done as asked: {tasks}.</source>
        <extracomment>ssbgui/ui/train/drill_page.py</extracomment>
        <translation>Noch nicht bestanden. Diese Aufgaben wurden nicht wie verlangt erledigt: {tasks}.</translation>
    </message>
    <message>
        <source>Your move was against the goal.</source>
        <extracomment>ssbgui/ui/train/grades.py</extracomment>
        <translation>Ihr Hub war gegen das Ziel.</translation>
    </message>
    <message>
        <source>It costs {seconds} s of crane time on average.</source>
        <extracomment>ssbgui/ui/train/grades.py</extracomment>
        <translation>Das kostet im Mittel {seconds} s Kranzeit.</translation>
    </message>
    <message>
        <source>{score}%</source>
        <extracomment>ssbgui/ui/train/grades.py</extracomment>
        <translation>{score}%</translation>
    </message>
    <message>
        <source>Trainee</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Teilnehmer</translation>
    </message>
    <message>
        <source>New trainee&apos;s name</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Neuer Teilnehmer</translation>
    </message>
    <message>
        <source>Add</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Anlegen</translation>
    </message>
    <message>
        <source>Instructor</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Ausbilder</translation>
    </message>
    <message>
        <source>Guest (results are not kept)</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Gast (ohne Speichern)</translation>
    </message>
    <message>
        <source>None saved yet</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Noch keine gespeichert</translation>
    </message>
    <message numerus="yes">
        <source>{n} [stack|stacks] · {known}</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>
            <numerusform>{n} Stapel · {known}</numerusform>
            <numerusform>{n} Stapel · {known}</numerusform>
        </translation>
    </message>
    <message>
        <source>Trucks and arrivals, in crane seconds</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Lkw und Zugänge, in Kransekunden</translation>
    </message>
    <message>
        <source>Practise trucks and arrivals on the open yard</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Lkw und Zugänge im aktuellen Lager üben</translation>
    </message>
    <message>
        <source>Practise on the open yard</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Im aktuellen Lager üben</translation>
    </message>
    <message>
        <source>Exercises from the instructor</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Aufgaben vom Ausbilder</translation>
    </message>
    <message>
        <source>Start the exercise</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Aufgabe starten</translation>
    </message>
    <message>
        <source>Order known</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Bekannt ist</translation>
    </message>
    <message>
        <source>Exam code</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Prüfungscode</translation>
    </message>
    <message>
        <source>Start the exam</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Prüfung starten</translation>
    </message>
    <message>
        <source>{level}, in crane time</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>{level}, nach Kranzeit</translation>
    </message>
    <message>
        <source>{level}, in reshuffles</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>{level}, nach Umlagerungen</translation>
    </message>
    <message>
        <source>Make a new code</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Neuer Code</translation>
    </message>
    <message numerus="yes">
        <source>{n} [yard|yards] with no hints and no undo. One code gives a whole class the same yards.</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>
            <numerusform>{n} Lager ohne Tipps und ohne „Rückgängig“. Mit einem Code bekommt die ganze Gruppe dieselben Lager.</numerusform>
            <numerusform>{n} Lager ohne Tipps und ohne „Rückgängig“. Mit einem Code bekommt die ganze Gruppe dieselben Lager.</numerusform>
        </translation>
    </message>
    <message>
        <source>Keeps getting wrong</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Häufigster Fehler</translation>
    </message>
    <message>
        <source>Class</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Overview</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Export the table</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Tabelle exportieren</translation>
    </message>
    <message>
        <source>Review the moves</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Hübe durchsehen</translation>
    </message>
    <message>
        <source>PDF report</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>PDF-Bericht</translation>
    </message>
    <message>
        <source>Delete the trainee</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Teilnehmer löschen</translation>
    </message>
    <message>
        <source>Save results for another PC</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Ergebnisse für anderen PC speichern</translation>
    </message>
    <message>
        <source>Bring in results</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Ergebnisse einlesen</translation>
    </message>
    <message>
        <source>Exercises</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Aufgaben</translation>
    </message>
    <message>
        <source>Delete the exercise</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Aufgabe löschen</translation>
    </message>
    <message>
        <source>Name of the exercise</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Name der Aufgabe</translation>
    </message>
    <message>
        <source>Save the open yard as an exercise</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Aktuelles Lager als Aufgabe speichern</translation>
    </message>
    <message>
        <source>The open yard: {name}</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Aktuelles Lager: {name}</translation>
    </message>
    <message>
        <source>From {file}: new results {results}, new trainees {trainees}, results already here {known}.</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Aus {file}: neue Ergebnisse {results}, neue Teilnehmer {trainees}, schon vorhandene Ergebnisse {known}.</translation>
    </message>
    <message>
        <source>Add or choose a trainee.</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Teilnehmer anlegen oder wählen.</translation>
    </message>
    <message>
        <source>Delete {name} and all their results? This can&apos;t be undone.</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>{name} mit allen Ergebnissen löschen? Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Delete</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Delete the exercise {name}?</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Aufgabe {name} löschen?</translation>
    </message>
    <message>
        <source>Practise on it</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>Damit üben</translation>
    </message>
    <message>
        <source>{name} is now the open yard.</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>{name} ist jetzt das aktuelle Lager.</translation>
    </message>
    <message>
        <source>Drag a bundle to another stack, or click it and then the stack. Click a wanted bundle that nothing covers, and the crane takes it to the truck.</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>Ziehen Sie einen Bund auf einen anderen Stapel, oder klicken Sie erst den Bund und dann den Stapel an. Klicken Sie auf einen gesuchten Bund, der frei liegt, bringt ihn der Kran zum Lkw.</translation>
    </message>
    <message>
        <source>With the keys, Space takes the next bundle, and typing a stack&apos;s name puts it there. The arrow keys and Enter work too, and Esc lets go.</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>Mit der Tastatur: Die Leertaste nimmt den nächsten Bund. Tippen Sie den Namen eines Stapels, um ihn dort abzulegen. Pfeiltasten und Eingabe gehen auch, Esc hebt die Auswahl auf.</translation>
    </message>
    <message>
        <source>Each reshuffle is compared with the best one, given only what you could know. Par is what a sound rule needs on the same yard, knowing no more.</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>Jede Umlagerung wird mit der besten verglichen. Dabei zählt nur, was Sie wissen konnten. Der Richtwert ist das, was eine gute Regel im selben Lager mit demselben Wissen braucht.</translation>
    </message>
    <message>
        <source>On a working yard, you also put arrivals away and choose bundles for trucks. There each move is graded by the crane seconds that it loses on average, now and later.</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>In einem Lager im Betrieb lagern Sie auch Zugänge ein und wählen Bunde für Lkw. Dort wird jeder Hub nach den Kransekunden bewertet, die er im Mittel verliert, jetzt und später.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [move was|moves were] against the goal.</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>
            <numerusform>{n} Hub war gegen das Ziel.</numerusform>
            <numerusform>{n} Hübe waren gegen das Ziel.</numerusform>
        </translation>
    </message>
    <message>
        <source>Your needless travel was {seconds} s.</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>Sie sind {seconds} s unnötig gefahren.</translation>
    </message>
    <message>
        <source>The first sitting is the one that counts ({result}).</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>Es zählt der erste Versuch ({result}).</translation>
    </message>
    <message>
        <source>Next lesson</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>Nächste Lektion</translation>
    </message>
    <message>
        <source>Next yard</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>Nächstes Lager</translation>
    </message>
    <message>
        <source>Leave this yard? Only a finished yard gets a result.</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>Dieses Lager verlassen? Ein Ergebnis gibt es nur, wenn Sie es abschließen.</translation>
    </message>
    <message>
        <source>{move} (undone)</source>
        <extracomment>ssbgui/ui/train/move_list.py</extracomment>
        <translation>{move} (zurückgenommen)</translation>
    </message>
    <message>
        <source>{grade} at move {count}: {move}</source>
        <extracomment>ssbgui/ui/train/move_list.py</extracomment>
        <translation>{grade} bei Hub {count}: {move}</translation>
    </message>
    <message>
        <source>{days}d</source>
        <extracomment>ssbgui/ui/train/notes.py</extracomment>
        <translation>{days}T</translation>
    </message>
    <message numerus="yes">
        <source>due in {n} [day|days]</source>
        <extracomment>ssbgui/ui/train/notes.py</extracomment>
        <translation>
            <numerusform>Termin in {n} Tag</numerusform>
            <numerusform>Termin in {n} Tagen</numerusform>
        </translation>
    </message>
    <message>
        <source>due now</source>
        <extracomment>ssbgui/ui/train/notes.py</extracomment>
        <translation>jetzt fällig</translation>
    </message>
    <message>
        <source>Wanted on the truck now</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Soll jetzt auf den Lkw</translation>
    </message>
    <message>
        <source>In the way: moving it is a reshuffle</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Im Weg: muss umgelagert werden</translation>
    </message>
    <message>
        <source>Its turn is not known yet</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Noch unbekannt, wann er geht</translation>
    </message>
    <message>
        <source>Not ordered, so it stays</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Ohne Auftrag, bleibt also</translation>
    </message>
    <message>
        <source>Par</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Richtwert</translation>
    </message>
    <message>
        <source>What a sound rule needs here</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Was eine gute Regel hier braucht</translation>
    </message>
    <message>
        <source>Due in 3 days, give or take 2</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Termin in 3 Tagen, plus/minus 2</translation>
    </message>
    <message>
        <source>Space, then a stack&apos;s name</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Leertaste, dann der Stapelname</translation>
    </message>
    <message>
        <source>Goal</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Hint</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Tipp</translation>
    </message>
    <message>
        <source>Load the truck automatically</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Automatisch verladen</translation>
    </message>
    <message>
        <source>Crane speed</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Krantempo</translation>
    </message>
    <message>
        <source>Fetch every wanted bundle with as few reshuffles as you can.</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Holen Sie alle gesuchten Bunde mit möglichst wenigen Umlagerungen.</translation>
    </message>
    <message>
        <source>Goal: {goal}</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Ziel: {goal}</translation>
    </message>
    <message>
        <source>Show the stack</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Stapel zeigen</translation>
    </message>
    <message>
        <source>Job {job} of {jobs}</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Auftrag {job}/{jobs}</translation>
    </message>
    <message>
        <source>Par {par}</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Richtwert {par}</translation>
    </message>
    <message>
        <source>Score {score}%</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Wertung {score}%</translation>
    </message>
    <message>
        <source>Grade</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>A wrong move still counts after Undo.</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Ein falscher Hub zählt auch nach „Rückgängig“.</translation>
    </message>
    <message>
        <source>Each move is graded by what you could know. Luck counts for nothing.</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Jeder Hub wird nach dem bewertet, was Sie wissen konnten. Glück zählt nicht.</translation>
    </message>
    <message>
        <source>In an exam, the grades come at the end.</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>In der Prüfung kommt die Bewertung am Ende.</translation>
    </message>
    <message>
        <source>Recent score</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Aktuelle Wertung</translation>
    </message>
    <message>
        <source>Last exam</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Letzte Prüfung</translation>
    </message>
    <message>
        <source>Last played</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Zuletzt geübt</translation>
    </message>
    <message>
        <source>{done} of {all}</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>{done} von {all}</translation>
    </message>
    <message>
        <source>Date</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Exercise</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Score</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Wertung</translation>
    </message>
    <message>
        <source>Mistakes</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Hints</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Tipps</translation>
    </message>
    <message>
        <source>Undos</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Report of {date}. Each move is graded by what the trainee could know, so luck counts for nothing. The recent score is the mean of the last {count} yards.</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Bericht vom {date}. Jeder Hub wird nach dem bewertet, was der Teilnehmer wissen konnte. Glück zählt also nicht. Die aktuelle Wertung ist der Mittelwert der letzten {count} Lager.</translation>
    </message>
    <message>
        <source>Keeps getting wrong: {fault}</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Häufigster Fehler: {fault}</translation>
    </message>
    <message>
        <source>Latest results</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Letzte Ergebnisse</translation>
    </message>
    <message>
        <source>Training report: {name}</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Schulungsbericht: {name}</translation>
    </message>
    <message>
        <source>Back to the class</source>
        <extracomment>ssbgui/ui/train/review.py</extracomment>
        <translation>Zurück zur Gruppe</translation>
    </message>
    <message>
        <source>Green is the best place. A worse stack that was chosen is red.</source>
        <extracomment>ssbgui/ui/train/review.py</extracomment>
        <translation>Grün ist der beste Platz. Wurde ein schlechterer Stapel gewählt, ist er rot.</translation>
    </message>
    <message>
        <source>Planning was stopped. Play goes on with it.</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>Die Planung wurde gestoppt. „Abspielen“ setzt sie fort.</translation>
    </message>
    <message numerus="yes">
        <source>This plan meets a dead end after {n} [move|moves].</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>
            <numerusform>Dieser Plan endet nach {n} Hub in einer Sackgasse.</numerusform>
            <numerusform>Dieser Plan endet nach {n} Hüben in einer Sackgasse.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Whole plan: {time} of crane time, {n} [reshuffle|reshuffles].</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>
            <numerusform>Ganzer Plan: {time} Kranzeit, {n} Umlagerung.</numerusform>
            <numerusform>Ganzer Plan: {time} Kranzeit, {n} Umlagerungen.</numerusform>
        </translation>
    </message>
    <message>
        <source>That is {rate} per dispatch.</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>Das sind {rate} je Auslagerung.</translation>
    </message>
    <message>
        <source>No plan needs fewer reshuffles.</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>Kein Plan braucht weniger Umlagerungen.</translation>
    </message>
    <message>
        <source>Any plan needs at least {bound}.</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>Jeder Plan braucht mindestens {bound}.</translation>
    </message>
    <message>
        <source>Dead end</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>Sackgasse</translation>
    </message>
    <message>
        <source>Finished, but short</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>Fertig, mit Fehlmengen</translation>
    </message>
    <message>
        <source>Finished</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Every ordered bundle has left. Choose another strategy, and play again.</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>Alle Bunde mit Auftrag sind verladen. Wählen Sie eine andere Strategie und spielen Sie erneut ab.</translation>
    </message>
    <message>
        <source>Nothing is ordered</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>Keine Aufträge</translation>
    </message>
    <message>
        <source>Apply a pick list from the menu, or give order numbers under Edit.</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>Wählen Sie im Menü „Pickliste anwenden“ oder vergeben Sie unter „Bearbeiten“ Folgenummern.</translation>
    </message>
    <message>
        <source>Six steps</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>Sechs Schritte</translation>
    </message>
    <message>
        <source>Reshuffles and crane time so far</source>
        <extracomment>ssbgui/ui/watch/run_chart.py</extracomment>
        <translation>Umlagerungen und Kranzeit bisher</translation>
    </message>
    <message>
        <source>Try the wanted bundle</source>
        <extracomment>ssbgui/ui/watch/steps.py</extracomment>
        <translation>Liegt der gesuchte Bund frei?</translation>
    </message>
    <message>
        <source>Find the reachable bundles</source>
        <extracomment>ssbgui/ui/watch/steps.py</extracomment>
        <translation>Erreichbare Bunde finden</translation>
    </message>
    <message>
        <source>Choose a bundle</source>
        <extracomment>ssbgui/ui/watch/steps.py</extracomment>
        <translation>Bund wählen</translation>
    </message>
    <message>
        <source>Find the free slots</source>
        <extracomment>ssbgui/ui/watch/steps.py</extracomment>
        <translation>Freie Plätze finden</translation>
    </message>
    <message>
        <source>Choose a slot</source>
        <extracomment>ssbgui/ui/watch/steps.py</extracomment>
        <translation>Platz wählen</translation>
    </message>
    <message>
        <source>Export the moves…</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>Hübe exportieren…</translation>
    </message>
    <message>
        <source>To fetch a buried bundle, the crane must first move everything above it. Each such move is a reshuffle, and where it is put decides how many more follow.</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>Um einen verdeckten Bund zu holen, muss der Kran erst alles darüber wegheben. Jeder solche Hub ist eine Umlagerung. Wo der Bund abgelegt wird, entscheidet, wie viele noch folgen.</translation>
    </message>
    <message>
        <source>Press Play to watch the chosen strategy. The wanted bundle is blue, with a star. The bundles that block it are orange, with a triangle. The next landing place is green, with an arrow. The small number on a bundle is its order number: the lowest leaves first.</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>Drücken Sie „Abspielen“, um die gewählte Strategie zu sehen. Der gesuchte Bund ist blau, mit Stern. Bunde, die ihn blockieren, sind orange, mit Dreieck. Der nächste Ablageplatz ist grün, mit Pfeil. Die kleine Zahl am Bund ist seine Folgenummer: Die kleinste geht zuerst.</translation>
    </message>
    <message>
        <source>You can change the strategy at any time: it carries on from the yard as it stands. Restart plays the whole yard with it. Lowest-Slot and Nearest-Stack look only at the wanted bundle; the others use as much of the order as is known. A question mark is an order not known yet.</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>Sie können die Strategie jederzeit wechseln: Es geht beim jetzigen Stand weiter. „Von vorn“ spielt das ganze Lager damit ab. „Tiefster Platz“ und „Nächster Stapel“ sehen nur den gesuchten Bund; die anderen nutzen die Reihenfolge, soweit sie bekannt ist. Ein Fragezeichen heißt: Reihenfolge noch unbekannt.</translation>
    </message>
    <message>
        <source>Fewer reshuffles don&apos;t always mean less crane time: a far stack costs travel. Least-Time weighs both.</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>Weniger Umlagerungen heißt nicht immer weniger Kranzeit: Ein ferner Stapel kostet Fahrweg. Die Strategie Kürzeste Zeit wägt beides ab.</translation>
    </message>
    <message>
        <source>In a large yard the view follows the crane, and the stacks that have no part in the move are dimmed. From above, you see every stack at once. A red, striped stack is forbidden by a site rule, and its card says why.</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>In einem großen Lager folgt die Ansicht dem Kran, und am Hub unbeteiligte Stapel sind abgeblendet. In der Draufsicht sehen Sie alle Stapel zugleich. Ein rot gestreifter Stapel ist durch eine Werksregel verboten; seine Karte nennt den Grund.</translation>
    </message>
    <message>
        <source>Bundles can be coloured by dispatch order, material or due date. The six commonest materials have a colour; click any other bundle, and all of its material turn white.</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>Bunde lassen sich nach Reihenfolge, Material oder Termin färben. Die sechs häufigsten Materialien haben eine Farbe; klicken Sie auf einen anderen Bund, werden alle Bunde seines Materials weiß.</translation>
    </message>
    <message>
        <source>Drag the scene to pan, and turn the wheel to zoom. Point at a bundle for its details. Drop a file on the window to open it.</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>Ziehen verschiebt die Ansicht, das Mausrad zoomt. Zeigen Sie auf einen Bund, um seine Details zu sehen. Ziehen Sie eine Datei ins Fenster, um sie zu öffnen.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>Suche läuft…</translation>
    </message>
    <message numerus="yes">
        <source>This plan stops after {n} [move|moves]: {why}</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>
            <numerusform>Dieser Plan stockt nach {n} Hub: {why}</numerusform>
            <numerusform>Dieser Plan stockt nach {n} Hüben: {why}</numerusform>
        </translation>
    </message>
    <message>
        <source>Go there</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>Dorthin springen</translation>
    </message>
    <message>
        <source>The plan is not finished yet.</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>Der Plan ist noch nicht fertig.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <extracomment>ssbgui/ui/widgets/banner.py</extracomment>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>All files</source>
        <extracomment>ssbgui/ui/widgets/dialogs.py</extracomment>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>{name} already exists. Replace it?</source>
        <extracomment>ssbgui/ui/widgets/dialogs.py</extracomment>
        <translation>{name} gibt es schon. Ersetzen?</translation>
    </message>
    <message>
        <source>Type a whole number, without a comma or a point.</source>
        <extracomment>ssbgui/ui/widgets/numbers.py</extracomment>
        <translation>Geben Sie eine ganze Zahl ein, ohne Komma oder Punkt.</translation>
    </message>
    <message>
        <source>Type a number, such as 7.5 or 7,5.</source>
        <extracomment>ssbgui/ui/widgets/numbers.py</extracomment>
        <translation>Geben Sie eine Zahl ein, etwa 7,5 oder 7.5.</translation>
    </message>
    <message>
        <source>Type a number from {least:.12g} to {most:.12g}.</source>
        <extracomment>ssbgui/ui/widgets/numbers.py</extracomment>
        <translation>Geben Sie eine Zahl von {least:.12g} bis {most:.12g} ein.</translation>
    </message>
    <message>
        <source>By order</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>Nach Folge</translation>
    </message>
    <message numerus="yes">
        <source>The next {n}</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>
            <numerusform>Nächster ({n})</numerusform>
            <numerusform>Die nächsten {n}</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the wanted one</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>Nur der gesuchte</translation>
    </message>
    <message>
        <source>The whole order</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>Ganze Reihenfolge</translation>
    </message>
    <message>
        <source>How far ahead do we know the order?</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>Wie weit ist die Reihenfolge bekannt?</translation>
    </message>
    <message>
        <source>Fewest reshuffles</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>Wenigste Umlagerungen</translation>
    </message>
    <message>
        <source>Least crane time</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>Kürzeste Kranzeit</translation>
    </message>
    <message>
        <source>Equal stacks</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>Gleichstand</translation>
    </message>
    <message>
        <source>Take the nearest</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>Der nächste Stapel</translation>
    </message>
    <message>
        <source>Any, as in the paper</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>Beliebig (Artikel)</translation>
    </message>
    <message>
        <source>How to choose between equally good stacks</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>Wie zwischen gleich guten Stapeln gewählt wird</translation>
    </message>
    <message>
        <source>More options</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>Mehr Optionen</translation>
    </message>
    <message>
        <source>{hours} h {minutes} min</source>
        <extracomment>ssbgui/ui/words.py</extracomment>
        <translation>{hours} h {minutes} min</translation>
    </message>
    <message>
        <source>{minutes} min</source>
        <extracomment>ssbgui/ui/words.py</extracomment>
        <translation>{minutes} min</translation>
    </message>
    <message>
        <source>{kilometres} km</source>
        <extracomment>ssbgui/ui/words.py</extracomment>
        <translation>{kilometres} km</translation>
    </message>
    <message>
        <source>Crane time {time} · travel {distance}</source>
        <extracomment>ssbgui/ui/words.py</extracomment>
        <translation>Kranzeit {time} · Fahrweg {distance}</translation>
    </message>
    <message numerus="yes">
        <source>This plan needs {n} [reshuffle|reshuffles]. No plan needs fewer.</source>
        <extracomment>ssbgui/ui/words.py</extracomment>
        <translation>
            <numerusform>Dieser Plan braucht {n} Umlagerung. Kein Plan braucht weniger.</numerusform>
            <numerusform>Dieser Plan braucht {n} Umlagerungen. Kein Plan braucht weniger.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This plan needs {n} [reshuffle|reshuffles]. Any plan needs at least {bound}.</source>
        <extracomment>ssbgui/ui/words.py</extracomment>
        <translation>
            <numerusform>Dieser Plan braucht {n} Umlagerung. Jeder Plan braucht mindestens {bound}.</numerusform>
            <numerusform>Dieser Plan braucht {n} Umlagerungen. Jeder Plan braucht mindestens {bound}.</numerusform>
        </translation>
    </message>
    <message>
        <source>closed</source>
        <extracomment>ssbgui/ui/yard_view/cards.py</extracomment>
        <translation>gesperrt</translation>
    </message>
    <message numerus="yes">
        <source>{n} free</source>
        <extracomment>ssbgui/ui/yard_view/cards.py</extracomment>
        <translation>
            <numerusform>{n} frei</numerusform>
            <numerusform>{n} frei</numerusform>
        </translation>
    </message>
    <message>
        <source>held</source>
        <extracomment>ssbgui/ui/yard_view/cards.py</extracomment>
        <translation>Sperre</translation>
    </message>
    <message>
        <source>here?</source>
        <extracomment>ssbgui/ui/yard_view/cards.py</extracomment>
        <translation>hier?</translation>
    </message>
    <message>
        <source>{tonnes} of {most:g} t</source>
        <extracomment>ssbgui/ui/yard_view/cards.py</extracomment>
        <translation>{tonnes} von {most:g} t</translation>
    </message>
    <message>
        <source>Other materials</source>
        <extracomment>ssbgui/ui/yard_view/colouring.py</extracomment>
        <translation>Andere Materialien</translation>
    </message>
    <message>
        <source>Due by {day}</source>
        <extracomment>ssbgui/ui/yard_view/colouring.py</extracomment>
        <translation>Termin bis {day}</translation>
    </message>
    <message>
        <source>Due later</source>
        <extracomment>ssbgui/ui/yard_view/colouring.py</extracomment>
        <translation>Späterer Termin</translation>
    </message>
    <message>
        <source>No date</source>
        <extracomment>ssbgui/ui/yard_view/colouring.py</extracomment>
        <translation>Ohne Termin</translation>
    </message>
    <message>
        <source>First out</source>
        <extracomment>ssbgui/ui/yard_view/colouring.py</extracomment>
        <translation>Geht zuerst</translation>
    </message>
    <message>
        <source>In between</source>
        <extracomment>ssbgui/ui/yard_view/colouring.py</extracomment>
        <translation>Dazwischen</translation>
    </message>
    <message>
        <source>Last out</source>
        <extracomment>ssbgui/ui/yard_view/colouring.py</extracomment>
        <translation>Geht zuletzt</translation>
    </message>
    <message>
        <source>No order</source>
        <extracomment>ssbgui/ui/yard_view/colouring.py</extracomment>
        <translation>Ohne Auftrag</translation>
    </message>
    <message>
        <source>Stack {stack} is closed.</source>
        <extracomment>ssbgui/ui/yard_view/display.py</extracomment>
        <translation>Stapel {stack} ist gesperrt.</translation>
    </message>
    <message>
        <source>The places in stack {stack} are unconfirmed.</source>
        <extracomment>ssbgui/ui/yard_view/display.py</extracomment>
        <translation>Die Plätze in Stapel {stack} sind unbestätigt.</translation>
    </message>
    <message numerus="yes">
        <source>Stack {stack} has room for {n} [bundle|bundles].</source>
        <extracomment>ssbgui/ui/yard_view/display.py</extracomment>
        <translation>
            <numerusform>Stapel {stack} hat Platz für {n} Bund.</numerusform>
            <numerusform>Stapel {stack} hat Platz für {n} Bunde.</numerusform>
        </translation>
    </message>
    <message>
        <source>Order number {order}</source>
        <extracomment>ssbgui/ui/yard_view/display.py</extracomment>
        <translation>Folgenummer {order}</translation>
    </message>
    <message>
        <source>On hold</source>
        <extracomment>ssbgui/ui/yard_view/display.py</extracomment>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Not ordered</source>
        <extracomment>ssbgui/ui/yard_view/display.py</extracomment>
        <translation>Ohne Auftrag</translation>
    </message>
    <message>
        <source>Order not known yet</source>
        <extracomment>ssbgui/ui/yard_view/display.py</extracomment>
        <translation>Reihenfolge noch unbekannt</translation>
    </message>
    <message numerus="yes">
        <source>Under {n} [bundle|bundles]</source>
        <extracomment>ssbgui/ui/yard_view/display.py</extracomment>
        <translation>
            <numerusform>Unter {n} Bund</numerusform>
            <numerusform>Unter {n} Bunden</numerusform>
        </translation>
    </message>
    <message>
        <source>In and out</source>
        <extracomment>ssbgui/ui/yard_view/doors.py</extracomment>
        <translation>Ein- und Ausgang</translation>
    </message>
    <message>
        <source>Legend</source>
        <extracomment>ssbgui/ui/yard_view/legend.py</extracomment>
        <translation>Legende</translation>
    </message>
    <message>
        <source>Half full</source>
        <extracomment>ssbgui/ui/yard_view/legend.py</extracomment>
        <translation>Halb voll</translation>
    </message>
    <message>
        <source>Full</source>
        <extracomment>ssbgui/ui/yard_view/legend.py</extracomment>
        <translation>Voll</translation>
    </message>
    <message>
        <source>Colour the bundles</source>
        <extracomment>ssbgui/ui/yard_view/pane.py</extracomment>
        <translation>Bunde färben</translation>
    </message>
    <message>
        <source>Follow the crane</source>
        <extracomment>ssbgui/ui/yard_view/pane.py</extracomment>
        <translation>Dem Kran folgen</translation>
    </message>
    <message>
        <source>Plain steel</source>
        <extracomment>ssbgui/ui/yard_view/pane.py</extracomment>
        <translation>Ohne Farben</translation>
    </message>
    <message>
        <source>By dispatch order</source>
        <extracomment>ssbgui/ui/yard_view/pane.py</extracomment>
        <translation>Nach Reihenfolge</translation>
    </message>
    <message>
        <source>By material</source>
        <extracomment>ssbgui/ui/yard_view/pane.py</extracomment>
        <translation>Nach Material</translation>
    </message>
    <message>
        <source>By due date</source>
        <extracomment>ssbgui/ui/yard_view/pane.py</extracomment>
        <translation>Nach Termin</translation>
    </message>
    <message numerus="yes">
        <source>{n} [reshuffle|reshuffles]</source>
        <extracomment>ssbgui/ui/yard_view/poster.py</extracomment>
        <translation>
            <numerusform>{n} Umlagerung</numerusform>
            <numerusform>{n} Umlagerungen</numerusform>
        </translation>
    </message>
    <message>
        <source>Wanted: {tag} in {stack}</source>
        <extracomment>ssbgui/ui/yard_view/scene/pins.py</extracomment>
        <translation>Gesucht: {tag} in {stack}</translation>
    </message>
    <message>
        <source>{stack} (closed)</source>
        <extracomment>ssbgui/ui/yard_view/scene/sprites.py</extracomment>
        <translation>{stack} (gesperrt)</translation>
    </message>
    <message>
        <source>Restart</source>
        <extracomment>ssbgui/ui/yard_view/transport.py</extracomment>
        <translation>Von vorn</translation>
    </message>
    <message>
        <source>Step back</source>
        <extracomment>ssbgui/ui/yard_view/transport.py</extracomment>
        <translation>Schritt zurück</translation>
    </message>
    <message>
        <source>Play</source>
        <extracomment>ssbgui/ui/yard_view/transport.py</extracomment>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Step forward</source>
        <extracomment>ssbgui/ui/yard_view/transport.py</extracomment>
        <translation>Schritt vor</translation>
    </message>
    <message>
        <source>Jump to the end</source>
        <extracomment>ssbgui/ui/yard_view/transport.py</extracomment>
        <translation>Zum Ende</translation>
    </message>
    <message>
        <source>Position in the run</source>
        <extracomment>ssbgui/ui/yard_view/transport.py</extracomment>
        <translation>Stelle im Ablauf</translation>
    </message>
    <message>
        <source>Speed</source>
        <extracomment>ssbgui/ui/yard_view/transport.py</extracomment>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Instant</source>
        <extracomment>ssbgui/ui/yard_view/transport.py</extracomment>
        <translation>Sofort</translation>
    </message>
    <message>
        <source>Pause</source>
        <extracomment>ssbgui/ui/yard_view/transport.py</extracomment>
        <translation>Pause</translation>
    </message>
    <message>
        <source>ssbgui is running. Close it, and try again.</source>
        <extracomment>ssbgui/windows_install.py</extracomment>
        <translation>ssbgui läuft gerade. Schließen Sie es und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>The new version doesn&apos;t start: {cause}</source>
        <extracomment>ssbgui/windows_install.py</extracomment>
        <translation>Die neue Version startet nicht: {cause}</translation>
    </message>
    <message>
        <source>Stack {stack} breaks a site rule with {tag}: {why}.</source>
        <extracomment>ssbgui/yard/build/audit.py</extracomment>
        <translation>Stapel {stack} verletzt mit {tag} eine Werksregel: {why}.</translation>
    </message>
    <message numerus="yes">
        <source>Site rules are broken in {n} more [place|places].</source>
        <extracomment>ssbgui/yard/build/audit.py</extracomment>
        <translation>
            <numerusform>Werksregeln sind an {n} weiteren Stelle verletzt.</numerusform>
            <numerusform>Werksregeln sind an {n} weiteren Stellen verletzt.</numerusform>
        </translation>
    </message>
    <message>
        <source>No bundle has a detail “{name}”. They have: {all}.</source>
        <extracomment>ssbgui/yard/build/audit.py</extracomment>
        <translation>Kein Bund hat die Angabe „{name}“. Vorhanden sind: {all}.</translation>
    </message>
    <message>
        <source>No bundle in the yard meets the limit {limit}.</source>
        <extracomment>ssbgui/yard/build/audit.py</extracomment>
        <translation>Kein Bund im Lager hält die Grenze {limit} ein.</translation>
    </message>
    <message>
        <source>No bundle has a {fact}, so the site rules that need it can&apos;t be checked.</source>
        <extracomment>ssbgui/yard/build/audit.py</extracomment>
        <translation>Kein Bund hat die Angabe {fact}; Werksregeln, die sie brauchen, lassen sich nicht prüfen.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle has|bundles have] no {fact}, so the site rules assume the worst: {tags}.</source>
        <extracomment>ssbgui/yard/build/audit.py</extracomment>
        <translation>
            <numerusform>Bei {n} Bund fehlt die Angabe {fact}; die Werksregeln nehmen das Ungünstigste an: {tags}.</numerusform>
            <numerusform>Bei {n} Bunden fehlt die Angabe {fact}; die Werksregeln nehmen das Ungünstigste an: {tags}.</numerusform>
        </translation>
    </message>
    <message>
        <source>A bundle needs a tag.</source>
        <extracomment>ssbgui/yard/build/corrections.py</extracomment>
        <translation>Ein Bund braucht eine Kennung.</translation>
    </message>
    <message>
        <source>The tag {tag} is already used in stack {stack}.</source>
        <extracomment>ssbgui/yard/build/corrections.py</extracomment>
        <translation>Die Kennung {tag} gibt es schon in Stapel {stack}.</translation>
    </message>
    <message>
        <source>{tag} is all that holds up the tiers above it in stack {stack}.</source>
        <extracomment>ssbgui/yard/build/corrections.py</extracomment>
        <translation>{tag} trägt in Stapel {stack} allein die Lagen darüber.</translation>
    </message>
    <message>
        <source>A whole tier can&apos;t be empty: the bundles above it would float.</source>
        <extracomment>ssbgui/yard/build/counting.py</extracomment>
        <translation>Eine Lage darf nicht ganz leer sein: Die Bunde darüber würden schweben.</translation>
    </message>
    <message numerus="yes">
        <source>There [is|are] {n} [fault|faults] to correct.</source>
        <extracomment>ssbgui/yard/build/layout.py</extracomment>
        <translation>
            <numerusform>{n} Fehler ist zu beheben.</numerusform>
            <numerusform>{n} Fehler sind zu beheben.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stack {stack} has {n} covered [gap|gaps], out of reach for now.</source>
        <extracomment>ssbgui/yard/build/layout.py</extracomment>
        <translation>
            <numerusform>Stapel {stack} hat {n} verdeckte Lücke, die vorerst nicht erreichbar ist.</numerusform>
            <numerusform>Stapel {stack} hat {n} verdeckte Lücken, die vorerst nicht erreichbar sind.</numerusform>
        </translation>
    </message>
    <message>
        <source>{tag} is in stack {stack}, which doesn&apos;t exist.</source>
        <extracomment>ssbgui/yard/build/layout.py</extracomment>
        <translation>{tag} liegt in Stapel {stack}, den es nicht gibt.</translation>
    </message>
    <message>
        <source>{tag} is in tier {tier} of stack {stack}, but the tiers go from 1 to the limit of {most}.</source>
        <extracomment>ssbgui/yard/build/layout.py</extracomment>
        <translation>{tag} liegt in Stapel {stack} in Lage {tier}, es gibt aber nur die Lagen 1 bis {most}.</translation>
    </message>
    <message>
        <source>{tag} is in slot {slot} of stack {stack}, but the slots go from 1 to {most}.</source>
        <extracomment>ssbgui/yard/build/layout.py</extracomment>
        <translation>{tag} liegt in Stapel {stack} auf Platz {slot}, es gibt aber nur die Plätze 1 bis {most}.</translation>
    </message>
    <message>
        <source>{tag} and {other} are both in stack {stack}, tier {tier}, slot {slot}.</source>
        <extracomment>ssbgui/yard/build/layout.py</extracomment>
        <translation>{tag} und {other} liegen beide in Stapel {stack}, Lage {tier}, Platz {slot}.</translation>
    </message>
    <message>
        <source>{tag} floats in stack {stack}: tier {tier} below it is empty.</source>
        <extracomment>ssbgui/yard/build/layout.py</extracomment>
        <translation>{tag} schwebt in Stapel {stack}: Lage {tier} darunter ist leer.</translation>
    </message>
    <message>
        <source>Occupancy is in percent, from 1 to 100, not {value:g}.</source>
        <extracomment>ssbgui/yard/build/random_yards.py</extracomment>
        <translation>Die Belegung wird in Prozent angegeben, von 1 bis 100, nicht {value:g}.</translation>
    </message>
    <message>
        <source>Stacks must be 1 to {most}, not {value}.</source>
        <extracomment>ssbgui/yard/build/random_yards.py</extracomment>
        <translation>Möglich sind 1 bis {most} Stapel, nicht {value}.</translation>
    </message>
    <message>
        <source>The yard is empty, so nothing can leave.</source>
        <extracomment>ssbgui/yard/build/random_yards.py</extracomment>
        <translation>Das Lager ist leer. Es gibt nichts zu verladen.</translation>
    </message>
    <message>
        <source>Tiers must be 1 to {most}, not {value}.</source>
        <extracomment>ssbgui/yard/measures.py</extracomment>
        <translation>Möglich sind 1 bis {most} Lagen, nicht {value}.</translation>
    </message>
    <message>
        <source>Width must be 1 to {most}, not {value}.</source>
        <extracomment>ssbgui/yard/measures.py</extracomment>
        <translation>Die Breite muss 1 bis {most} sein, nicht {value}.</translation>
    </message>
    <message>
        <source>Crane speeds must be 0.1 to 1000 metres a minute.</source>
        <extracomment>ssbgui/yard/measures.py</extracomment>
        <translation>Krangeschwindigkeiten müssen 0,1 bis 1000 Meter pro Minute betragen.</translation>
    </message>
    <message>
        <source>The hooking time must be 0 to 3600 seconds.</source>
        <extracomment>ssbgui/yard/measures.py</extracomment>
        <translation>Die Anschlagzeit muss 0 bis 3600 Sekunden betragen.</translation>
    </message>
    <message>
        <source>The height of a tier must be 0.01 to 10 metres.</source>
        <extracomment>ssbgui/yard/measures.py</extracomment>
        <translation>Die Lagenhöhe muss 0,01 bis 10 Meter betragen.</translation>
    </message>
    <message>
        <source>{tag}: stack {start} → {end}</source>
        <extracomment>ssbgui/yard/move.py</extracomment>
        <translation>{tag}: Stapel {start} → {end}</translation>
    </message>
    <message>
        <source>{tag}: stack {start} → {truck}</source>
        <extracomment>ssbgui/yard/move.py</extracomment>
        <translation>{tag}: Stapel {start} → {truck}</translation>
    </message>
    <message>
        <source>{tag}: stack {start} → truck</source>
        <extracomment>ssbgui/yard/move.py</extracomment>
        <translation>{tag}: Stapel {start} → Lkw</translation>
    </message>
    <message>
        <source>{tag}: truck → stack {end}</source>
        <extracomment>ssbgui/yard/move.py</extracomment>
        <translation>{tag}: Lkw → Stapel {end}</translation>
    </message>
    <message>
        <source>{tag}: {door} → stack {end}</source>
        <extracomment>ssbgui/yard/move.py</extracomment>
        <translation>{tag}: {door} → Stapel {end}</translation>
    </message>
    <message>
        <source>{tag}: production → stack {end}</source>
        <extracomment>ssbgui/yard/move.py</extracomment>
        <translation>{tag}: Produktion → Stapel {end}</translation>
    </message>
    <message>
        <source>{count} × {material}</source>
        <extracomment>ssbgui/yard/orders/loads.py</extracomment>
        <translation>{count} × {material}</translation>
    </message>
    <message>
        <source>{tonnes:g} t {material}</source>
        <extracomment>ssbgui/yard/orders/loads.py</extracomment>
        <translation>{tonnes:g} t {material}</translation>
    </message>
    <message>
        <source>{line} of heat {heat}</source>
        <extracomment>ssbgui/yard/orders/loads.py</extracomment>
        <translation>{line} aus Charge {heat}</translation>
    </message>
    <message>
        <source>{line} of one heat</source>
        <extracomment>ssbgui/yard/orders/loads.py</extracomment>
        <translation>{line} aus einer Charge</translation>
    </message>
    <message>
        <source>{tag} is on hold</source>
        <extracomment>ssbgui/yard/orders/loads.py</extracomment>
        <translation>{tag} ist gesperrt</translation>
    </message>
    <message>
        <source>{tag} has not come in</source>
        <extracomment>ssbgui/yard/orders/loads.py</extracomment>
        <translation>{tag} ist noch nicht eingegangen</translation>
    </message>
    <message>
        <source>Truck {name}: {shortage}.</source>
        <extracomment>ssbgui/yard/orders/loads.py</extracomment>
        <translation>Lkw {name}: {shortage}.</translation>
    </message>
    <message numerus="yes">
        <source>{tag} is under {n} [bundle|bundles].</source>
        <extracomment>ssbgui/yard/physics.py</extracomment>
        <translation>
            <numerusform>{tag} liegt unter {n} Bund.</numerusform>
            <numerusform>{tag} liegt unter {n} Bunden.</numerusform>
        </translation>
    </message>
    <message>
        <source>{tag} is in stack {stack}, tier {tier}, slot {slot}.</source>
        <extracomment>ssbgui/yard/physics.py</extracomment>
        <translation>{tag} liegt in Stapel {stack}, Lage {tier}, Platz {slot}.</translation>
    </message>
    <message>
        <source>{tag} would land in stack {stack}, tier {tier}, slot {slot}.</source>
        <extracomment>ssbgui/yard/physics.py</extracomment>
        <translation>{tag} käme auf Stapel {stack}, Lage {tier}, Platz {slot}.</translation>
    </message>
    <message>
        <source>Takes only</source>
        <extracomment>ssbgui/yard/rules/accepts.py</extracomment>
        <translation>Nimmt nur</translation>
    </message>
    <message>
        <source>it takes only {detail} {values}</source>
        <extracomment>ssbgui/yard/rules/accepts.py</extracomment>
        <translation>er nimmt nur {detail} {values}</translation>
    </message>
    <message>
        <source>{why}.</source>
        <extracomment>ssbgui/yard/rules/base.py</extracomment>
        <translation>{why}.</translation>
    </message>
    <message>
        <source>A limit must be above 0, not “{value}”. Leave it blank for none.</source>
        <extracomment>ssbgui/yard/rules/base.py</extracomment>
        <translation>Eine Grenze muss größer als 0 sein, nicht „{value}“. Leer heißt keine Grenze.</translation>
    </message>
    <message>
        <source>it is closed</source>
        <extracomment>ssbgui/yard/rules/closed.py</extracomment>
        <translation>er ist gesperrt</translation>
    </message>
    <message>
        <source>Crane limit</source>
        <extracomment>ssbgui/yard/rules/crane_max_mass.py</extracomment>
        <translation>Kran-Traglast</translation>
    </message>
    <message>
        <source>{tag} weighs {tonnes:g} t, and the crane may lift {most:g}</source>
        <extracomment>ssbgui/yard/rules/crane_max_mass.py</extracomment>
        <translation>{tag} wiegt {tonnes:g} t, der Kran darf {most:g} heben</translation>
    </message>
    <message>
        <source>{tag} has no mass on record and may weigh {tonnes:g} t, and the crane may lift {most:g}</source>
        <extracomment>ssbgui/yard/rules/crane_max_mass.py</extracomment>
        <translation>für {tag} ist keine Masse erfasst, er kann {tonnes:g} t wiegen, der Kran darf {most:g} heben</translation>
    </message>
    <message>
        <source>{tag} can&apos;t be fetched: {why}. Use other gear for {other}, or overrule the limit.</source>
        <extracomment>ssbgui/yard/rules/dig.py</extracomment>
        <translation>{tag} kann nicht geholt werden: {why}. Nehmen Sie für {other} ein anderes Hebezeug, oder übergehen Sie die Grenze.</translation>
    </message>
    <message>
        <source>No way was found to dig out {tag} within the site rules.</source>
        <extracomment>ssbgui/yard/rules/dig.py</extracomment>
        <translation>Es wurde kein Weg gefunden, {tag} nach den Werksregeln freizulegen.</translation>
    </message>
    <message>
        <source>{tag} can&apos;t be dug out within the site rules.</source>
        <extracomment>ssbgui/yard/rules/dig.py</extracomment>
        <translation>{tag} lässt sich nach den Werksregeln nicht freilegen.</translation>
    </message>
    <message>
        <source>{start} No place is left for {blocker}. {why} A temporary floor stack would help.</source>
        <extracomment>ssbgui/yard/rules/dig.py</extracomment>
        <translation>{start} Für {blocker} bleibt kein Platz. {why} Ein Hilfsstapel am Boden würde helfen.</translation>
    </message>
    <message>
        <source>The other stacks are full or closed.</source>
        <extracomment>ssbgui/yard/rules/dig.py</extracomment>
        <translation>Die anderen Stapel sind voll oder gesperrt.</translation>
    </message>
    <message>
        <source>Keep apart by</source>
        <extracomment>ssbgui/yard/rules/keep_apart.py</extracomment>
        <translation>Trennen nach</translation>
    </message>
    <message>
        <source>the {detail} of {tag} is not known</source>
        <extracomment>ssbgui/yard/rules/keep_apart.py</extracomment>
        <translation>„{detail}“ von {tag} ist nicht bekannt</translation>
    </message>
    <message>
        <source>{detail} {theirs} is kept apart from {own}</source>
        <extracomment>ssbgui/yard/rules/keep_apart.py</extracomment>
        <translation>{detail} {theirs} bleibt getrennt von {own}</translation>
    </message>
    <message>
        <source>Length limit</source>
        <extracomment>ssbgui/yard/rules/max_length.py</extracomment>
        <translation>Höchstlänge</translation>
    </message>
    <message>
        <source>it takes up to {most:g} m, not {metres:g}</source>
        <extracomment>ssbgui/yard/rules/max_length.py</extracomment>
        <translation>er nimmt bis {most:g} m, nicht {metres:g}</translation>
    </message>
    <message>
        <source>Mass limit</source>
        <extracomment>ssbgui/yard/rules/max_mass.py</extracomment>
        <translation>Höchstmasse</translation>
    </message>
    <message>
        <source>it would hold {tonnes:g} t of {most:g}</source>
        <extracomment>ssbgui/yard/rules/max_mass.py</extracomment>
        <translation>er trüge {tonnes:g} t von {most:g}</translation>
    </message>
    <message>
        <source>Overhang limit</source>
        <extracomment>ssbgui/yard/rules/overhang.py</extracomment>
        <translation>Größter Überhang</translation>
    </message>
    <message>
        <source>{metres:g} m would overhang {under:g} m</source>
        <extracomment>ssbgui/yard/rules/overhang.py</extracomment>
        <translation>{metres:g} m stünden über {under:g} m hinaus</translation>
    </message>
    <message>
        <source>Most tiers</source>
        <extracomment>ssbgui/yard/rules/tiers.py</extracomment>
        <translation>Höchste Lage</translation>
    </message>
    <message numerus="yes">
        <source>its limit is {n} [tier|tiers]</source>
        <extracomment>ssbgui/yard/rules/tiers.py</extracomment>
        <translation>
            <numerusform>seine Grenze ist {n} Lage</numerusform>
            <numerusform>seine Grenze sind {n} Lagen</numerusform>
        </translation>
    </message>
    <message>
        <source>The maximum age must be 0 to 36500 days.</source>
        <extracomment>ssbgui/yard/site.py</extracomment>
        <translation>Das Höchstalter muss 0 bis 36500 Tage betragen.</translation>
    </message>
    <message>
        <source>There are more than {most} doors, which is the limit.</source>
        <extracomment>ssbgui/yard/site.py</extracomment>
        <translation>Es gibt mehr als die erlaubten {most} Tore.</translation>
    </message>
    <message>
        <source>A door needs a name.</source>
        <extracomment>ssbgui/yard/site.py</extracomment>
        <translation>Ein Tor braucht einen Namen.</translation>
    </message>
    <message>
        <source>Two doors are named {door}.</source>
        <extracomment>ssbgui/yard/site.py</extracomment>
        <translation>Zwei Tore heißen {door}.</translation>
    </message>
    <message>
        <source>“{door}” is not a door for goods in. The hall has: {all}.</source>
        <extracomment>ssbgui/yard/site.py</extracomment>
        <translation>„{door}“ ist kein Tor für den Wareneingang. Die Halle hat: {all}.</translation>
    </message>
    <message>
        <source>“{door}” is not a door for goods out. The hall has: {all}.</source>
        <extracomment>ssbgui/yard/site.py</extracomment>
        <translation>„{door}“ ist kein Tor für den Warenausgang. Die Halle hat: {all}.</translation>
    </message>
    <message>
        <source>Not {stack}: {why}.</source>
        <extracomment>ssbgui/yard/stack.py</extracomment>
        <translation>Nicht {stack}: {why}.</translation>
    </message>
    <message>
        <source>The unit “{unit}” is not known.</source>
        <extracomment>ssbgui/yard/text/values.py</extracomment>
        <translation>Die Einheit „{unit}“ ist unbekannt.</translation>
    </message>
    <message>
        <source>“{value}” is too long for metres. Is it in mm?</source>
        <extracomment>ssbgui/yard/text/values.py</extracomment>
        <translation>„{value}“ ist für Meter zu lang. Sind es mm?</translation>
    </message>
    <message>
        <source>In “{value}”, the day or the month could come first.</source>
        <extracomment>ssbgui/yard/text/values.py</extracomment>
        <translation>Bei „{value}“ kann der Tag oder der Monat vorn stehen.</translation>
    </message>
    <message>
        <source>“{value}” could be tonnes or kilograms.</source>
        <extracomment>ssbgui/yard/text/values.py</extracomment>
        <translation>„{value}“ können Tonnen oder Kilogramm sein.</translation>
    </message>
    <message>
        <source>“{value}” is not a number with a known unit.</source>
        <extracomment>ssbgui/yard/text/values.py</extracomment>
        <translation>„{value}“ ist keine Zahl mit bekannter Einheit.</translation>
    </message>
    <message>
        <source>“{value}” is below 0.</source>
        <extracomment>ssbgui/yard/text/values.py</extracomment>
        <translation>„{value}“ ist kleiner als 0.</translation>
    </message>
    <message>
        <source>material</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Material</translation>
    </message>
    <message>
        <source>due date</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Termin</translation>
    </message>
    <message>
        <source>Received</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>date received</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Eingangsdatum</translation>
    </message>
    <message>
        <source>hold</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Sperre</translation>
    </message>
    <message>
        <source>bundle tag</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>stack</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Stapel</translation>
    </message>
    <message>
        <source>Tier</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Lage</translation>
    </message>
    <message>
        <source>tier</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Lage</translation>
    </message>
    <message>
        <source>Slot</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Platz</translation>
    </message>
    <message>
        <source>slot</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Platz</translation>
    </message>
    <message>
        <source>order number</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Folgenummer</translation>
    </message>
    <message>
        <source>truck</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Lkw</translation>
    </message>
    <message>
        <source>door</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Tor</translation>
    </message>
    <message>
        <source>date</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Datum</translation>
    </message>
    <message>
        <source>time</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Uhrzeit</translation>
    </message>
    <message>
        <source>In or out</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Zu- oder Abgang</translation>
    </message>
    <message>
        <source>direction, in or out</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Richtung, Zugang oder Abgang</translation>
    </message>
    <message>
        <source>Quantity</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Menge</translation>
    </message>
    <message>
        <source>number of bundles</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Anzahl Bunde</translation>
    </message>
    <message>
        <source>tonnes</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Tonnen</translation>
    </message>
    <message>
        <source>One heat</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Eine Charge</translation>
    </message>
    <message>
        <source>single heat</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>eine Charge</translation>
    </message>
    <message>
        <source>Not {stack}: under the site rules, a later blocker needs it.</source>
        <extracomment>ssbgui/yard/view.py</extracomment>
        <translation>Nicht {stack}: Nach den Werksregeln braucht ihn ein späterer Bund.</translation>
    </message>
    <message numerus="yes">
        <source>{tag} is under {n} [bundle|bundles]; the other stacks have room for {room}.</source>
        <extracomment>ssbgui/yard/yard.py</extracomment>
        <translation>
            <numerusform>{tag} liegt unter {n} Bund; die anderen Stapel haben Platz für {room}.</numerusform>
            <numerusform>{tag} liegt unter {n} Bunden; die anderen Stapel haben Platz für {room}.</numerusform>
        </translation>
    </message>
    <message>
        <source>{why}. Use other gear, or overrule the limit.</source>
        <extracomment>ssbgui/yard/yard.py</extracomment>
        <translation>{why}. Nehmen Sie ein anderes Hebezeug, oder übergehen Sie die Grenze.</translation>
    </message>
    <message>
        <source>No stack has room for {tag}.</source>
        <extracomment>ssbgui/yard/yard.py</extracomment>
        <translation>Kein Stapel hat Platz für {tag}.</translation>
    </message>
    <message>
        <source>The site rules leave no place for {tag}. {why} A temporary floor stack would help.</source>
        <extracomment>ssbgui/yard/yard.py</extracomment>
        <translation>Die Werksregeln lassen keinen Platz für {tag}. {why} Ein Hilfsstapel am Boden würde helfen.</translation>
    </message>
    <message>
        <source>{tag} is not the next to leave.</source>
        <extracomment>ssbgui/yard/yard.py</extracomment>
        <translation>{tag} ist noch nicht an der Reihe.</translation>
    </message>
    <message>
        <source>{tag} is not in the way of the wanted bundle.</source>
        <extracomment>ssbgui/yard/yard.py</extracomment>
        <translation>{tag} ist dem gesuchten Bund nicht im Weg.</translation>
    </message>
    <message>
        <source>The truck is waiting for the blue bundle, {target}. The orange one, {tag}, lies in a higher tier and is in its way. Click the orange one and then stack {stack}, or drag it there.</source>
        <extracomment>resources/lessons/01-blocking.json</extracomment>
        <translation>Der Lkw wartet auf den blauen Bund, {target}. Der orange Bund, {tag}, liegt in einer höheren Lage und ist im Weg. Klicken Sie auf den orangen Bund und dann auf Stapel {stack}, oder ziehen Sie ihn dorthin.</translation>
    </message>
    <message>
        <source>What blocks what</source>
        <extracomment>resources/lessons/01-blocking.json</extracomment>
        <translation>Was blockiert was?</translation>
    </message>
    <message>
        <source>A stack is built in tiers, three bundles side by side. Only the top tier can be lifted. A bundle blocks everything in lower tiers, but not its neighbours. So put it beside others where you can, and not on top of them.</source>
        <extracomment>resources/lessons/01-blocking.json</extracomment>
        <translation>Ein Stapel besteht aus Lagen mit je drei Bunden nebeneinander. Heben lässt sich nur die oberste Lage. Ein Bund blockiert alles in tieferen Lagen, aber nicht seine Nachbarn. Legen Sie ihn also möglichst neben andere und nicht auf sie.</translation>
    </message>
    <message>
        <source>Get three wanted bundles onto the truck, and cover as few others as you can.</source>
        <extracomment>resources/lessons/01-blocking.json</extracomment>
        <translation>Bringen Sie drei gesuchte Bunde auf den Lkw und verdecken Sie möglichst wenige andere.</translation>
    </message>
    <message>
        <source>Moving a bundle only to get at another is a reshuffle. It takes crane time and loads no truck, so the fewer the better.</source>
        <extracomment>resources/lessons/01-blocking.json</extracomment>
        <translation>Wer einen Bund nur bewegt, um an einen anderen zu kommen, lagert um. Das kostet Kranzeit und belädt keinen Lkw. Je weniger Umlagerungen, desto besser.</translation>
    </message>
    <message>
        <source>{tag} lies across the whole tier below it, and so across {target}. Put {tag} on stack {stack}, and watch the crane turn it.</source>
        <extracomment>resources/lessons/02-frame-and-floor.json</extracomment>
        <translation>{tag} liegt quer über der ganzen Lage darunter, also auch über {target}. Legen Sie {tag} auf Stapel {stack} und sehen Sie zu, wie der Kran den Bund dreht.</translation>
    </message>
    <message>
        <source>Frame and floor</source>
        <extracomment>resources/lessons/02-frame-and-floor.json</extracomment>
        <translation>Gestell und Boden</translation>
    </message>
    <message>
        <source>In a frame all bundles lie the same way. On the floor, as here, each tier lies across the one below. One bundle laid across a stack then covers every bundle in it, so count what you would cover.</source>
        <extracomment>resources/lessons/02-frame-and-floor.json</extracomment>
        <translation>Im Rungengestell liegen alle Bunde in derselben Richtung. Am Boden, wie hier, liegt jede Lage quer zur Lage darunter. Ein einziger quer gelegter Bund verdeckt dann alle Bunde des Stapels. Zählen Sie also, was Sie verdecken würden.</translation>
    </message>
    <message>
        <source>Get three wanted bundles out of the floor stacks, and cover as few others as you can.</source>
        <extracomment>resources/lessons/02-frame-and-floor.json</extracomment>
        <translation>Holen Sie drei gesuchte Bunde aus den Bodenstapeln und verdecken Sie möglichst wenige andere.</translation>
    </message>
    <message>
        <source>Frame or floor, the flat board shows a stack the same way, and the same moves are right.</source>
        <extracomment>resources/lessons/02-frame-and-floor.json</extracomment>
        <translation>Ob Gestell oder Boden: Die Tafel zeigt den Stapel gleich, und dieselben Hübe sind richtig.</translation>
    </message>
    <message>
        <source>Stack B is nearest, but tall. Put {tag} on stack {stack}, where it covers far less.</source>
        <extracomment>resources/lessons/03-nearest-costs-more.json</extracomment>
        <translation>Stapel B liegt am nächsten, ist aber hoch. Legen Sie {tag} auf Stapel {stack}. Dort verdeckt der Bund viel weniger.</translation>
    </message>
    <message>
        <source>Why the nearest stack costs more</source>
        <extracomment>resources/lessons/03-nearest-costs-more.json</extracomment>
        <translation>Warum der nächste Stapel mehr kostet</translation>
    </message>
    <message>
        <source>The nearest stack is quick now. But if it is tall, the bundle covers many others, and any of them may be wanted next.</source>
        <extracomment>resources/lessons/03-nearest-costs-more.json</extracomment>
        <translation>Zum nächsten Stapel geht es erst einmal schnell. Ist er aber hoch, verdeckt der Bund viele andere, und jeder davon kann als Nächster gesucht sein.</translation>
    </message>
    <message>
        <source>Fetch five bundles, covering as few others as you can.</source>
        <extracomment>resources/lessons/03-nearest-costs-more.json</extracomment>
        <translation>Holen Sie fünf Bunde und verdecken Sie dabei möglichst wenige andere.</translation>
    </message>
    <message>
        <source>A few seconds of travel are cheap. Moving the same bundle a second time is not.</source>
        <extracomment>resources/lessons/03-nearest-costs-more.json</extracomment>
        <translation>Ein paar Sekunden Fahrt kosten wenig. Denselben Bund zweimal zu heben kostet viel.</translation>
    </message>
    <message>
        <source>Stack {stack} has the most room. Put {tag} there, and then compare the stacks again.</source>
        <extracomment>resources/lessons/04-lowest-slot.json</extracomment>
        <translation>Stapel {stack} hat am meisten Platz. Legen Sie {tag} dort ab und vergleichen Sie die Stapel dann neu.</translation>
    </message>
    <message>
        <source>The lowest slot</source>
        <extracomment>resources/lessons/04-lowest-slot.json</extracomment>
        <translation>Der tiefste Platz</translation>
    </message>
    <message>
        <source>When you don&apos;t know what is wanted next, put each bundle on the stack with the most room. Look again before every lift, because that stack changes. This pays while all the stacks are near.</source>
        <extracomment>resources/lessons/04-lowest-slot.json</extracomment>
        <translation>Wenn Sie nicht wissen, was als Nächstes gesucht wird, legen Sie jeden Bund auf den Stapel mit dem meisten Platz. Sehen Sie vor jedem Hub neu nach, denn das ändert sich. Das lohnt sich, solange alle Stapel nah sind.</translation>
    </message>
    <message>
        <source>Fetch five bundles, always using the lowest free slot.</source>
        <extracomment>resources/lessons/04-lowest-slot.json</extracomment>
        <translation>Holen Sie fünf Bunde. Nehmen Sie immer den tiefsten freien Platz.</translation>
    </message>
    <message>
        <source>This is the Lowest-Slot rule, and it saves reshuffles. It stops paying in a large yard that keeps receiving: the trip to the emptiest stack then takes longer than the reshuffles it saves. Lesson 9 weighs the two.</source>
        <extracomment>resources/lessons/04-lowest-slot.json</extracomment>
        <translation>Das ist die Regel „Tiefster Platz“, und sie spart Umlagerungen. In einem großen Lager mit ständigen Zugängen lohnt sie sich nicht mehr: Die Fahrt zum leersten Stapel dauert dann länger als die gesparten Umlagerungen. Lektion 9 wägt beides ab.</translation>
    </message>
    <message>
        <source>Several stacks have the same room. Stack {stack} is the nearest of them, so put {tag} there.</source>
        <extracomment>resources/lessons/05-ties.json</extracomment>
        <translation>Mehrere Stapel haben gleich viel Platz. Stapel {stack} liegt davon am nächsten. Legen Sie {tag} also dort ab.</translation>
    </message>
    <message>
        <source>Equal stacks and crane travel</source>
        <extracomment>resources/lessons/05-ties.json</extracomment>
        <translation>Gleiche Stapel und Fahrweg</translation>
    </message>
    <message>
        <source>Stacks with the same room are equally good, and each of them is graded best. Between those, the nearest saves crane time.</source>
        <extracomment>resources/lessons/05-ties.json</extracomment>
        <translation>Stapel mit gleich viel Platz sind gleich gut, jeder bekommt ein „Sehr gut“. Der nächstgelegene davon spart Kranzeit.</translation>
    </message>
    <message>
        <source>Fetch four bundles. Choose the most room first, and then the shortest way.</source>
        <extracomment>resources/lessons/05-ties.json</extracomment>
        <translation>Holen Sie vier Bunde. Achten Sie zuerst auf den meisten Platz, dann auf den kürzesten Weg.</translation>
    </message>
    <message>
        <source>Room comes first. Of stacks with equal room, take the nearest.</source>
        <extracomment>resources/lessons/05-ties.json</extracomment>
        <translation>Platz geht vor. Von Stapeln mit gleich viel Platz nehmen Sie den nächsten.</translation>
    </message>
    <message>
        <source>Stack B is at its height limit, so put {tag} on stack {stack}.</source>
        <extracomment>resources/lessons/06-dead-ends.json</extracomment>
        <translation>Stapel B hat die maximale Höhe erreicht. Legen Sie {tag} daher auf Stapel {stack}.</translation>
    </message>
    <message>
        <source>A nearly full yard</source>
        <extracomment>resources/lessons/06-dead-ends.json</extracomment>
        <translation>Ein fast volles Lager</translation>
    </message>
    <message>
        <source>No stack may pass its height limit. When more bundles lie on the wanted one than the other stacks have room for, that is a dead end, and you need a temporary floor stack.</source>
        <extracomment>resources/lessons/06-dead-ends.json</extracomment>
        <translation>Kein Stapel darf höher werden als erlaubt. Liegen auf dem gesuchten Bund mehr Bunde, als auf die anderen Stapel passen, ist das eine Sackgasse. Dann brauchen Sie einen Hilfsstapel am Boden.</translation>
    </message>
    <message>
        <source>Fetch four bundles. Count the room before each dig, and use it well.</source>
        <extracomment>resources/lessons/06-dead-ends.json</extracomment>
        <translation>Holen Sie vier Bunde. Zählen Sie vor jedem Freiräumen die freien Plätze und nutzen Sie sie gut.</translation>
    </message>
    <message>
        <source>A dead end can be seen before the first lift: count the bundles on top, and count the room.</source>
        <extracomment>resources/lessons/06-dead-ends.json</extracomment>
        <translation>Eine Sackgasse sieht man vor dem ersten Hub: Zählen Sie die Bunde darüber und die freien Plätze.</translation>
    </message>
    <message>
        <source>The stack with the most room holds a bundle that is wanted soon. Put {tag} on stack {stack} instead.</source>
        <extracomment>resources/lessons/07-next-few.json</extracomment>
        <translation>Im Stapel mit dem meisten Platz liegt ein Bund, der bald gesucht wird. Legen Sie {tag} lieber auf Stapel {stack}.</translation>
    </message>
    <message>
        <source>Knowing the next few</source>
        <extracomment>resources/lessons/07-next-few.json</extracomment>
        <translation>Die nächsten Bunde kennen</translation>
    </message>
    <message>
        <source>Now you can see the next three to leave. Don&apos;t bury them, even when their stack has the most room.</source>
        <extracomment>resources/lessons/07-next-few.json</extracomment>
        <translation>Jetzt sehen Sie, welche drei Bunde als Nächste gehen. Verdecken Sie diese nicht, auch wenn ihr Stapel am meisten Platz hat.</translation>
    </message>
    <message>
        <source>Fetch six bundles without burying those that are wanted soon.</source>
        <extracomment>resources/lessons/07-next-few.json</extracomment>
        <translation>Holen Sie sechs Bunde, ohne die bald gesuchten zu verdecken.</translation>
    </message>
    <message>
        <source>Even a short look ahead saves reshuffles, so ask for the next few before you start.</source>
        <extracomment>resources/lessons/07-next-few.json</extracomment>
        <translation>Schon ein kurzer Blick voraus spart Umlagerungen. Fragen Sie also vorher nach den nächsten Bunden.</translation>
    </message>
    <message>
        <source>On stack {stack}, nothing under {tag} leaves before it, so it will not have to move again. Put it there.</source>
        <extracomment>resources/lessons/08-truck-list.json</extracomment>
        <translation>Auf Stapel {stack} geht nichts früher als {tag}. Der Bund muss dann nicht noch einmal umgelagert werden. Legen Sie ihn dort ab.</translation>
    </message>
    <message>
        <source>A whole truck list</source>
        <extracomment>resources/lessons/08-truck-list.json</extracomment>
        <translation>Eine ganze Ladeliste</translation>
    </message>
    <message>
        <source>Now you know the whole list, and bundles without a number stay. Put each bundle where everything below it leaves later. If several stacks allow that, take the tightest fit, and save the others.</source>
        <extracomment>resources/lessons/08-truck-list.json</extracomment>
        <translation>Jetzt kennen Sie die ganze Liste. Bunde ohne Nummer bleiben im Lager. Legen Sie jeden Bund dorthin, wo alles darunter später geht. Passen mehrere Stapel, nehmen Sie den, bei dem es am knappsten passt, und halten Sie die anderen frei.</translation>
    </message>
    <message>
        <source>Load the whole list with as few reshuffles as there can be.</source>
        <extracomment>resources/lessons/08-truck-list.json</extracomment>
        <translation>Verladen Sie die ganze Liste mit so wenigen Umlagerungen wie möglich.</translation>
    </message>
    <message>
        <source>With the whole list, most bundles need to move once at most. Plan before the first lift.</source>
        <extracomment>resources/lessons/08-truck-list.json</extracomment>
        <translation>Mit der ganzen Liste müssen die meisten Bunde höchstens einmal umgelagert werden. Planen Sie vor dem ersten Hub.</translation>
    </message>
    <message>
        <source>Stack H is the emptiest, but it is a minute away, and the stacks next door are tall. On stack {stack}, {tag} covers nothing. Put it there.</source>
        <extracomment>resources/lessons/09-near-or-empty.json</extracomment>
        <translation>Stapel H ist am leersten, aber eine Minute entfernt, und die Stapel nebenan sind hoch. Auf Stapel {stack} verdeckt {tag} nichts. Legen Sie ihn dorthin.</translation>
    </message>
    <message>
        <source>Near or empty?</source>
        <extracomment>resources/lessons/09-near-or-empty.json</extracomment>
        <translation>Nah oder leer?</translation>
    </message>
    <message>
        <source>From here on, you are graded in crane seconds. A reshuffle takes about 80 s, and this crane needs 5 s from one stack to the next. A far stack is paid for twice: there and back now, and again when the bundle leaves. So look at the near stacks first, and take the lowest of those.</source>
        <extracomment>resources/lessons/09-near-or-empty.json</extracomment>
        <translation>Ab hier werden Sie in Kransekunden bewertet. Eine Umlagerung dauert etwa 80 s, und dieser Kran braucht 5 s von Stapel zu Stapel. Ein ferner Stapel kostet doppelt: jetzt hin und zurück und noch einmal beim Auslagern. Sehen Sie also zuerst auf die nahen Stapel und nehmen Sie davon den niedrigsten.</translation>
    </message>
    <message>
        <source>Load two trucks. Put each bundle on the lowest of the three nearest stacks.</source>
        <extracomment>resources/lessons/09-near-or-empty.json</extracomment>
        <translation>Beladen Sie zwei Lkw. Legen Sie jeden Bund auf den niedrigsten der drei nächstgelegenen Stapel.</translation>
    </message>
    <message>
        <source>A lower stack is worth a step or two, but not a trip across the hall. That is why always taking the emptiest stack costs time in a large yard.</source>
        <extracomment>resources/lessons/09-near-or-empty.json</extracomment>
        <translation>Ein niedrigerer Stapel ist ein, zwei Schritte wert, aber keine Fahrt durch die Halle. Darum kostet es in einem großen Lager Zeit, immer den leersten Stapel zu nehmen.</translation>
    </message>
    <message>
        <source>{tag} has come in, and is due in 19 days. Only in stack {stack} is everything due later. Click that stack.</source>
        <extracomment>resources/lessons/10-due-dates.json</extracomment>
        <translation>{tag} ist eingegangen, sein Termin ist in 19 Tagen. Nur in Stapel {stack} hat alles einen späteren Termin. Klicken Sie auf diesen Stapel.</translation>
    </message>
    <message>
        <source>An arrival and its due date</source>
        <extracomment>resources/lessons/10-due-dates.json</extracomment>
        <translation>Ein Zugang und sein Termin</translation>
    </message>
    <message>
        <source>Each bundle shows the days until it is due. Put an arrival on bundles that are due well after it, and it will leave before they are wanted. Dates slip by a few days, so leave a margin. Of the stacks that will do, take the nearest.</source>
        <extracomment>resources/lessons/10-due-dates.json</extracomment>
        <translation>Jeder Bund zeigt die Tage bis zu seinem Termin. Legen Sie einen Zugang auf Bunde mit deutlich späterem Termin, dann ist er weg, bevor sie gesucht werden. Termine verschieben sich um einige Tage, lassen Sie also Spielraum. Von den passenden Stapeln nehmen Sie den nächsten.</translation>
    </message>
    <message>
        <source>Put five arrivals away, so that none buries a bundle that is due sooner.</source>
        <extracomment>resources/lessons/10-due-dates.json</extracomment>
        <translation>Lagern Sie fünf Zugänge so ein, dass keiner einen Bund mit früherem Termin verdeckt.</translation>
    </message>
    <message>
        <source>Sooner on top of later. A good place found on arrival saves the reshuffle altogether.</source>
        <extracomment>resources/lessons/10-due-dates.json</extracomment>
        <translation>Früher oben, später unten. Ein guter Platz beim Zugang spart die Umlagerung ganz.</translation>
    </message>
    <message>
        <source>{tag} is C45, due in 5 days, like the bundles in stack {stack}. Click that stack.</source>
        <extracomment>resources/lessons/11-batches.json</extracomment>
        <translation>{tag} ist C45 mit Termin in 5 Tagen, wie die Bunde in Stapel {stack}. Klicken Sie auf diesen Stapel.</translation>
    </message>
    <message>
        <source>Keeping a batch together</source>
        <extracomment>resources/lessons/11-batches.json</extracomment>
        <translation>Ein Los zusammenhalten</translation>
    </message>
    <message>
        <source>Bundles of one material with one due date are a batch, and leave on one truck. They are never in each other&apos;s way: the top one is simply loaded first. Another batch with the same date may well leave a day earlier.</source>
        <extracomment>resources/lessons/11-batches.json</extracomment>
        <translation>Bunde eines Materials mit demselben Termin sind ein Los und gehen mit einem Lkw hinaus. Sie sind einander nie im Weg: Der oberste wird einfach zuerst verladen. Ein anderes Los mit demselben Termin kann dagegen einen Tag früher gehen.</translation>
    </message>
    <message>
        <source>Put two arrivals away and load a truck, and keep each batch in one stack.</source>
        <extracomment>resources/lessons/11-batches.json</extracomment>
        <translation>Lagern Sie zwei Zugänge ein, beladen Sie einen Lkw und halten Sie jedes Los in einem Stapel.</translation>
    </message>
    <message>
        <source>Put a bundle with its own batch, even if another stack is nearer or lower.</source>
        <extracomment>resources/lessons/11-batches.json</extracomment>
        <translation>Legen Sie einen Bund zu seinem Los, auch wenn ein anderer Stapel näher oder niedriger ist.</translation>
    </message>
    <message>
        <source>The truck needs one C45. Two lie buried in stack A, but {tag} lies free. Click it to load it.</source>
        <extracomment>resources/lessons/12-material-line.json</extracomment>
        <translation>Der Lkw braucht einen Bund C45. Zwei liegen verdeckt in Stapel A, aber {tag} liegt frei. Klicken Sie ihn zum Verladen an.</translation>
    </message>
    <message>
        <source>Choosing a bundle for a truck</source>
        <extracomment>resources/lessons/12-material-line.json</extracomment>
        <translation>Einen Bund für den Lkw wählen</translation>
    </message>
    <message>
        <source>A truck often asks for a material, and any bundle of it will do. Don&apos;t dig while one lies free, even a far one. Of the free ones, take one that lies on bundles due soon: it would have had to be moved anyway.</source>
        <extracomment>resources/lessons/12-material-line.json</extracomment>
        <translation>Oft verlangt ein Lkw ein Material, und jeder Bund davon passt. Lagern Sie nicht um, solange einer frei liegt, auch wenn er weit weg ist. Von den freien nehmen Sie einen, der auf Bunden mit baldigem Termin liegt: Er hätte ohnehin bewegt werden müssen.</translation>
    </message>
    <message>
        <source>Load four trucks, choosing the bundles yourself. Dig for none while one lies free.</source>
        <extracomment>resources/lessons/12-material-line.json</extracomment>
        <translation>Beladen Sie vier Lkw und wählen Sie die Bunde selbst. Räumen Sie keinen frei, solange einer frei liegt.</translation>
    </message>
    <message>
        <source>Take the bundle that is most in the way and least buried. The nearest is seldom the cheapest.</source>
        <extracomment>resources/lessons/12-material-line.json</extracomment>
        <translation>Nehmen Sie den Bund, der am meisten im Weg und am wenigsten verdeckt ist. Der nächste ist selten der günstigste.</translation>
    </message>
    <message>
        <source>The truck will take the blue bundles. {tag} is in its way, and stack C holds two of them. So put {tag} on stack {stack}.</source>
        <extracomment>resources/lessons/13-next-truck.json</extracomment>
        <translation>Der Lkw holt die blauen Bunde. {tag} ist im Weg, und in Stapel C liegen zwei davon. Legen Sie {tag} also auf Stapel {stack}.</translation>
    </message>
    <message>
        <source>Preparing for the next truck</source>
        <extracomment>resources/lessons/13-next-truck.json</extracomment>
        <translation>Den nächsten Lkw vorbereiten</translation>
    </message>
    <message>
        <source>When a truck is announced and the crane is idle, dig its bundles out before it comes. These moves keep nobody waiting, so their own seconds are not counted. Move only what is in its way, and never onto another bundle that it takes.</source>
        <extracomment>resources/lessons/13-next-truck.json</extracomment>
        <translation>Ist ein Lkw angekündigt und der Kran frei, legen Sie seine Bunde frei, bevor er kommt. Auf diese Hübe wartet niemand, darum zählen ihre Sekunden nicht. Bewegen Sie nur, was ihm im Weg ist, und nie auf einen anderen Bund, den er mitnimmt.</translation>
    </message>
    <message>
        <source>Clear the truck&apos;s way in six moves, and bury none of its bundles. Then load it.</source>
        <extracomment>resources/lessons/13-next-truck.json</extracomment>
        <translation>Legen Sie die Bunde des Lkw in sechs Hüben frei, ohne einen davon zu verdecken. Beladen Sie ihn dann.</translation>
    </message>
    <message>
        <source>The same reshuffles, made before the truck comes, cost it no waiting at all.</source>
        <extracomment>resources/lessons/13-next-truck.json</extracomment>
        <translation>Dieselben Umlagerungen kosten den Lkw keine Wartezeit, wenn sie vor seiner Ankunft geschehen.</translation>
    </message>
    <message>
        <source>{tag} is stainless, and stack {stack} is kept for stainless. Put it there.</source>
        <extracomment>resources/lessons/14-site-rules.json</extracomment>
        <translation>{tag} ist rostfrei, und Stapel {stack} ist für Rostfreies bestimmt. Legen Sie ihn dorthin.</translation>
    </message>
    <message>
        <source>A plant has rules of its own. Here stack A takes only stainless (V2A), stacks D and E only bundles up to 6 m, and stack C only two tiers. Take a bundle, and the forbidden stacks are hatched, with the reason. Think ahead: the 12 m bundles have only stack C.</source>
        <extracomment>resources/lessons/14-site-rules.json</extracomment>
        <translation>Jedes Werk hat eigene Regeln. Hier nimmt Stapel A nur Rostfreies (V2A), D und E nur Bunde bis 6 m und C nur zwei Lagen. Wenn Sie einen Bund nehmen, werden die verbotenen Stapel schraffiert, mit dem Grund. Denken Sie voraus: Die 12-m-Bunde haben nur Stapel C.</translation>
    </message>
    <message>
        <source>Load the truck within the site rules, and leave room for the long bundles.</source>
        <extracomment>resources/lessons/14-site-rules.json</extracomment>
        <translation>Beladen Sie den Lkw im Rahmen der Werksregeln und lassen Sie Platz für die langen Bunde.</translation>
    </message>
    <message>
        <source>Rules leave some bundles few places. Keep those for them, and send the others where the rules leave a choice.</source>
        <extracomment>resources/lessons/14-site-rules.json</extracomment>
        <translation>Regeln lassen manchen Bunden nur wenige Plätze. Halten Sie diese für sie frei und legen Sie die anderen dorthin, wo die Regeln eine Wahl lassen.</translation>
    </message>
    <message>
        <source>This is the real Advise screen, and nothing here is kept. You have moved {tag} to stack {stack}, as shown. Press Done (F9).</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>Das ist der echte Bildschirm „Beraten“, aber nichts wird gespeichert. Sie haben {tag} wie gezeigt auf Stapel {stack} gelegt. Drücken Sie „Erledigt“ (F9).</translation>
    </message>
    <message>
        <source>Moves between the same two stacks are one step. You have made both. Confirm the whole step with one press (Shift+F9).</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>Hübe zwischen denselben zwei Stapeln sind ein Schritt. Sie haben beide ausgeführt. Bestätigen Sie den ganzen Schritt auf einmal (Shift+F9).</translation>
    </message>
    <message>
        <source>At the crane you have only the scanner. You move {tag} to stack {stack}. Scan its tag, and then the label of that stack, with the buttons below.</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>Am Kran haben Sie nur den Scanner. Sie legen {tag} auf Stapel {stack}. Scannen Sie mit den Tasten unten seine Kennung und dann das Etikett dieses Stapels.</translation>
    </message>
    <message>
        <source>You are about to lift {tag}. Scan its tag first, and see what the screen says.</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>Sie wollen gerade {tag} heben. Scannen Sie zuerst seine Kennung und sehen Sie, was der Bildschirm sagt.</translation>
    </message>
    <message>
        <source>That was the wrong bundle, so you leave it. You lift {tag} instead, and put it on stack {stack}. Scan both.</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>Das war der falsche Bund, also bleibt er liegen. Sie heben stattdessen {tag} und legen ihn auf Stapel {stack}. Scannen Sie beide.</translation>
    </message>
    <message>
        <source>A forklift stands in the way, so you put {tag} on stack {stack}, against the advice. Scan the bundle, and the stack where it really went.</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>Ein Stapler steht im Weg, daher legen Sie {tag} gegen den Vorschlag auf Stapel {stack}. Scannen Sie den Bund und den Stapel, auf dem er wirklich liegt.</translation>
    </message>
    <message>
        <source>You have worked on as shown, and confirmed nothing. Now you stand before {tag}. Scan it, and answer the question.</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>Sie haben wie gezeigt weitergearbeitet und nichts bestätigt. Jetzt stehen Sie vor {tag}. Scannen Sie ihn und beantworten Sie die Frage.</translation>
    </message>
    <message>
        <source>The record has caught up. Put {tag} on the truck: scan it, and then the label of the bay.</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>Jetzt ist alles erfasst. Legen Sie {tag} auf den Lkw: Scannen Sie ihn und dann das Etikett der Ladezone.</translation>
    </message>
    <message>
        <source>On the Advise screen</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>Am Bildschirm „Beraten“</translation>
    </message>
    <message>
        <source>Advise only knows what you tell it.</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>„Beraten“ weiß nur, was Sie ihm sagen.</translation>
    </message>
    <message>
        <source>Load a truck on the real Advise screen, with its buttons and by scanner.</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>Beladen Sie einen Lkw am echten Bildschirm „Beraten“, mit seinen Tasten und mit dem Scanner.</translation>
    </message>
    <message>
        <source>Record what the crane really did, and the advice stays right.</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>Erfassen Sie, was der Kran wirklich getan hat, dann bleiben die Vorschläge richtig.</translation>
    </message>
    <message>
        <source>crane / truck</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Kran / Lkw</translation>
    </message>
</context>
</TS>
