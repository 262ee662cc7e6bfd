<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sl_SI">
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
        <translation>--site je za novo izmeno. Dodajte --from in seznam zaloge.</translation>
    </message>
    <message>
        <source>There is no shift {file}. To start one, add --from LAYOUT.</source>
        <extracomment>ssbgui/cli/advise.py</extracomment>
        <translation>Izmene {file} ni. Za novo izmeno dodajte --from LAYOUT.</translation>
    </message>
    <message>
        <source>There is no shift yet to use the exchange folder. To start one, add --from LAYOUT.</source>
        <extracomment>ssbgui/cli/advise.py</extracomment>
        <translation>Za mapo za izmenjavo še ni izmene. Za novo izmeno dodajte --from LAYOUT.</translation>
    </message>
    <message>
        <source>There is no shift yet to learn from the past. To start one, add --from LAYOUT.</source>
        <extracomment>ssbgui/cli/advise.py</extracomment>
        <translation>Izmene, ki bi se učila iz preteklosti, še ni. Za novo izmeno dodajte --from LAYOUT.</translation>
    </message>
    <message>
        <source>{file} was handed over to {next}, so its yard is an old one.</source>
        <extracomment>ssbgui/cli/advise.py</extracomment>
        <translation>Izmena {file} je bila predana izmeni {next}, zato je njena zaloga zastarela.</translation>
    </message>
    <message>
        <source>The past is not used. {why}</source>
        <extracomment>ssbgui/cli/advise.py</extracomment>
        <translation>Preteklost ni uporabljena. {why}</translation>
    </message>
    <message numerus="yes">
        <source>{file}: {n} [bundle|bundles], seed {seed}</source>
        <extracomment>ssbgui/cli/generate.py</extracomment>
        <translation>
            <numerusform>{file}: {n} snop, seme {seed}</numerusform>
            <numerusform>{file}: {n} snopa, seme {seed}</numerusform>
            <numerusform>{file}: {n} snopi, seme {seed}</numerusform>
            <numerusform>{file}: {n} snopov, seme {seed}</numerusform>
        </translation>
    </message>
    <message>
        <source>This is a shift. Grade the output of: ssbgui log SHIFT --json</source>
        <extracomment>ssbgui/cli/grade.py</extracomment>
        <translation>To je izmena. Ocenite izpis ukaza: ssbgui log SHIFT --json</translation>
    </message>
    <message>
        <source>Crane times</source>
        <extracomment>ssbgui/cli/log.py</extracomment>
        <translation>Časi žerjava</translation>
    </message>
    <message>
        <source>--out takes the moves of one layout only.</source>
        <extracomment>ssbgui/cli/plan.py</extracomment>
        <translation>--out shrani premike samo za en razpored.</translation>
    </message>
    <message>
        <source>{file}: dead end</source>
        <extracomment>ssbgui/cli/plan.py</extracomment>
        <translation>{file}: slepa ulica</translation>
    </message>
    <message>
        <source>--site gives the stacks their size, so it can&apos;t go with --tiers or --width.</source>
        <extracomment>ssbgui/cli/reading.py</extracomment>
        <translation>--site določa velikost skladov, zato ne gre skupaj s --tiers ali --width.</translation>
    </message>
    <message>
        <source>If the stacks are really that large, add {option}.</source>
        <extracomment>ssbgui/cli/reading.py</extracomment>
        <translation>Če so skladi res tako veliki, dodajte {option}.</translation>
    </message>
    <message>
        <source>{cause} Choose with {option}</source>
        <extracomment>ssbgui/cli/reading.py</extracomment>
        <translation>{cause} Izberite z možnostjo {option}</translation>
    </message>
    <message>
        <source>The picture&apos;s name must end in .png or .jpg.</source>
        <extracomment>ssbgui/cli/render.py</extracomment>
        <translation>Ime slike se mora končati s .png ali .jpg.</translation>
    </message>
    <message numerus="yes">
        <source>Dead end after {n} [move|moves]</source>
        <extracomment>ssbgui/cli/render.py</extracomment>
        <translation>
            <numerusform>Slepa ulica po {n} premiku</numerusform>
            <numerusform>Slepa ulica po {n} premikih</numerusform>
            <numerusform>Slepa ulica po {n} premikih</numerusform>
            <numerusform>Slepa ulica po {n} premikih</numerusform>
        </translation>
    </message>
    <message>
        <source>--move must be 0 to {most}, not {value}.</source>
        <extracomment>ssbgui/cli/render.py</extracomment>
        <translation>--move mora biti od 0 do {most}, ne {value}.</translation>
    </message>
    <message>
        <source>Give the stock and the history, or neither for the example plant.</source>
        <extracomment>ssbgui/cli/replay.py</extracomment>
        <translation>Navedite zalogo in zgodovino ali pa nobene za vzorčni obrat.</translation>
    </message>
    <message>
        <source>The PDF compares one strategy with the baselines. Name one with --strategy.</source>
        <extracomment>ssbgui/cli/replay.py</extracomment>
        <translation>PDF primerja eno strategijo z delom brez nasvetov. Navedite jo s --strategy.</translation>
    </message>
    <message>
        <source>{cause}
To go on without them, add --skip-bad-rows.</source>
        <extracomment>ssbgui/cli/replay.py</extracomment>
        <translation>{cause}
Za nadaljevanje brez njih dodajte --skip-bad-rows.</translation>
    </message>
    <message>
        <source>This will take {time}.</source>
        <extracomment>ssbgui/cli/study.py</extracomment>
        <translation>Trajalo bo {time}.</translation>
    </message>
    <message>
        <source>Table 2 compares strategies, so choose at least two.</source>
        <extracomment>ssbgui/cli/study.py</extracomment>
        <translation>Tabela 2 primerja strategije, zato izberite vsaj dve.</translation>
    </message>
    <message>
        <source>A chart can be saved as .png or .svg.</source>
        <extracomment>ssbgui/cli/study.py</extracomment>
        <translation>Graf lahko shranite kot .png ali .svg.</translation>
    </message>
    <message>
        <source>{advice} (--ties nearest)</source>
        <extracomment>ssbgui/cli/study.py</extracomment>
        <translation>{advice} (--ties nearest)</translation>
    </message>
    <message>
        <source>The output</source>
        <extracomment>ssbgui/cli/writing.py</extracomment>
        <translation>Izpis</translation>
    </message>
    <message>
        <source>{file} is named twice, and would be overwritten.</source>
        <extracomment>ssbgui/cli/writing.py</extracomment>
        <translation>Datoteka {file} je navedena dvakrat in bi bila prepisana.</translation>
    </message>
    <message>
        <source>Preparing the fast engine, this once ({seconds} s)…</source>
        <extracomment>ssbgui/compiled/cache.py</extracomment>
        <translation>Enkratna priprava hitrega računanja ({seconds} s)…</translation>
    </message>
    <message>
        <source>A process that did the work was ended. Start again.</source>
        <extracomment>ssbgui/compiled/processes.py</extracomment>
        <translation>Proces, ki je opravljal delo, je bil prekinjen. Začnite znova.</translation>
    </message>
    <message>
        <source>Install the Microsoft Visual C++ Redistributable (x64), and start the program again.</source>
        <extracomment>ssbgui/compiled/runtime.py</extracomment>
        <translation>Namestite Microsoft Visual C++ Redistributable (x64) in znova zaženite program.</translation>
    </message>
    <message>
        <source>Install the package numba again.</source>
        <extracomment>ssbgui/compiled/runtime.py</extracomment>
        <translation>Znova namestite paket numba.</translation>
    </message>
    <message>
        <source>The fast engine can&apos;t start. {cure} ({error})</source>
        <extracomment>ssbgui/compiled/runtime.py</extracomment>
        <translation>Hitrega računanja ni mogoče zagnati. {cure} ({error})</translation>
    </message>
    <message>
        <source>The file is larger than {most} MB, which is the limit.</source>
        <extracomment>ssbgui/files/base/disk.py</extracomment>
        <translation>Datoteka je večja od dovoljenih {most} MB.</translation>
    </message>
    <message>
        <source>{name} is a folder. Choose a file in it.</source>
        <extracomment>ssbgui/files/base/disk.py</extracomment>
        <translation>{name} je mapa. Izberite datoteko v njej.</translation>
    </message>
    <message>
        <source>There is no file {name}.</source>
        <extracomment>ssbgui/files/base/disk.py</extracomment>
        <translation>Datoteke {name} ni.</translation>
    </message>
    <message>
        <source>{name} can&apos;t be read: {cause}</source>
        <extracomment>ssbgui/files/base/disk.py</extracomment>
        <translation>Datoteke {name} ni mogoče prebrati: {cause}</translation>
    </message>
    <message>
        <source>Windows allows no file with the name {name}. Choose another.</source>
        <extracomment>ssbgui/files/base/disk.py</extracomment>
        <translation>Windows ne dovoli datoteke z imenom {name}. Izberite drugo ime.</translation>
    </message>
    <message>
        <source>{name} can&apos;t be saved: {cause}</source>
        <extracomment>ssbgui/files/base/disk.py</extracomment>
        <translation>Datoteke {name} ni mogoče shraniti: {cause}</translation>
    </message>
    <message>
        <source>another program holds it. Close it there, such as in Excel, and try again.</source>
        <extracomment>ssbgui/files/base/disk.py</extracomment>
        <translation>datoteko drži drug program. Zaprite jo v njem, na primer v Excelu, in poskusite znova.</translation>
    </message>
    <message>
        <source>it is protected, or open in another program.</source>
        <extracomment>ssbgui/files/base/disk.py</extracomment>
        <translation>zaščitena je ali odprta v drugem programu.</translation>
    </message>
    <message>
        <source>its folder doesn&apos;t exist.</source>
        <extracomment>ssbgui/files/base/disk.py</extracomment>
        <translation>mapa ne obstaja.</translation>
    </message>
    <message>
        <source>it is a folder.</source>
        <extracomment>ssbgui/files/base/disk.py</extracomment>
        <translation>to je mapa.</translation>
    </message>
    <message>
        <source>the disk is full.</source>
        <extracomment>ssbgui/files/base/disk.py</extracomment>
        <translation>disk je poln.</translation>
    </message>
    <message>
        <source>There is no encoding named {name}.</source>
        <extracomment>ssbgui/files/base/encodings.py</extracomment>
        <translation>Kodiranja z imenom {name} ni.</translation>
    </message>
    <message>
        <source>Line {line} is not valid {name} text.</source>
        <extracomment>ssbgui/files/base/encodings.py</extracomment>
        <translation>Vrstica {line} ni veljavno besedilo v kodiranju {name}.</translation>
    </message>
    <message>
        <source>This is not a text file or a workbook. Save it as .xlsx or CSV.</source>
        <extracomment>ssbgui/files/base/encodings.py</extracomment>
        <translation>To ni besedilna datoteka ali delovni zvezek. Shranite jo kot .xlsx ali CSV.</translation>
    </message>
    <message>
        <source>The file doesn&apos;t name its encoding, and was read as {name}. Check the spelling of “{word}”.</source>
        <extracomment>ssbgui/files/base/encodings.py</extracomment>
        <translation>Datoteka ne navaja kodiranja in je prebrana kot {name}. Preverite zapis besede »{word}«.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>Datoteka je prazna.</translation>
    </message>
    <message>
        <source>Line {line}: the file goes on after its end.</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>Vrstica {line}: za koncem podatkov je še besedilo.</translation>
    </message>
    <message>
        <source>The file is broken at line {line}, column {column}.</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>Datoteka ima napako v vrstici {line}, stolpcu {column}.</translation>
    </message>
    <message>
        <source>The file is damaged, and can&apos;t be read.</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>Datoteka je poškodovana in je ni mogoče prebrati.</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>besedilo v narekovajih</translation>
    </message>
    <message>
        <source>a whole number</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>celo število</translation>
    </message>
    <message>
        <source>a number</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>število</translation>
    </message>
    <message>
        <source>true or false</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>true ali false</translation>
    </message>
    <message>
        <source>a JSON object</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>objekt JSON</translation>
    </message>
    <message>
        <source>a list of JSON objects</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>seznam objektov JSON</translation>
    </message>
    <message>
        <source>“{key}” is missing.</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>Manjka »{key}«.</translation>
    </message>
    <message>
        <source>“{key}” must be {kind}, not “{value}”.</source>
        <extracomment>ssbgui/files/base/records.py</extracomment>
        <translation>»{key}« mora biti {kind}, ne »{value}«.</translation>
    </message>
    <message>
        <source>There are more than {most} bundles, which is the limit.</source>
        <extracomment>ssbgui/files/base/sheet.py</extracomment>
        <translation>Snopov je preveč (največ {most}).</translation>
    </message>
    <message>
        <source>There are more than {most} rows, which is the limit.</source>
        <extracomment>ssbgui/files/base/sheet.py</extracomment>
        <translation>Vrstic je več kot {most}, kar je zgornja meja.</translation>
    </message>
    <message>
        <source>There are more than {most} stacks, which is the limit.</source>
        <extracomment>ssbgui/files/base/sheet.py</extracomment>
        <translation>Skladov je preveč (največ {most}).</translation>
    </message>
    <message>
        <source>Row {row}: the table has more than {most} columns, which is the limit.</source>
        <extracomment>ssbgui/files/base/sheet.py</extracomment>
        <translation>Vrstica {row}: tabela ima več kot dovoljenih {most} stolpcev.</translation>
    </message>
    <message>
        <source>A table can&apos;t be saved as {suffix}. Use .csv or .xlsx.</source>
        <extracomment>ssbgui/files/base/tables.py</extracomment>
        <translation>Tabele ni mogoče shraniti kot {suffix}. Uporabite .csv ali .xlsx.</translation>
    </message>
    <message>
        <source>Kilograms</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Kilogrami</translation>
    </message>
    <message>
        <source>Tonnes</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Tone</translation>
    </message>
    <message>
        <source>Pounds</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Funti</translation>
    </message>
    <message>
        <source>Metres</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Metri</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Milimetri</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Centimetri</translation>
    </message>
    <message>
        <source>Feet</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Čevlji</translation>
    </message>
    <message>
        <source>Inches</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Palci</translation>
    </message>
    <message>
        <source>“{name}” holds something else, so it can&apos;t hold the {role}.</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Stolpec »{name}« vsebuje nekaj drugega, zato ne more vsebovati podatka »{role}«.</translation>
    </message>
    <message>
        <source>Only the material can be made of several columns.</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Samo material je lahko sestavljen iz več stolpcev.</translation>
    </message>
    <message>
        <source>“{value}” in row {row} under “{name}” has the unit “{unit}”, which is not known.</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>»{value}« v vrstici {row} stolpca »{name}« ima neznano enoto »{unit}«.</translation>
    </message>
    <message>
        <source>“{value}” in row {row} under “{name}” could be tonnes or kilograms.</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>»{value}« v vrstici {row} stolpca »{name}« so lahko tone ali kilogrami.</translation>
    </message>
    <message>
        <source>“{value}” in row {row} under “{name}” is too long for metres.</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>»{value}« v vrstici {row} stolpca »{name}« je za metre preveč.</translation>
    </message>
    <message>
        <source>“{name}” is read in millimetres.</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Stolpec »{name}« je prebran v milimetrih.</translation>
    </message>
    <message>
        <source>Leave it unknown</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Naj ostane neznano</translation>
    </message>
    <message>
        <source>{cause} It is left unknown.</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>{cause} Vrednost ostane neznana.</translation>
    </message>
    <message>
        <source>Row {row}, {key}: {fault}</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>Vrstica {row}, {key}: {fault}</translation>
    </message>
    <message numerus="yes">
        <source>{n} more [cell|cells] can&apos;t be read either.</source>
        <extracomment>ssbgui/files/clean/details.py</extracomment>
        <translation>
            <numerusform>Prebrati ni mogoče še {n} celice.</numerusform>
            <numerusform>Prebrati ni mogoče še {n} celic.</numerusform>
            <numerusform>Prebrati ni mogoče še {n} celic.</numerusform>
            <numerusform>Prebrati ni mogoče še {n} celic.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} ditto [mark takes|marks take] the value above.</source>
        <extracomment>ssbgui/files/clean/fill.py</extracomment>
        <translation>
            <numerusform>{n} znak za ponovitev prevzame zgornjo vrednost.</numerusform>
            <numerusform>{n} znaka za ponovitev prevzameta zgornjo vrednost.</numerusform>
            <numerusform>{n} znaki za ponovitev prevzamejo zgornjo vrednost.</numerusform>
            <numerusform>{n} znakov za ponovitev prevzame zgornjo vrednost.</numerusform>
        </translation>
    </message>
    <message>
        <source>Empty cells under “{name}” take the value above them.</source>
        <extracomment>ssbgui/files/clean/fill.py</extracomment>
        <translation>Prazne celice v stolpcu »{name}« prevzamejo vrednost nad njimi.</translation>
    </message>
    <message>
        <source>Each truck is taken to come on the day that is written above it.</source>
        <extracomment>ssbgui/files/clean/fill.py</extracomment>
        <translation>Za vsak tovornjak velja dan, ki je zapisan nad njim.</translation>
    </message>
    <message>
        <source>Each bundle is taken to be in the stack that is named above it.</source>
        <extracomment>ssbgui/files/clean/fill.py</extracomment>
        <translation>Vsak snop spada v sklad, ki je naveden nad njim.</translation>
    </message>
    <message numerus="yes">
        <source>{n} total [row|rows] skipped: {rows}.</source>
        <extracomment>ssbgui/files/clean/non_data.py</extracomment>
        <translation>
            <numerusform>{n} preskočena vrstica z vsoto: {rows}.</numerusform>
            <numerusform>{n} preskočeni vrstici z vsoto: {rows}.</numerusform>
            <numerusform>{n} preskočene vrstice z vsoto: {rows}.</numerusform>
            <numerusform>{n} preskočenih vrstic z vsoto: {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} group [heading|headings] skipped: {rows}.</source>
        <extracomment>ssbgui/files/clean/non_data.py</extracomment>
        <translation>
            <numerusform>{n} preskočen naslov skupin: {rows}.</numerusform>
            <numerusform>{n} preskočena naslova skupin: {rows}.</numerusform>
            <numerusform>{n} preskočeni naslovi skupin: {rows}.</numerusform>
            <numerusform>{n} preskočenih naslovov skupin: {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [row|rows] of repeated headings skipped.</source>
        <extracomment>ssbgui/files/clean/non_data.py</extracomment>
        <translation>
            <numerusform>{n} preskočena vrstica s ponovljenimi naslovi.</numerusform>
            <numerusform>{n} preskočeni vrstici s ponovljenimi naslovi.</numerusform>
            <numerusform>{n} preskočene vrstice s ponovljenimi naslovi.</numerusform>
            <numerusform>{n} preskočenih vrstic s ponovljenimi naslovi.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [row|rows] of other text skipped: {rows}.</source>
        <extracomment>ssbgui/files/clean/non_data.py</extracomment>
        <translation>
            <numerusform>{n} preskočena vrstica z drugim besedilom: {rows}.</numerusform>
            <numerusform>{n} preskočeni vrstici z drugim besedilom: {rows}.</numerusform>
            <numerusform>{n} preskočene vrstice z drugim besedilom: {rows}.</numerusform>
            <numerusform>{n} preskočenih vrstic z drugim besedilom: {rows}.</numerusform>
        </translation>
    </message>
    <message>
        <source>“{name}” seems to hold sales order numbers, such as {value}, which are no sequence of leaving.</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Stolpec »{name}« najbrž vsebuje številke naročil, kot je {value}, ki niso vrstni red odpreme.</translation>
    </message>
    <message>
        <source>They don&apos;t give the order</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Ne določajo vrstnega reda</translation>
    </message>
    <message>
        <source>The lowest leaves first</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Najnižja gre prva</translation>
    </message>
    <message>
        <source>“{value}” under “{name}” could be a number or a date.</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>»{value}« v stolpcu »{name}« je lahko število ali datum.</translation>
    </message>
    <message>
        <source>A date: day, month, year</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Datum: dan, mesec, leto</translation>
    </message>
    <message>
        <source>A number</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Število</translation>
    </message>
    <message>
        <source>“{name}” holds dates or times. The earliest leaves first.</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Stolpec »{name}« vsebuje datume ali ure. Najzgodnejši gre prvi.</translation>
    </message>
    <message>
        <source>The order number of {tag} is unclear: write “{value}” without a point or comma.</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Zaporedna številka snopa {tag} ni jasna: zapišite »{value}« brez pike ali vejice.</translation>
    </message>
    <message>
        <source>The order number of {tag} must be a whole number, not “{value}”.</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Zaporedna številka snopa {tag} mora biti celo število, ne »{value}«.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle has|bundles have] the order {value}, which an ERP may write for none: {rows}.</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>
            <numerusform>{n} snop ima zaporedno številko {value}, ki v ERP lahko pomeni »brez«: {rows}.</numerusform>
            <numerusform>{n} snopa imata zaporedno številko {value}, ki v ERP lahko pomeni »brez«: {rows}.</numerusform>
            <numerusform>{n} snopi imajo zaporedno številko {value}, ki v ERP lahko pomeni »brez«: {rows}.</numerusform>
            <numerusform>{n} snopov ima zaporedno številko {value}, ki v ERP lahko pomeni »brez«: {rows}.</numerusform>
        </translation>
    </message>
    <message>
        <source>They stay in stock</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Ostanejo na zalogi</translation>
    </message>
    <message>
        <source>It is their turn to leave</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>To je njihova zaporedna številka</translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle|bundles] with the order {value} [stays|stay] in stock.</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>
            <numerusform>{n} snop z zaporedno številko {value} ostane na zalogi.</numerusform>
            <numerusform>{n} snopa z zaporedno številko {value} ostaneta na zalogi.</numerusform>
            <numerusform>{n} snopi z zaporedno številko {value} ostanejo na zalogi.</numerusform>
            <numerusform>{n} snopov z zaporedno številko {value} ostane na zalogi.</numerusform>
        </translation>
    </message>
    <message>
        <source>The order {value} is taken as a turn to leave, but an ERP may write it for none: {rows}.</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>{value} velja kot zaporedna številka, v ERP pa lahko pomeni »brez«: {rows}.</translation>
    </message>
    <message>
        <source>As “{name}” says, the highest number leaves first.</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Kot pove naslov »{name}«, gre najvišja številka prva.</translation>
    </message>
    <message>
        <source>The highest leaves first</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Najvišja gre prva</translation>
    </message>
    <message>
        <source>“{name}” seems to say that the highest number leaves first.</source>
        <extracomment>ssbgui/files/clean/order_column.py</extracomment>
        <translation>Naslov »{name}« najbrž pomeni, da gre najvišja številka prva.</translation>
    </message>
    <message>
        <source>“{value}” under “{name}” seems to hold more than the stack.</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>»{value}« v stolpcu »{name}« najbrž vsebuje več kot le sklad.</translation>
    </message>
    <message>
        <source>“{value}” is read as: {place}.</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>»{value}« je prebrano kot: {place}.</translation>
    </message>
    <message>
        <source>It is only the stack&apos;s name</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>Samo ime sklada</translation>
    </message>
    <message>
        <source>Stack {stack}, tier {tier}</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>Sklad {stack}, plast {tier}</translation>
    </message>
    <message>
        <source>Stack {stack}, tier {tier}, slot {slot}</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>Sklad {stack}, plast {tier}, mesto {slot}</translation>
    </message>
    <message>
        <source>A spreadsheet seems to have turned the names of stacks into dates, such as {name}.</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>Program za preglednice je imena skladov najbrž spremenil v datume, na primer {name}.</translation>
    </message>
    <message>
        <source>Take the names as they stand</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>Prevzemi imena, kot so</translation>
    </message>
    <message>
        <source>Stack {stack} is listed with more than one “{name}”: {all}.</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>Sklad {stack} ima v stolpcu »{name}« več vrednosti: {all}.</translation>
    </message>
    <message>
        <source>Stacks are named with their “{name}”, like {stack}.</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>Imena skladov vključujejo tudi stolpec »{name}«, na primer {stack}.</translation>
    </message>
    <message>
        <source>They are different stacks</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>To so različni skladi</translation>
    </message>
    <message>
        <source>They are the same stack</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>To je isti sklad</translation>
    </message>
    <message>
        <source>The tier of {tag} must be a whole number, not “{value}”.</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>Plast snopa {tag} mora biti celo število, ne »{value}«.</translation>
    </message>
    <message>
        <source>The slot of {tag} must be a number, or left, middle or right, not “{value}”.</source>
        <extracomment>ssbgui/files/clean/places.py</extracomment>
        <translation>Mesto snopa {tag} mora biti število ali levo, sredina ali desno, ne »{value}«.</translation>
    </message>
    <message>
        <source>The tags are right as they stand</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>Oznake so pravilne</translation>
    </message>
    <message numerus="yes">
        <source>A spreadsheet seems to have turned {n} [tag|tags] into [a date|dates]: {rows}. Export the file again, with the tags as text.</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>
            <numerusform>Program za preglednice je {n} oznako najbrž spremenil v datum: {rows}. Datoteko znova izvozite z oznakami kot besedilom.</numerusform>
            <numerusform>Program za preglednice je {n} oznaki najbrž spremenil v datum: {rows}. Datoteko znova izvozite z oznakami kot besedilom.</numerusform>
            <numerusform>Program za preglednice je {n} oznake najbrž spremenil v datum: {rows}. Datoteko znova izvozite z oznakami kot besedilom.</numerusform>
            <numerusform>Program za preglednice je {n} oznak najbrž spremenil v datum: {rows}. Datoteko znova izvozite z oznakami kot besedilom.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A spreadsheet seems to have rounded {n} [tag|tags], and digits are lost: {rows}. Export the file again, with the tags as text.</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>
            <numerusform>Program za preglednice je {n} oznako najbrž zaokrožil, zato manjkajo števke: {rows}. Datoteko znova izvozite z oznakami kot besedilom.</numerusform>
            <numerusform>Program za preglednice je {n} oznaki najbrž zaokrožil, zato manjkajo števke: {rows}. Datoteko znova izvozite z oznakami kot besedilom.</numerusform>
            <numerusform>Program za preglednice je {n} oznake najbrž zaokrožil, zato manjkajo števke: {rows}. Datoteko znova izvozite z oznakami kot besedilom.</numerusform>
            <numerusform>Program za preglednice je {n} oznak najbrž zaokrožil, zato manjkajo števke: {rows}. Datoteko znova izvozite z oznakami kot besedilom.</numerusform>
        </translation>
    </message>
    <message>
        <source>{tag} has a line break or a control character in its tag or stack.</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>{tag} ima v oznaki ali skladu prelom vrstice ali kontrolni znak.</translation>
    </message>
    <message>
        <source>“{value}” is a formula&apos;s error.</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>»{value}« je napaka formule.</translation>
    </message>
    <message>
        <source>{tag} has more cells than there are headings.</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>{tag} ima več celic, kot je naslovov stolpcev.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [row has|rows have] a sign for “nothing” in place of a tag: {rows}.</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>
            <numerusform>{n} vrstica ima namesto oznake znak za »nič«: {rows}.</numerusform>
            <numerusform>{n} vrstici imata namesto oznake znak za »nič«: {rows}.</numerusform>
            <numerusform>{n} vrstice imajo namesto oznake znak za »nič«: {rows}.</numerusform>
            <numerusform>{n} vrstic ima namesto oznake znak za »nič«: {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [row|rows] without a bundle left out: {rows}.</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>
            <numerusform>{n} izpuščena vrstica brez snopa: {rows}.</numerusform>
            <numerusform>{n} izpuščeni vrstici brez snopa: {rows}.</numerusform>
            <numerusform>{n} izpuščene vrstice brez snopa: {rows}.</numerusform>
            <numerusform>{n} izpuščenih vrstic brez snopa: {rows}.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no bundle</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>Tam ni snopa</translation>
    </message>
    <message numerus="yes">
        <source>The apostrophe before {n} [tag|tags] such as {tag} is not part of the tag.</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>
            <numerusform>Opuščaj pred {n} oznako, kot je {tag}, ni del oznake.</numerusform>
            <numerusform>Opuščaj pred {n} oznakama, kot je {tag}, ni del oznake.</numerusform>
            <numerusform>Opuščaj pred {n} oznakami, kot je {tag}, ni del oznake.</numerusform>
            <numerusform>Opuščaj pred {n} oznakami, kot je {tag}, ni del oznake.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [tag has|tags have] gained a decimal: {value} stands for {tag}.</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>
            <numerusform>{n} oznaka je dobila decimalko: {value} pomeni {tag}.</numerusform>
            <numerusform>{n} oznaki sta dobili decimalko: {value} pomeni {tag}.</numerusform>
            <numerusform>{n} oznake so dobile decimalko: {value} pomeni {tag}.</numerusform>
            <numerusform>{n} oznak je dobilo decimalko: {value} pomeni {tag}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Repair the tags</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>Popravi oznake</translation>
    </message>
    <message numerus="yes">
        <source>{n} [cell lists|cells list] several tags: {rows}.</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>
            <numerusform>{n} celica vsebuje več oznak: {rows}.</numerusform>
            <numerusform>{n} celici vsebujeta več oznak: {rows}.</numerusform>
            <numerusform>{n} celice vsebujejo več oznak: {rows}.</numerusform>
            <numerusform>{n} celic vsebuje več oznak: {rows}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each is a bundle</source>
        <extracomment>ssbgui/files/clean/tags.py</extracomment>
        <translation>Vsaka je svoj snop</translation>
    </message>
    <message numerus="yes">
        <source>{n} [row is|rows are] hidden or filtered out: {rows}.</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>
            <numerusform>{n} vrstica je skrita ali odfiltrirana: {rows}.</numerusform>
            <numerusform>{n} vrstici sta skriti ali odfiltrirani: {rows}.</numerusform>
            <numerusform>{n} vrstice so skrite ali odfiltrirane: {rows}.</numerusform>
            <numerusform>{n} vrstic je skritih ali odfiltriranih: {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} hidden or filtered [row|rows] left out: {rows}.</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>
            <numerusform>Izpuščene skrite ali odfiltrirane vrstice ({n}): {rows}.</numerusform>
            <numerusform>Izpuščene skrite ali odfiltrirane vrstice ({n}): {rows}.</numerusform>
            <numerusform>Izpuščene skrite ali odfiltrirane vrstice ({n}): {rows}.</numerusform>
            <numerusform>Izpuščene skrite ali odfiltrirane vrstice ({n}): {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [row is|rows are] struck through: {rows}.</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>
            <numerusform>{n} vrstica je prečrtana: {rows}.</numerusform>
            <numerusform>{n} vrstici sta prečrtani: {rows}.</numerusform>
            <numerusform>{n} vrstice so prečrtane: {rows}.</numerusform>
            <numerusform>{n} vrstic je prečrtanih: {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} struck-through [row|rows] left out: {rows}.</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>
            <numerusform>Izpuščene prečrtane vrstice ({n}): {rows}.</numerusform>
            <numerusform>Izpuščene prečrtane vrstice ({n}): {rows}.</numerusform>
            <numerusform>Izpuščene prečrtane vrstice ({n}): {rows}.</numerusform>
            <numerusform>Izpuščene prečrtane vrstice ({n}): {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [row has|rows have] a value that is struck through: {rows}.</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>
            <numerusform>{n} vrstica ima prečrtano vrednost: {rows}.</numerusform>
            <numerusform>{n} vrstici imata prečrtano vrednost: {rows}.</numerusform>
            <numerusform>{n} vrstice imajo prečrtano vrednost: {rows}.</numerusform>
            <numerusform>{n} vrstic ima prečrtano vrednost: {rows}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Take those cells as empty</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>Te celice štej za prazne</translation>
    </message>
    <message numerus="yes">
        <source>{n} [row has|rows have] a status such as “{value}” under “{name}”: {rows}.</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>
            <numerusform>{n} vrstica ima v stolpcu »{name}« stanje, kot je »{value}«: {rows}.</numerusform>
            <numerusform>{n} vrstici imata v stolpcu »{name}« stanje, kot je »{value}«: {rows}.</numerusform>
            <numerusform>{n} vrstice imajo v stolpcu »{name}« stanje, kot je »{value}«: {rows}.</numerusform>
            <numerusform>{n} vrstic ima v stolpcu »{name}« stanje, kot je »{value}«: {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [row|rows] with a status such as “{value}” left out: {rows}.</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>
            <numerusform>{n} izpuščena vrstica s stanjem, kot je »{value}«: {rows}.</numerusform>
            <numerusform>{n} izpuščeni vrstici s stanjem, kot je »{value}«: {rows}.</numerusform>
            <numerusform>{n} izpuščene vrstice s stanjem, kot je »{value}«: {rows}.</numerusform>
            <numerusform>{n} izpuščenih vrstic s stanjem, kot je »{value}«: {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [row has|rows have] a quantity below 0: {rows}.</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>
            <numerusform>{n} vrstica ima količino pod 0: {rows}.</numerusform>
            <numerusform>{n} vrstici imata količino pod 0: {rows}.</numerusform>
            <numerusform>{n} vrstice imajo količino pod 0: {rows}.</numerusform>
            <numerusform>{n} vrstic ima količino pod 0: {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [row|rows] with a quantity below 0 left out: {rows}.</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>
            <numerusform>{n} izpuščena vrstica s količino pod 0: {rows}.</numerusform>
            <numerusform>{n} izpuščeni vrstici s količino pod 0: {rows}.</numerusform>
            <numerusform>{n} izpuščene vrstice s količino pod 0: {rows}.</numerusform>
            <numerusform>{n} izpuščenih vrstic s količino pod 0: {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [row has|rows have] a quantity of 0 under “{name}”: {rows}.</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>
            <numerusform>{n} vrstica ima v stolpcu »{name}« količino 0: {rows}.</numerusform>
            <numerusform>{n} vrstici imata v stolpcu »{name}« količino 0: {rows}.</numerusform>
            <numerusform>{n} vrstice imajo v stolpcu »{name}« količino 0: {rows}.</numerusform>
            <numerusform>{n} vrstic ima v stolpcu »{name}« količino 0: {rows}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [row|rows] with a quantity of 0 left out: {rows}.</source>
        <extracomment>ssbgui/files/clean/taken_out.py</extracomment>
        <translation>
            <numerusform>{n} izpuščena vrstica s količino 0: {rows}.</numerusform>
            <numerusform>{n} izpuščeni vrstici s količino 0: {rows}.</numerusform>
            <numerusform>{n} izpuščene vrstice s količino 0: {rows}.</numerusform>
            <numerusform>{n} izpuščenih vrstic s količino 0: {rows}.</numerusform>
        </translation>
    </message>
    <message>
        <source>The day comes first</source>
        <extracomment>ssbgui/files/clean/times.py</extracomment>
        <translation>Najprej je dan</translation>
    </message>
    <message>
        <source>The month comes first</source>
        <extracomment>ssbgui/files/clean/times.py</extracomment>
        <translation>Najprej je mesec</translation>
    </message>
    <message>
        <source>The year comes first</source>
        <extracomment>ssbgui/files/clean/times.py</extracomment>
        <translation>Najprej je leto</translation>
    </message>
    <message>
        <source>“{value}” in row {row} under “{name}” could have the day or the month first.</source>
        <extracomment>ssbgui/files/clean/times.py</extracomment>
        <translation>Pri »{value}« v vrstici {row} stolpca »{name}« je lahko najprej dan ali mesec.</translation>
    </message>
    <message>
        <source>Under “{name}”, some dates have the day first and some the month.</source>
        <extracomment>ssbgui/files/clean/times.py</extracomment>
        <translation>V stolpcu »{name}« je ponekod najprej dan, drugod pa mesec.</translation>
    </message>
    <message>
        <source>“{value}” is not a date and time. Write it like 2026-03-02 07:30.</source>
        <extracomment>ssbgui/files/clean/times.py</extracomment>
        <translation>»{value}« ni datum z uro. Zapišite ga v obliki 2026-03-02 07:30.</translation>
    </message>
    <message>
        <source>The date {date} is far from all the others: {rows}.</source>
        <extracomment>ssbgui/files/clean/times.py</extracomment>
        <translation>Datum {date} je daleč od vseh drugih: {rows}.</translation>
    </message>
    <message>
        <source>The workbook spans more than {most} cells, which is the limit.</source>
        <extracomment>ssbgui/files/formats/book.py</extracomment>
        <translation>Delovni zvezek obsega več kot {most} celic, kar je zgornja meja.</translation>
    </message>
    <message>
        <source>The workbook is damaged. Open it in Excel and save it again.</source>
        <extracomment>ssbgui/files/formats/book.py</extracomment>
        <translation>Delovni zvezek je poškodovan. Odprite ga v Excelu in znova shranite.</translation>
    </message>
    <message>
        <source>The file unpacks to more than {most} MB, which is the limit.</source>
        <extracomment>ssbgui/files/formats/book.py</extracomment>
        <translation>Razširjena datoteka je večja od dovoljenih {most} MB.</translation>
    </message>
    <message>
        <source>Row {row}: a cell seems to hold further rows. Look for a stray quotation mark.</source>
        <extracomment>ssbgui/files/formats/delimited.py</extracomment>
        <translation>Vrstica {row}: zdi se, da celica vsebuje še druge vrstice. Poiščite odvečni narekovaj.</translation>
    </message>
    <message>
        <source>Row {row}: a cell never ends. Look for a quotation mark that isn&apos;t closed.</source>
        <extracomment>ssbgui/files/formats/delimited.py</extracomment>
        <translation>Vrstica {row}: celica se ne konča. Poiščite nezaprt narekovaj.</translation>
    </message>
    <message>
        <source>This workbook has a password, or is no workbook. Save it as a plain .xlsx.</source>
        <extracomment>ssbgui/files/formats/ods_marks.py</extracomment>
        <translation>Ta datoteka ima geslo ali pa ni delovni zvezek. Shranite jo kot navaden .xlsx.</translation>
    </message>
    <message>
        <source>The file ends in the middle of its table. Export it again.</source>
        <extracomment>ssbgui/files/formats/web_page.py</extracomment>
        <translation>Datoteka se konča sredi tabele. Znova jo izvozite.</translation>
    </message>
    <message>
        <source>This is a web page without a table. Open it in Excel and save it as .xlsx.</source>
        <extracomment>ssbgui/files/formats/web_page.py</extracomment>
        <translation>To je spletna stran brez tabele. Odprite jo v Excelu in shranite kot .xlsx.</translation>
    </message>
    <message>
        <source>This is not an Excel workbook. Save it as .xlsx or CSV.</source>
        <extracomment>ssbgui/files/formats/xlsx.py</extracomment>
        <translation>To ni Excelov delovni zvezek. Shranite datoteko kot .xlsx ali CSV.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [row issues|rows issue] only part of a bundle, such as {tag} in row {row}.</source>
        <extracomment>ssbgui/files/history/bookings.py</extracomment>
        <translation>
            <numerusform>{n} vrstica izda le del snopa, na primer {tag} v vrstici {row}.</numerusform>
            <numerusform>{n} vrstici izdata le del snopa, na primer {tag} v vrstici {row}.</numerusform>
            <numerusform>{n} vrstice izdajo le del snopa, na primer {tag} v vrstici {row}.</numerusform>
            <numerusform>{n} vrstic izda le del snopa, na primer {tag} v vrstici {row}.</numerusform>
        </translation>
    </message>
    <message>
        <source>The rest stays in stock</source>
        <extracomment>ssbgui/files/history/bookings.py</extracomment>
        <translation>Ostanek ostane na zalogi</translation>
    </message>
    <message>
        <source>The whole bundle leaves</source>
        <extracomment>ssbgui/files/history/bookings.py</extracomment>
        <translation>Odide cel snop</translation>
    </message>
    <message>
        <source>{cause} The rest stays in stock, and no crane work is counted.</source>
        <extracomment>ssbgui/files/history/bookings.py</extracomment>
        <translation>{cause} Ostanek ostane na zalogi, delo žerjava pa se ne šteje.</translation>
    </message>
    <message numerus="yes">
        <source>Left out as reversed or reversing: {n} [row|rows], such as row {row}.</source>
        <extracomment>ssbgui/files/history/bookings.py</extracomment>
        <translation>
            <numerusform>Izpuščeno kot stornirano ali storno: {n} vrstica, na primer vrstica {row}.</numerusform>
            <numerusform>Izpuščeno kot stornirano ali storno: {n} vrstici, na primer vrstica {row}.</numerusform>
            <numerusform>Izpuščeno kot stornirano ali storno: {n} vrstice, na primer vrstica {row}.</numerusform>
            <numerusform>Izpuščeno kot stornirano ali storno: {n} vrstic, na primer vrstica {row}.</numerusform>
        </translation>
    </message>
    <message>
        <source>{tag} came in already, in row {other}.</source>
        <extracomment>ssbgui/files/history/check.py</extracomment>
        <translation>{tag} je bil prevzet že v vrstici {other}.</translation>
    </message>
    <message>
        <source>{tag} comes in, but is in the stock already.</source>
        <extracomment>ssbgui/files/history/check.py</extracomment>
        <translation>{tag} prihaja, a je že na zalogi.</translation>
    </message>
    <message>
        <source>The yard is full, so {tag} can&apos;t come in.</source>
        <extracomment>ssbgui/files/history/check.py</extracomment>
        <translation>Skladišče je polno, zato {tag} ni mogoče prevzeti.</translation>
    </message>
    <message>
        <source>{tag} has left already, in row {other}.</source>
        <extracomment>ssbgui/files/history/check.py</extracomment>
        <translation>{tag} je bil odpremljen že v vrstici {other}.</translation>
    </message>
    <message>
        <source>{tag} leaves before it has come in (row {other}).</source>
        <extracomment>ssbgui/files/history/check.py</extracomment>
        <translation>{tag} odhaja, preden je prevzet (vrstica {other}).</translation>
    </message>
    <message>
        <source>{tag} is not in the stock, and never comes in.</source>
        <extracomment>ssbgui/files/history/check.py</extracomment>
        <translation>{tag} ni na zalogi in nikoli ne pride.</translation>
    </message>
    <message>
        <source>Of {all}, “{name}” is used.</source>
        <extracomment>ssbgui/files/history/columns.py</extracomment>
        <translation>Izmed stolpcev {all} je uporabljen »{name}«.</translation>
    </message>
    <message>
        <source>Goods in</source>
        <extracomment>ssbgui/files/history/direction.py</extracomment>
        <translation>Prevzem</translation>
    </message>
    <message>
        <source>Goods out</source>
        <extracomment>ssbgui/files/history/direction.py</extracomment>
        <translation>Odprema</translation>
    </message>
    <message>
        <source>Neither: leave such rows out</source>
        <extracomment>ssbgui/files/history/direction.py</extracomment>
        <translation>Nič od tega: izpusti take vrstice</translation>
    </message>
    <message>
        <source>“{name}” is read as in {erp}.</source>
        <extracomment>ssbgui/files/history/direction.py</extracomment>
        <translation>Stolpec »{name}« se bere kot v sistemu {erp}.</translation>
    </message>
    <message>
        <source>Row {row}: does “{value}” mean goods in or goods out?</source>
        <extracomment>ssbgui/files/history/direction.py</extracomment>
        <translation>Vrstica {row}: ali »{value}« pomeni prevzem ali odpremo?</translation>
    </message>
    <message>
        <source>Plus is goods in</source>
        <extracomment>ssbgui/files/history/direction.py</extracomment>
        <translation>Plus je prevzem</translation>
    </message>
    <message>
        <source>Plus is goods out</source>
        <extracomment>ssbgui/files/history/direction.py</extracomment>
        <translation>Plus je odprema</translation>
    </message>
    <message numerus="yes">
        <source>The quantity&apos;s sign tells goods in from goods out in {n} [row|rows].</source>
        <extracomment>ssbgui/files/history/direction.py</extracomment>
        <translation>
            <numerusform>V {n} vrstici predznak količine loči prevzem od odpreme.</numerusform>
            <numerusform>V {n} vrsticah predznak količine loči prevzem od odpreme.</numerusform>
            <numerusform>V {n} vrsticah predznak količine loči prevzem od odpreme.</numerusform>
            <numerusform>V {n} vrsticah predznak količine loči prevzem od odpreme.</numerusform>
        </translation>
    </message>
    <message>
        <source>By “{name}”, these places are outside the hall: {all}.</source>
        <extracomment>ssbgui/files/history/direction.py</extracomment>
        <translation>Po stolpcu »{name}« so te lokacije zunaj hale: {all}.</translation>
    </message>
    <message>
        <source>The history has no goods in and no goods out.</source>
        <extracomment>ssbgui/files/history/reader.py</extracomment>
        <translation>V zgodovini ni ne prevzemov ne odprem.</translation>
    </message>
    <message>
        <source>With no time of day, trucks queue from midnight, so their minutes are too high.</source>
        <extracomment>ssbgui/files/history/reader.py</extracomment>
        <translation>Brez ure tovornjaki čakajo od polnoči, zato so njihove minute previsoke.</translation>
    </message>
    <message numerus="yes">
        <source>{n} of the {all} rows can&apos;t be replayed.</source>
        <extracomment>ssbgui/files/history/reader.py</extracomment>
        <translation>
            <numerusform>Vrstice, ki jih ni mogoče ponoviti: {n} od {all}.</numerusform>
            <numerusform>Vrstice, ki jih ni mogoče ponoviti: {n} od {all}.</numerusform>
            <numerusform>Vrstice, ki jih ni mogoče ponoviti: {n} od {all}.</numerusform>
            <numerusform>Vrstice, ki jih ni mogoče ponoviti: {n} od {all}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Skip {n} [row|rows]</source>
        <extracomment>ssbgui/files/history/reader.py</extracomment>
        <translation>
            <numerusform>Preskoči {n} vrstico</numerusform>
            <numerusform>Preskoči {n} vrstici</numerusform>
            <numerusform>Preskoči {n} vrstice</numerusform>
            <numerusform>Preskoči {n} vrstic</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Left out as neither goods in nor goods out: {n} [row|rows], such as row {row}.</source>
        <extracomment>ssbgui/files/history/rows.py</extracomment>
        <translation>
            <numerusform>Izpuščeno, ker ni ne prevzem ne odprema: {n} vrstica, na primer vrstica {row}.</numerusform>
            <numerusform>Izpuščeno, ker ni ne prevzem ne odprema: {n} vrstici, na primer vrstica {row}.</numerusform>
            <numerusform>Izpuščeno, ker ni ne prevzem ne odprema: {n} vrstice, na primer vrstica {row}.</numerusform>
            <numerusform>Izpuščeno, ker ni ne prevzem ne odprema: {n} vrstic, na primer vrstica {row}.</numerusform>
        </translation>
    </message>
    <message>
        <source>“{value}” is neither in nor out.</source>
        <extracomment>ssbgui/files/history/rows.py</extracomment>
        <translation>»{value}« ni ne prevzem ne odprema.</translation>
    </message>
    <message>
        <source>It doesn&apos;t say in or out.</source>
        <extracomment>ssbgui/files/history/rows.py</extracomment>
        <translation>Ni navedeno, ali gre za prevzem ali odpremo.</translation>
    </message>
    <message>
        <source>The time is missing.</source>
        <extracomment>ssbgui/files/history/rows.py</extracomment>
        <translation>Manjka čas.</translation>
    </message>
    <message>
        <source>Goods in need a tag.</source>
        <extracomment>ssbgui/files/history/rows.py</extracomment>
        <translation>Prevzem potrebuje oznako.</translation>
    </message>
    <message>
        <source>Goods out need a tag or a material.</source>
        <extracomment>ssbgui/files/history/rows.py</extracomment>
        <translation>Odprema potrebuje oznako ali material.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [row is|rows are] not done yet, with a status such as “{value}”: {rows}.</source>
        <extracomment>ssbgui/files/history/rows.py</extracomment>
        <translation>
            <numerusform>{n} vrstica še ni zaključena, s stanjem, kot je »{value}«: {rows}.</numerusform>
            <numerusform>{n} vrstici še nista zaključeni, s stanjem, kot je »{value}«: {rows}.</numerusform>
            <numerusform>{n} vrstice še niso zaključene, s stanjem, kot je »{value}«: {rows}.</numerusform>
            <numerusform>{n} vrstic še ni zaključenih, s stanjem, kot je »{value}«: {rows}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Tags such as {tag} are taken as the stock&apos;s {other}.</source>
        <extracomment>ssbgui/files/history/rows.py</extracomment>
        <translation>Oznake, kot je {tag}, veljajo za {other} iz zaloge.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle has|bundles have] no stack: {rows}.</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>
            <numerusform>{n} snop nima sklada: {rows}.</numerusform>
            <numerusform>{n} snopa nimata sklada: {rows}.</numerusform>
            <numerusform>{n} snopi nimajo sklada: {rows}.</numerusform>
            <numerusform>{n} snopov nima sklada: {rows}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Leave them out</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>Izpusti jih</translation>
    </message>
    <message numerus="yes">
        <source>{n} [bin seems|bins seem] to be no stack, by name or by number of bundles: {all}.</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>
            <numerusform>{n} lokacija po imenu ali številu snopov najbrž ni sklad: {all}.</numerusform>
            <numerusform>{n} lokaciji po imenu ali številu snopov najbrž nista sklada: {all}.</numerusform>
            <numerusform>{n} lokacije po imenu ali številu snopov najbrž niso skladi: {all}.</numerusform>
            <numerusform>{n} lokacij po imenu ali številu snopov najbrž ni skladov: {all}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Leave out, with what lies there</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>Izpusti skupaj z vsebino</translation>
    </message>
    <message>
        <source>Make stacks of the usual size</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>Razdeli na običajne sklade</translation>
    </message>
    <message>
        <source>Read them like the others</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>Preberi jih kot ostale</translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle is|bundles are] left out, in {all}.</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>
            <numerusform>{n} snop je izpuščen, in sicer v: {all}.</numerusform>
            <numerusform>{n} snopa sta izpuščena, in sicer v: {all}.</numerusform>
            <numerusform>{n} snopi so izpuščeni, in sicer v: {all}.</numerusform>
            <numerusform>{n} snopov je izpuščenih, in sicer v: {all}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stacks of the usual size are made of {all}.</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>Razdeljeno na sklade običajne velikosti: {all}.</translation>
    </message>
    <message>
        <source>There are no tiers. Each stack is filled in the order of its rows, and marked as unconfirmed.</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>Plasti niso navedene. Vsak sklad se napolni po vrstnem redu vrstic in označi kot nepotrjen.</translation>
    </message>
    <message>
        <source>There are no tiers. Each stack is filled in the order of “{name}”, and marked as unconfirmed.</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>Plasti niso navedene. Vsak sklad se napolni po vrstnem redu stolpca »{name}« in označi kot nepotrjen.</translation>
    </message>
    <message>
        <source>By that time</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>Po tem času</translation>
    </message>
    <message>
        <source>In the order of the rows</source>
        <extracomment>ssbgui/files/layouts/bins.py</extracomment>
        <translation>Po vrstnem redu vrstic</translation>
    </message>
    <message>
        <source>There are headings, but no bundles under them.</source>
        <extracomment>ssbgui/files/layouts/bundle_lists.py</extracomment>
        <translation>Naslovi so, pod njimi pa ni snopov.</translation>
    </message>
    <message>
        <source>“{text}” has no tag.</source>
        <extracomment>ssbgui/files/layouts/bundle_lists.py</extracomment>
        <translation>»{text}« nima oznake.</translation>
    </message>
    <message>
        <source>The tag {tag} is already used in row {row}.</source>
        <extracomment>ssbgui/files/layouts/bundle_lists.py</extracomment>
        <translation>Oznaka {tag} je že v vrstici {row}.</translation>
    </message>
    <message>
        <source>The tag on the bundle, such as B1041 or 00417. No two may be the same.</source>
        <extracomment>ssbgui/files/layouts/export.py</extracomment>
        <translation>Oznaka na snopu, na primer B1041 ali 00417. Ne sme se ponoviti.</translation>
    </message>
    <message>
        <source>The name of its stack. A row with only a stack names an empty stack.</source>
        <extracomment>ssbgui/files/layouts/export.py</extracomment>
        <translation>Ime sklada. Vrstica, v kateri je samo sklad, pomeni prazen sklad.</translation>
    </message>
    <message>
        <source>1 is the bottom.</source>
        <extracomment>ssbgui/files/layouts/export.py</extracomment>
        <translation>1 je spodaj.</translation>
    </message>
    <message>
        <source>1 is the left. Or write left, middle or right. Left blank, a tier fills in row order.</source>
        <extracomment>ssbgui/files/layouts/export.py</extracomment>
        <translation>1 je levo. Lahko vpišete tudi levo, sredina ali desno. Če pustite prazno, se plast polni po vrsticah.</translation>
    </message>
    <message>
        <source>The lowest number leaves first. Equal numbers are one load. Blank stays in stock.</source>
        <extracomment>ssbgui/files/layouts/export.py</extracomment>
        <translation>Najnižja številka gre prva. Enake številke so en tovor. Snop brez številke ostane na zalogi.</translation>
    </message>
    <message>
        <source>A layout can&apos;t be saved as {suffix}. Use .json, .csv or .xlsx.</source>
        <extracomment>ssbgui/files/layouts/export.py</extracomment>
        <translation>Razporeda ni mogoče shraniti kot {suffix}. Uporabite .json, .csv ali .xlsx.</translation>
    </message>
    <message>
        <source>Any further columns are kept as the bundle&apos;s details. Add or remove them freely.</source>
        <extracomment>ssbgui/files/layouts/export.py</extracomment>
        <translation>Drugi stolpci se ohranijo kot podatki o snopu. Poljubno jih dodajte ali odstranite.</translation>
    </message>
    <message>
        <source>Column</source>
        <extracomment>ssbgui/files/layouts/export.py</extracomment>
        <translation>Stolpec</translation>
    </message>
    <message>
        <source>What to write, in one row for each bundle</source>
        <extracomment>ssbgui/files/layouts/export.py</extracomment>
        <translation>Kaj vpisati (ena vrstica za vsak snop)</translation>
    </message>
    <message>
        <source>Help</source>
        <extracomment>ssbgui/files/layouts/export.py</extracomment>
        <translation>Pomoč</translation>
    </message>
    <message>
        <source>A .dat file must begin with two numbers: how many stacks, and how many bundles.</source>
        <extracomment>ssbgui/files/layouts/grids.py</extracomment>
        <translation>Datoteka .dat se mora začeti s številom skladov in številom snopov.</translation>
    </message>
    <message>
        <source>It gives the stacks and bundles as {given}, but {found} follow.</source>
        <extracomment>ssbgui/files/layouts/grids.py</extracomment>
        <translation>Navedeno število skladov in snopov je {given}, dejansko pa {found}.</translation>
    </message>
    <message>
        <source>Stack {stack} has more than {most} tiers, which is the limit.</source>
        <extracomment>ssbgui/files/layouts/grids.py</extracomment>
        <translation>Sklad {stack} ima preveč plasti (največ {most}).</translation>
    </message>
    <message numerus="yes">
        <source>Stack {stack} gives its height as “{value}”, but lists {n} [bundle|bundles].</source>
        <extracomment>ssbgui/files/layouts/grids.py</extracomment>
        <translation>
            <numerusform>Sklad {stack} ima vpisano višino »{value}«, navaja pa {n} snop.</numerusform>
            <numerusform>Sklad {stack} ima vpisano višino »{value}«, navaja pa {n} snopa.</numerusform>
            <numerusform>Sklad {stack} ima vpisano višino »{value}«, navaja pa {n} snope.</numerusform>
            <numerusform>Sklad {stack} ima vpisano višino »{value}«, navaja pa {n} snopov.</numerusform>
        </translation>
    </message>
    <message>
        <source>“{value}” is not a whole order number.</source>
        <extracomment>ssbgui/files/layouts/grids.py</extracomment>
        <translation>Zaporedna številka »{value}« ni celo število.</translation>
    </message>
    <message>
        <source>The array must hold plain numbers. Objects and pickles are never loaded.</source>
        <extracomment>ssbgui/files/layouts/grids.py</extracomment>
        <translation>Polje sme vsebovati samo števila. Objekti in zapisi pickle se nikoli ne naložijo.</translation>
    </message>
    <message>
        <source>The array must have the shape (tiers, slots, stacks), not {shape}.</source>
        <extracomment>ssbgui/files/layouts/grids.py</extracomment>
        <translation>Polje mora imeti obliko (plasti, mesta, skladi), ne {shape}.</translation>
    </message>
    <message>
        <source>Two stacks are named {stack}.</source>
        <extracomment>ssbgui/files/layouts/grids.py</extracomment>
        <translation>Dva sklada imata ime {stack}.</translation>
    </message>
    <message>
        <source>There is no grid of order numbers here.</source>
        <extracomment>ssbgui/files/layouts/grids.py</extracomment>
        <translation>Tu ni mreže zaporednih številk.</translation>
    </message>
    <message>
        <source>A grid of {high} × {wide} doesn&apos;t divide into stacks of {tiers} × {width}.</source>
        <extracomment>ssbgui/files/layouts/grids.py</extracomment>
        <translation>Mreže {high} × {wide} ni mogoče razdeliti na sklade {tiers} × {width}.</translation>
    </message>
    <message>
        <source>Only a table can be read from the top, or with the highest number first.</source>
        <extracomment>ssbgui/files/layouts/reader.py</extracomment>
        <translation>Od zgoraj ali z najvišjo številko najprej je mogoče brati le tabelo.</translation>
    </message>
    <message>
        <source>No bundle has a date received, so the maximum age changes nothing.</source>
        <extracomment>ssbgui/files/layouts/reader.py</extracomment>
        <translation>Noben snop nima datuma prejema, zato največja starost ničesar ne spremeni.</translation>
    </message>
    <message>
        <source>This is a list of moves, not a layout.</source>
        <extracomment>ssbgui/files/layouts/reader.py</extracomment>
        <translation>To je seznam premikov, ne razpored.</translation>
    </message>
    <message>
        <source>There is only one column. A layout needs a bundle and a stack in each row.</source>
        <extracomment>ssbgui/files/layouts/reader.py</extracomment>
        <translation>Stolpec je samo en. Razpored mora imeti v vsaki vrstici snop in sklad.</translation>
    </message>
    <message>
        <source>No heading is known for the {role}, but “{name}” may hold it.</source>
        <extracomment>ssbgui/files/layouts/reader.py</extracomment>
        <translation>Za podatek »{role}« ni znanega naslova, morda pa je v stolpcu »{name}«.</translation>
    </message>
    <message>
        <source>“{name}” holds sales order numbers, which are no sequence of leaving, so no bundle is due to leave.</source>
        <extracomment>ssbgui/files/layouts/reader.py</extracomment>
        <translation>Stolpec »{name}« vsebuje številke naročil, ki niso vrstni red odpreme, zato noben snop ni določen za odpremo.</translation>
    </message>
    <message>
        <source>No column gives the order, so no bundle is due to leave. Kept as details: {all}.</source>
        <extracomment>ssbgui/files/layouts/reader.py</extracomment>
        <translation>Noben stolpec ne določa vrstnega reda, zato noben snop ne gre v odpremo. Ohranjeno med podatki: {all}.</translation>
    </message>
    <message>
        <source>“{name}” could hold the slot, or only number the rows.</source>
        <extracomment>ssbgui/files/layouts/reader.py</extracomment>
        <translation>Stolpec »{name}« lahko pomeni mesto ali pa le šteje vrstice.</translation>
    </message>
    <message>
        <source>“{name}” is taken as the order of leaving, but it may only number the rows.</source>
        <extracomment>ssbgui/files/layouts/reader.py</extracomment>
        <translation>Stolpec »{name}« velja za vrstni red odpreme, a morda le šteje vrstice.</translation>
    </message>
    <message>
        <source>“{name}” is read with 1 as the bottom tier.</source>
        <extracomment>ssbgui/files/layouts/reader.py</extracomment>
        <translation>V stolpcu »{name}« velja 1 za spodnjo plast.</translation>
    </message>
    <message>
        <source>{file} shares no column with this list. Its headings are: {all}.</source>
        <extracomment>ssbgui/files/layouts/second_list.py</extracomment>
        <translation>{file} nima s tem seznamom nobenega skupnega stolpca. Naslovi v datoteki so: {all}.</translation>
    </message>
    <message numerus="yes">
        <source>{file} adds {all} to {n} of the {whole} rows, by “{name}”.</source>
        <extracomment>ssbgui/files/layouts/second_list.py</extracomment>
        <translation>
            <numerusform>{file} doda {all} v {n} od {whole} vrstic, po stolpcu »{name}«.</numerusform>
            <numerusform>{file} doda {all} v {n} od {whole} vrstic, po stolpcu »{name}«.</numerusform>
            <numerusform>{file} doda {all} v {n} od {whole} vrstic, po stolpcu »{name}«.</numerusform>
            <numerusform>{file} doda {all} v {n} od {whole} vrstic, po stolpcu »{name}«.</numerusform>
        </translation>
    </message>
    <message>
        <source>By “{name}”</source>
        <extracomment>ssbgui/files/layouts/second_list.py</extracomment>
        <translation>Po stolpcu »{name}«</translation>
    </message>
    <message>
        <source>The two lists share several columns.</source>
        <extracomment>ssbgui/files/layouts/second_list.py</extracomment>
        <translation>Seznama imata več skupnih stolpcev.</translation>
    </message>
    <message>
        <source>Row {row}: {key} differs from row {first}.</source>
        <extracomment>ssbgui/files/layouts/site_columns.py</extracomment>
        <translation>Vrstica {row}: {key} se razlikuje od vrstice {first}.</translation>
    </message>
    <message>
        <source>Row {row}: “{value}” is not a value for {key}.</source>
        <extracomment>ssbgui/files/layouts/site_columns.py</extracomment>
        <translation>Vrstica {row}: »{value}« ni veljavna vrednost za {key}.</translation>
    </message>
    <message numerus="yes">
        <source>The saved site {name} has {known} of this list&apos;s {n} [stack|stacks].</source>
        <extracomment>ssbgui/files/layouts/sites.py</extracomment>
        <translation>
            <numerusform>Shranjeni obrat {name} ima {known} od {n} sklada s tega seznama.</numerusform>
            <numerusform>Shranjeni obrat {name} ima {known} od {n} skladov s tega seznama.</numerusform>
            <numerusform>Shranjeni obrat {name} ima {known} od {n} skladov s tega seznama.</numerusform>
            <numerusform>Shranjeni obrat {name} ima {known} od {n} skladov s tega seznama.</numerusform>
        </translation>
    </message>
    <message>
        <source>Use its hall, crane and rules</source>
        <extracomment>ssbgui/files/layouts/sites.py</extracomment>
        <translation>Uporabi njegovo halo, žerjav in pravila</translation>
    </message>
    <message>
        <source>Start without it</source>
        <extracomment>ssbgui/files/layouts/sites.py</extracomment>
        <translation>Začni brez njega</translation>
    </message>
    <message>
        <source>The hall, crane and rules are those of {name}.</source>
        <extracomment>ssbgui/files/layouts/sites.py</extracomment>
        <translation>Hala, žerjav in pravila so iz obrata {name}.</translation>
    </message>
    <message numerus="yes">
        <source>The site doesn&apos;t have {n} [stack|stacks] of this list: {all}.</source>
        <extracomment>ssbgui/files/layouts/sites.py</extracomment>
        <translation>
            <numerusform>Obrat nima {n} sklada s tega seznama: {all}.</numerusform>
            <numerusform>Obrat nima {n} skladov s tega seznama: {all}.</numerusform>
            <numerusform>Obrat nima {n} skladov s tega seznama: {all}.</numerusform>
            <numerusform>Obrat nima {n} skladov s tega seznama: {all}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Add to the hall</source>
        <extracomment>ssbgui/files/layouts/sites.py</extracomment>
        <translation>Dodaj v halo</translation>
    </message>
    <message>
        <source>Added to the hall, at a guessed position: {all}.</source>
        <extracomment>ssbgui/files/layouts/sites.py</extracomment>
        <translation>Dodano v halo, položaj je le ocenjen: {all}.</translation>
    </message>
    <message>
        <source>There are headings, but no bundles or stacks under them.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>Pod naslovi stolpcev ni snopov ali skladov.</translation>
    </message>
    <message>
        <source>{tag} stands above the headings.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>{tag} je nad naslovi stolpcev.</translation>
    </message>
    <message>
        <source>{tag} has a formula without a result. Save the file again in Excel.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>{tag} ima formulo brez rezultata. Datoteko znova shranite v Excelu.</translation>
    </message>
    <message>
        <source>{tag} has no stack.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>{tag} nima sklada.</translation>
    </message>
    <message>
        <source>“{text}” has neither a tag nor a stack.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>»{text}« nima ne oznake ne sklada.</translation>
    </message>
    <message>
        <source>“{text}” can&apos;t be the name of a stack.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>»{text}« ne more biti ime sklada.</translation>
    </message>
    <message>
        <source>A bundle in stack {stack} has no tag.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>Snop v skladu {stack} nima oznake.</translation>
    </message>
    <message>
        <source>{tag} has no tier.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>{tag} nima plasti.</translation>
    </message>
    <message>
        <source>{tag} is in tier {tier}, but {most} tiers is the limit.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>{tag} je v plasti {tier}, najvišja dovoljena pa je {most}.</translation>
    </message>
    <message>
        <source>{tag} is in slot {slot}, but a width of {most} is the limit.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>{tag} je na mestu {slot}, največja širina pa je {most}.</translation>
    </message>
    <message>
        <source>Stack {name} is taken to be stack {stack}.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>Sklad {name} se šteje kot sklad {stack}.</translation>
    </message>
    <message>
        <source>The tag or stack {name} looks like a formula&apos;s error.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>Oznaka ali sklad {name} je videti kot napaka formule.</translation>
    </message>
    <message>
        <source>“{name}” in row {row} is taken as an empty stack.</source>
        <extracomment>ssbgui/files/layouts/stock.py</extracomment>
        <translation>»{name}« v vrstici {row} velja kot prazen sklad.</translation>
    </message>
    <message>
        <source>Where a line gives bundles and tonnes, the bundles count.</source>
        <extracomment>ssbgui/files/picks/lines.py</extracomment>
        <translation>Kjer postavka navaja snope in tone, veljajo snopi.</translation>
    </message>
    <message>
        <source>Only the open quantity counts, as “{name}” shows it.</source>
        <extracomment>ssbgui/files/picks/lines.py</extracomment>
        <translation>Šteje le odprta količina, kot jo kaže stolpec »{name}«.</translation>
    </message>
    <message>
        <source>“{value}” under “{name}” is neither yes nor no.</source>
        <extracomment>ssbgui/files/picks/lines.py</extracomment>
        <translation>»{value}« v stolpcu »{name}« ni ne da ne ne.</translation>
    </message>
    <message>
        <source>The quantity of {material} must be whole bundles, or a mass such as 12 t, not “{value}”.</source>
        <extracomment>ssbgui/files/picks/lines.py</extracomment>
        <translation>Količina materiala {material} mora biti celo število snopov ali masa, na primer 12 t, ne pa »{value}«.</translation>
    </message>
    <message>
        <source>A tag with no load beside it leaves as a load of its own.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Snop brez vpisanega tovora gre kot samostojen tovor.</translation>
    </message>
    <message>
        <source>They leave as they are listed</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Gredo, kot so navedeni</translation>
    </message>
    <message>
        <source>They belong to the row above</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Spadajo k zgornji vrstici</translation>
    </message>
    <message>
        <source>Each is a load of its own</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Vsaka je svoj tovor</translation>
    </message>
    <message>
        <source>Some cells under “{name}” are empty.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Nekatere celice v stolpcu »{name}« so prazne.</translation>
    </message>
    <message>
        <source>The tags under “{text}” are taken as one load.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Oznake pod »{text}« veljajo za en tovor.</translation>
    </message>
    <message>
        <source>“{name}” is not used, since its values can&apos;t be read as times.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Stolpec »{name}« ni uporabljen, ker njegovih vrednosti ni mogoče prebrati kot čas.</translation>
    </message>
    <message>
        <source>The load is “{value}”, which is a formula&apos;s error.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Kot tovor je navedeno »{value}«, kar je napaka formule.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [row has|rows have] a load such as “{value}”, which may stand for none: {rows}.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>
            <numerusform>{n} vrstica ima tovor, kot je »{value}«, kar lahko pomeni, da ga ni: {rows}.</numerusform>
            <numerusform>{n} vrstici imata tovor, kot je »{value}«, kar lahko pomeni, da ga ni: {rows}.</numerusform>
            <numerusform>{n} vrstice imajo tovor, kot je »{value}«, kar lahko pomeni, da ga ni: {rows}.</numerusform>
            <numerusform>{n} vrstic ima tovor, kot je »{value}«, kar lahko pomeni, da ga ni: {rows}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Empty rows are passed over: they don&apos;t group the tags into loads.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Prazne vrstice so preskočene: oznak ne delijo na tovore.</translation>
    </message>
    <message>
        <source>The truck {name} is listed with more than one time.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Tovornjak {name} je naveden z več časi.</translation>
    </message>
    <message>
        <source>Each time is a load of its own</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Vsak čas je svoj tovor</translation>
    </message>
    <message>
        <source>It is one load</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>To je en tovor</translation>
    </message>
    <message>
        <source>The truck {name} comes more than once, and each time is a load of its own.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Tovornjak {name} pride večkrat, vsakič po svoj tovor.</translation>
    </message>
    <message>
        <source>They leave by their numbers</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Gredo po svojih številkah</translation>
    </message>
    <message>
        <source>The loads leave by their numbers, {name} first, and not as they are listed.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Tovori gredo po svojih številkah, najprej {name}, in ne, kot so navedeni.</translation>
    </message>
    <message>
        <source>The loads leave in the order in which they are listed, not by their numbers.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Tovori gredo po vrsti, kot so navedeni, ne po svojih številkah.</translation>
    </message>
    <message>
        <source>The loads are not listed by their numbers.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Tovori niso navedeni po svojih številkah.</translation>
    </message>
    <message>
        <source>The earliest leaves first</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Najzgodnejši gre prvi</translation>
    </message>
    <message>
        <source>The loads are not listed in the order of their times.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Tovori niso navedeni po svojih časih.</translation>
    </message>
    <message>
        <source>The loads leave by their times, not as they are listed.</source>
        <extracomment>ssbgui/files/picks/loads.py</extracomment>
        <translation>Tovori gredo po svojih časih in ne, kot so navedeni.</translation>
    </message>
    <message>
        <source>{tag} is already listed in row {row}.</source>
        <extracomment>ssbgui/files/picks/reader.py</extracomment>
        <translation>Snop {tag} je že naveden v vrstici {row}.</translation>
    </message>
    <message>
        <source>{tag} is not in the yard. Is {other} meant?</source>
        <extracomment>ssbgui/files/picks/reader.py</extracomment>
        <translation>Snopa {tag} ni v skladišču. Ste mislili {other}?</translation>
    </message>
    <message>
        <source>{tag} is not in the yard.</source>
        <extracomment>ssbgui/files/picks/reader.py</extracomment>
        <translation>Snopa {tag} ni v skladišču.</translation>
    </message>
    <message>
        <source>{tag} is already ordered for another truck.</source>
        <extracomment>ssbgui/files/picks/reader.py</extracomment>
        <translation>Snop {tag} je že naročen za drug tovornjak.</translation>
    </message>
    <message>
        <source>The pick list has no tags.</source>
        <extracomment>ssbgui/files/picks/reader.py</extracomment>
        <translation>Na odpremnem seznamu ni oznak.</translation>
    </message>
    <message>
        <source>There is a quantity, but neither a tag nor a material.</source>
        <extracomment>ssbgui/files/picks/reader.py</extracomment>
        <translation>Količina je navedena, oznaka ali material pa ne.</translation>
    </message>
    <message numerus="yes">
        <source>{n} hidden or struck-through [tag|tags] left out.</source>
        <extracomment>ssbgui/files/picks/reader.py</extracomment>
        <translation>
            <numerusform>Izpuščene skrite ali prečrtane oznake: {n}.</numerusform>
            <numerusform>Izpuščene skrite ali prečrtane oznake: {n}.</numerusform>
            <numerusform>Izpuščene skrite ali prečrtane oznake: {n}.</numerusform>
            <numerusform>Izpuščene skrite ali prečrtane oznake: {n}.</numerusform>
        </translation>
    </message>
    <message>
        <source>The tags in each row are taken as one load.</source>
        <extracomment>ssbgui/files/picks/reader.py</extracomment>
        <translation>Oznake v isti vrstici štejejo kot en tovor.</translation>
    </message>
    <message>
        <source>No heading is known for the tag or the material. The headings are: {all}.</source>
        <extracomment>ssbgui/files/picks/table.py</extracomment>
        <translation>Za oznako ali material ni znanega naslova. Naslovi stolpcev: {all}.</translation>
    </message>
    <message>
        <source>The table has no headings, so it isn&apos;t clear which column holds what.</source>
        <extracomment>ssbgui/files/picks/table.py</extracomment>
        <translation>Stolpci nimajo naslovov, zato ni jasno, kaj je v katerem.</translation>
    </message>
    <message>
        <source>There are no headings. Column {tags} is taken as the tags.</source>
        <extracomment>ssbgui/files/picks/table.py</extracomment>
        <translation>Stolpci nimajo naslovov. Oznake se berejo iz stolpca {tags}.</translation>
    </message>
    <message>
        <source>There are no headings. Column {tags} is taken as the tags, and {loads} as the loads.</source>
        <extracomment>ssbgui/files/picks/table.py</extracomment>
        <translation>Stolpci nimajo naslovov. Oznake se berejo iz stolpca {tags}, tovori pa iz stolpca {loads}.</translation>
    </message>
    <message>
        <source>These columns don&apos;t affect the order of leaving: {all}.</source>
        <extracomment>ssbgui/files/picks/table.py</extracomment>
        <translation>Ti stolpci ne vplivajo na vrstni red odpreme: {all}.</translation>
    </message>
    <message>
        <source>Only one tag a row is read. These stay in stock: {all}.</source>
        <extracomment>ssbgui/files/picks/table.py</extracomment>
        <translation>Iz vsake vrstice se prebere le ena oznaka. Te ostanejo na zalogi: {all}.</translation>
    </message>
    <message>
        <source>This is JSON, but not a plan: it has no “moves”.</source>
        <extracomment>ssbgui/files/plans.py</extracomment>
        <translation>To je JSON, vendar ne načrt: manjka »moves«.</translation>
    </message>
    <message>
        <source>This is not a list of moves: the headings kind, bundle and from_stack are missing.</source>
        <extracomment>ssbgui/files/plans.py</extracomment>
        <translation>To ni seznam premikov: manjkajo stolpci kind, bundle in from_stack.</translation>
    </message>
    <message>
        <source>Move {number} ({tag}): {fault}</source>
        <extracomment>ssbgui/files/plans.py</extracomment>
        <translation>Premik {number} ({tag}): {fault}</translation>
    </message>
    <message>
        <source>A move is a reshuffle, a dispatch or an arrival, not “{value}”.</source>
        <extracomment>ssbgui/files/plans.py</extracomment>
        <translation>Premik je lahko reshuffle (prelaganje), dispatch (odprema) ali arrival (prevzem), ne »{value}«.</translation>
    </message>
    <message>
        <source>A newer ssbgui saved this file (format {version}). Update to open it.</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>Datoteko je shranil novejši ssbgui (oblika {version}). Posodobite program.</translation>
    </message>
    <message>
        <source>Door {door}</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>Vrata {door}</translation>
    </message>
    <message>
        <source>This is JSON, but not a layout that ssbgui saved.</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>To je JSON, vendar ne razpored, ki ga je shranil ssbgui.</translation>
    </message>
    <message>
        <source>Stack {stack}</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>Sklad {stack}</translation>
    </message>
    <message>
        <source>Stack {stack}, bundle {tag}</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>Sklad {stack}, snop {tag}</translation>
    </message>
    <message>
        <source>Truck {name}</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>Tovornjak {name}</translation>
    </message>
    <message>
        <source>A yard needs at least one stack.</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>Skladišče mora imeti vsaj en sklad.</translation>
    </message>
    <message>
        <source>Storage must be frame or floor, not “{value}”.</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>Način zlaganja mora biti frame (stojalo) ali floor (tla), ne »{value}«.</translation>
    </message>
    <message>
        <source>A floor position must be within {most} metres.</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>Položaj v hali je lahko oddaljen največ {most} m.</translation>
    </message>
    <message>
        <source>A stack needs a name.</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>Sklad mora imeti ime.</translation>
    </message>
    <message>
        <source>“{key}” is not a site rule that can stand here.</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>»{key}« ni pravilo obrata, ki bi lahko stalo tukaj.</translation>
    </message>
    <message>
        <source>The amount of {material} must be above 0.</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>Količina materiala {material} mora biti večja od 0.</translation>
    </message>
    <message>
        <source>“{value}” is not a date.</source>
        <extracomment>ssbgui/files/stored/native.py</extracomment>
        <translation>»{value}« ni datum.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [row|rows] like this. {fault}</source>
        <extracomment>ssbgui/files/table/choices.py</extracomment>
        <translation>
            <numerusform>{n} taka vrstica. {fault}</numerusform>
            <numerusform>{n} taki vrstici. {fault}</numerusform>
            <numerusform>{n} take vrstice. {fault}</numerusform>
            <numerusform>{n} takih vrstic. {fault}</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} more [row has|rows have] other faults.</source>
        <extracomment>ssbgui/files/table/choices.py</extracomment>
        <translation>
            <numerusform>Še {n} vrstica ima druge napake.</numerusform>
            <numerusform>Še {n} vrstici imata druge napake.</numerusform>
            <numerusform>Še {n} vrstice imajo druge napake.</numerusform>
            <numerusform>Še {n} vrstic ima druge napake.</numerusform>
        </translation>
    </message>
    <message>
        <source>grade</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>kakovost</translation>
    </message>
    <message>
        <source>size</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>mere</translation>
    </message>
    <message>
        <source>length</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>dolžina</translation>
    </message>
    <message>
        <source>mass</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>masa</translation>
    </message>
    <message>
        <source>heat</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>šarža</translation>
    </message>
    <message>
        <source>No single column is named “{name}”. The headings are: {all}.</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>Stolpca »{name}« ni ali pa jih je več. Naslovi stolpcev: {all}.</translation>
    </message>
    <message>
        <source>One column can&apos;t hold two things. Choose a different column for each.</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>En stolpec ne more vsebovati dveh podatkov. Za vsakega izberite drug stolpec.</translation>
    </message>
    <message>
        <source>Several columns could hold the {role}: {all}.</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>Podatek »{role}« bi lahko bil v več stolpcih: {all}.</translation>
    </message>
    <message>
        <source>No heading is known for the {role}. The headings are: {all}.</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>Za podatek »{role}« ni znanega naslova. Naslovi stolpcev: {all}.</translation>
    </message>
    <message>
        <source>“{name}” is taken as the {role}.</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>Stolpec »{name}« se bere kot {role}.</translation>
    </message>
    <message>
        <source>{name} in row {row}</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>{name} v vrstici {row}</translation>
    </message>
    <message numerus="yes">
        <source>{rows} and {n} more</source>
        <extracomment>ssbgui/files/table/columns.py</extracomment>
        <translation>
            <numerusform>{rows} in še {n}</numerusform>
            <numerusform>{rows} in še {n}</numerusform>
            <numerusform>{rows} in še {n}</numerusform>
            <numerusform>{rows} in še {n}</numerusform>
        </translation>
    </message>
    <message>
        <source>The file is read as you chose before for these headings.</source>
        <extracomment>ssbgui/files/table/remembered.py</extracomment>
        <translation>Datoteka je prebrana tako, kot ste za te naslove izbrali prej.</translation>
    </message>
    <message>
        <source>This is XML, but not a spreadsheet. Export it as .xlsx or CSV.</source>
        <extracomment>ssbgui/files/table/sources.py</extracomment>
        <translation>To je XML, ni pa preglednica. Izvozite kot .xlsx ali CSV.</translation>
    </message>
    <message>
        <source>Of the sheets {all}, only {name} is read.</source>
        <extracomment>ssbgui/files/table/sources.py</extracomment>
        <translation>Od listov {all} je prebran samo {name}.</translation>
    </message>
    <message>
        <source>There is no sheet “{name}”. The sheets are: {all}.</source>
        <extracomment>ssbgui/files/table/sources.py</extracomment>
        <translation>Lista »{name}« ni. Listi: {all}.</translation>
    </message>
    <message>
        <source>The workbook has several sheets that could be meant: {all}.</source>
        <extracomment>ssbgui/files/table/sources.py</extracomment>
        <translation>V delovnem zvezku je več možnih listov: {all}.</translation>
    </message>
    <message numerus="yes">
        <source>The past shows only {n} [bundle|bundles] both coming and going, which is too few to learn from. The advice goes by due dates and batches until there are more.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>
            <numerusform>Preteklost kaže prevzem in odpremo le za {n} snop, kar je premalo za učenje. Dokler jih ni več, se svetovanje ravna po rokih in serijah.</numerusform>
            <numerusform>Preteklost kaže prevzem in odpremo le za {n} snopa, kar je premalo za učenje. Dokler jih ni več, se svetovanje ravna po rokih in serijah.</numerusform>
            <numerusform>Preteklost kaže prevzem in odpremo le za {n} snope, kar je premalo za učenje. Dokler jih ni več, se svetovanje ravna po rokih in serijah.</numerusform>
            <numerusform>Preteklost kaže prevzem in odpremo le za {n} snopov, kar je premalo za učenje. Dokler jih ni več, se svetovanje ravna po rokih in serijah.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of {n} [material|materials] that trucks ask for, the top {top} make up {share}% of those bundles.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>
            <numerusform>Tovornjaki zahtevajo {n} material. Na najpogostejše ({top}) odpade {share}% teh snopov.</numerusform>
            <numerusform>Tovornjaki zahtevajo {n} materiala. Na najpogostejše ({top}) odpade {share}% teh snopov.</numerusform>
            <numerusform>Tovornjaki zahtevajo {n} materiale. Na najpogostejše ({top}) odpade {share}% teh snopov.</numerusform>
            <numerusform>Tovornjaki zahtevajo {n} materialov. Na najpogostejše ({top}) odpade {share}% teh snopov.</numerusform>
        </translation>
    </message>
    <message>
        <source>Bundles with the same “{column}” leave newest first.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>Med snopi z enakim podatkom »{column}« gre prvi najnovejši.</translation>
    </message>
    <message>
        <source>Bundles with the same “{column}” tend to leave oldest first.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>Med snopi z enakim podatkom »{column}« gre navadno prvi najstarejši.</translation>
    </message>
    <message>
        <source>“{column}” tells most about how soon a bundle leaves.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>Stolpec »{column}« največ pove o tem, kako kmalu snop odide.</translation>
    </message>
    <message>
        <source>No column tells when a bundle leaves.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>Noben stolpec ne pove, kdaj snop odide.</translation>
    </message>
    <message>
        <source>Bundles with the same “{column}” leave together.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>Snopi z enakim podatkom »{column}« odidejo skupaj.</translation>
    </message>
    <message>
        <source>“{column}” tells by which door.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>Stolpec »{column}« pove, skozi katera vrata snop odide.</translation>
    </message>
    <message numerus="yes">
        <source>“{column}” holds to a day for {n} [bundle|bundles] in 10.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>
            <numerusform>Podatek »{column}« drži na dan natančno pri {n} od 10 snopov.</numerusform>
            <numerusform>Podatek »{column}« drži na dan natančno pri {n} od 10 snopov.</numerusform>
            <numerusform>Podatek »{column}« drži na dan natančno pri {n} od 10 snopov.</numerusform>
            <numerusform>Podatek »{column}« drži na dan natančno pri {n} od 10 snopov.</numerusform>
        </translation>
    </message>
    <message>
        <source>{holds} The advice doesn&apos;t go by it.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>{holds} Svetovanje se po njem ne ravna.</translation>
    </message>
    <message numerus="yes">
        <source>{holds} Half leave {n} [day|days] late or more.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>
            <numerusform>{holds} Polovica jih odide vsaj {n} dan pozneje.</numerusform>
            <numerusform>{holds} Polovica jih odide vsaj {n} dneva pozneje.</numerusform>
            <numerusform>{holds} Polovica jih odide vsaj {n} dni pozneje.</numerusform>
            <numerusform>{holds} Polovica jih odide vsaj {n} dni pozneje.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{holds} Half leave {n} [day|days] early or more.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>
            <numerusform>{holds} Polovica jih odide vsaj {n} dan prej.</numerusform>
            <numerusform>{holds} Polovica jih odide vsaj {n} dneva prej.</numerusform>
            <numerusform>{holds} Polovica jih odide vsaj {n} dni prej.</numerusform>
            <numerusform>{holds} Polovica jih odide vsaj {n} dni prej.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Tried on the last {n} working [day|days], which it had not seen, it said which of two bundles leaves first {right} times in 100. A guess gets 50.</source>
        <extracomment>ssbgui/forecast/summary.py</extracomment>
        <translation>
            <numerusform>Preizkus na zadnjem {n} delovnem dnevu, ki ga svetovanje ni poznalo: v {right} od 100 primerov je pravilno napovedalo, kateri od dveh snopov odide prvi. Ugibanje jih zadene 50.</numerusform>
            <numerusform>Preizkus na zadnjih {n} delovnih dneh, ki ju svetovanje ni poznalo: v {right} od 100 primerov je pravilno napovedalo, kateri od dveh snopov odide prvi. Ugibanje jih zadene 50.</numerusform>
            <numerusform>Preizkus na zadnjih {n} delovnih dneh, ki jih svetovanje ni poznalo: v {right} od 100 primerov je pravilno napovedalo, kateri od dveh snopov odide prvi. Ugibanje jih zadene 50.</numerusform>
            <numerusform>Preizkus na zadnjih {n} delovnih dneh, ki jih svetovanje ni poznalo: v {right} od 100 primerov je pravilno napovedalo, kateri od dveh snopov odide prvi. Ugibanje jih zadene 50.</numerusform>
        </translation>
    </message>
    <message>
        <source>{tag} is wanted</source>
        <extracomment>ssbgui/shift/actions/advice.py</extracomment>
        <translation>Iskani snop je {tag}</translation>
    </message>
    <message>
        <source>{reason} The dig for {tag} has to wait: {why}</source>
        <extracomment>ssbgui/shift/actions/advice.py</extracomment>
        <translation>{reason} Odkopavanje snopa {tag} mora počakati: {why}</translation>
    </message>
    <message>
        <source>The truck asks for a material, not for {tag}. Scan another bundle of it.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>Tovornjak potrebuje material, ne prav snopa {tag}. Skenirajte drug snop tega materiala.</translation>
    </message>
    <message>
        <source>{tag} is not ordered, so there is nothing to cancel.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>Snop {tag} ni naročen, zato ni česa preklicati.</translation>
    </message>
    <message>
        <source>{tag} is on hold already.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>Snop {tag} je že zadržan.</translation>
    </message>
    <message>
        <source>{tag} is not on hold.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>Snop {tag} ni zadržan.</translation>
    </message>
    <message numerus="yes">
        <source>Delivery of {n} [bundle|bundles]</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>
            <numerusform>Dobava {n} snopa</numerusform>
            <numerusform>Dobava {n} snopov</numerusform>
            <numerusform>Dobava {n} snopov</numerusform>
            <numerusform>Dobava {n} snopov</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle is|bundles are] to come.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>
            <numerusform>Najavljen je {n} snop.</numerusform>
            <numerusform>Najavljena sta {n} snopa.</numerusform>
            <numerusform>Najavljeni so {n} snopi.</numerusform>
            <numerusform>Najavljenih je {n} snopov.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [has|have] come in already.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>
            <numerusform>{n} je že prispel.</numerusform>
            <numerusform>{n} sta že prispela.</numerusform>
            <numerusform>{n} so že prispeli.</numerusform>
            <numerusform>{n} jih je že prispelo.</numerusform>
        </translation>
    </message>
    <message>
        <source>{file} has no goods out before now, so it teaches nothing.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>V datoteki {file} ni preteklih odprem, zato se iz nje ni mogoče ničesar naučiti.</translation>
    </message>
    <message numerus="yes">
        <source>Learning from {n} [booking|bookings] in {file}</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>
            <numerusform>Učenje iz {n} knjižbe v datoteki {file}</numerusform>
            <numerusform>Učenje iz {n} knjižb v datoteki {file}</numerusform>
            <numerusform>Učenje iz {n} knjižb v datoteki {file}</numerusform>
            <numerusform>Učenje iz {n} knjižb v datoteki {file}</numerusform>
        </translation>
    </message>
    <message>
        <source>These settings are in use already.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>Te nastavitve že veljajo.</translation>
    </message>
    <message>
        <source>Crane settings changed</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>Nastavitve žerjava spremenjene</translation>
    </message>
    <message>
        <source>Site settings changed</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>Nastavitve obrata spremenjene</translation>
    </message>
    <message>
        <source>That layout has none of this shift&apos;s stacks.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>V tem razporedu ni nobenega sklada te izmene.</translation>
    </message>
    <message>
        <source>{tag} is recorded there already.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>Snop {tag} je že vpisan tam.</translation>
    </message>
    <message>
        <source>{tag} is recorded there. Correct {tag} first.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>Tam je vpisan snop {tag}. Najprej popravite {tag}.</translation>
    </message>
    <message>
        <source>{tag} found in stack {stack}. {other} may be in stack {guess}: unconfirmed</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>Snop {tag} najden v skladu {stack}. Snop {other} je morda v skladu {guess}: nepotrjeno</translation>
    </message>
    <message>
        <source>{tag} is on hold. Release it first.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>Snop {tag} je zadržan. Najprej ga sprostite.</translation>
    </message>
    <message>
        <source>A tag is 1 to {most} letters, digits or signs. Scan it again.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>Oznaka ima od 1 do {most} črk, števk ali znakov. Skenirajte jo znova.</translation>
    </message>
    <message>
        <source>{tag} is already on stack {stack}.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>{tag} je že na skladu {stack}.</translation>
    </message>
    <message>
        <source>No bundle can lie in stack {stack}, tier {tier}, slot {slot}.</source>
        <extracomment>ssbgui/shift/actions/changes.py</extracomment>
        <translation>Tu snop ne more ležati: sklad {stack}, plast {tier}, mesto {slot}.</translation>
    </message>
    <message>
        <source>That is longer than {most} letters.</source>
        <extracomment>ssbgui/shift/actions/details.py</extracomment>
        <translation>To je daljše od {most} znakov.</translation>
    </message>
    <message numerus="yes">
        <source>Details of {n} [bundle|bundles] updated.</source>
        <extracomment>ssbgui/shift/actions/details.py</extracomment>
        <translation>
            <numerusform>Posodobljeni podatki za {n} snop.</numerusform>
            <numerusform>Posodobljeni podatki za {n} snopa.</numerusform>
            <numerusform>Posodobljeni podatki za {n} snope.</numerusform>
            <numerusform>Posodobljeni podatki za {n} snopov.</numerusform>
        </translation>
    </message>
    <message>
        <source>“{value}” is not above 0.</source>
        <extracomment>ssbgui/shift/actions/details.py</extracomment>
        <translation>»{value}« ni več kot 0.</translation>
    </message>
    <message>
        <source>It was sent before, and changes nothing.</source>
        <extracomment>ssbgui/shift/actions/erp_files.py</extracomment>
        <translation>Datoteka je že bila poslana in ne spremeni ničesar.</translation>
    </message>
    <message>
        <source>Refused. {why}</source>
        <extracomment>ssbgui/shift/actions/erp_files.py</extracomment>
        <translation>Zavrnjeno. {why}</translation>
    </message>
    <message>
        <source>A pick list from the ERP builds on that step: {why}</source>
        <extracomment>ssbgui/shift/actions/erp_files.py</extracomment>
        <translation>Odpremni seznam iz ERP temelji na tem koraku: {why}</translation>
    </message>
    <message>
        <source>{tag} is on hold, and must not leave.</source>
        <extracomment>ssbgui/shift/actions/moves.py</extracomment>
        <translation>Snop {tag} je zadržan in ne sme v odpremo.</translation>
    </message>
    <message>
        <source>Truck {name} added</source>
        <extracomment>ssbgui/shift/actions/own_trucks.py</extracomment>
        <translation>Tovornjak {name} dodan</translation>
    </message>
    <message>
        <source>That truck has changed meanwhile. Open it again.</source>
        <extracomment>ssbgui/shift/actions/own_trucks.py</extracomment>
        <translation>Ta tovornjak se je medtem spremenil. Odprite ga znova.</translation>
    </message>
    <message>
        <source>Truck {name} changed</source>
        <extracomment>ssbgui/shift/actions/own_trucks.py</extracomment>
        <translation>Tovornjak {name} spremenjen</translation>
    </message>
    <message>
        <source>That truck is no longer on the board.</source>
        <extracomment>ssbgui/shift/actions/own_trucks.py</extracomment>
        <translation>Tega tovornjaka ni več na tabli.</translation>
    </message>
    <message>
        <source>{tag} joins truck {name}</source>
        <extracomment>ssbgui/shift/actions/own_trucks.py</extracomment>
        <translation>{tag} gre na tovornjak {name}</translation>
    </message>
    <message>
        <source>“{value}” is no amount that can be loaded.</source>
        <extracomment>ssbgui/shift/actions/own_trucks.py</extracomment>
        <translation>»{value}« ni količina, ki bi jo lahko naložili.</translation>
    </message>
    <message>
        <source>The pick list has no loads.</source>
        <extracomment>ssbgui/shift/actions/pick_lists.py</extracomment>
        <translation>Na odpremnem seznamu ni nobenega tovora.</translation>
    </message>
    <message>
        <source>Truck {name} has left already.</source>
        <extracomment>ssbgui/shift/actions/pick_lists.py</extracomment>
        <translation>Tovornjak {name} je že odpeljal.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [load|loads] added.</source>
        <extracomment>ssbgui/shift/actions/pick_lists.py</extracomment>
        <translation>
            <numerusform>Dodan {n} tovor.</numerusform>
            <numerusform>Dodana {n} tovora.</numerusform>
            <numerusform>Dodani {n} tovori.</numerusform>
            <numerusform>Dodanih {n} tovorov.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} open [load|loads] replaced.</source>
        <extracomment>ssbgui/shift/actions/pick_lists.py</extracomment>
        <translation>
            <numerusform>Zamenjan {n} odprt tovor.</numerusform>
            <numerusform>Zamenjana {n} odprta tovora.</numerusform>
            <numerusform>Zamenjani {n} odprti tovori.</numerusform>
            <numerusform>Zamenjanih {n} odprtih tovorov.</numerusform>
        </translation>
    </message>
    <message>
        <source>Not in the yard, and not announced: {tags}.</source>
        <extracomment>ssbgui/shift/actions/pick_lists.py</extracomment>
        <translation>Ni v skladišču in ni najavljeno: {tags}.</translation>
    </message>
    <message>
        <source>Bundles that are ordered already, or have left, were left out.</source>
        <extracomment>ssbgui/shift/actions/pick_lists.py</extracomment>
        <translation>Že naročeni ali odpremljeni snopi so izpuščeni.</translation>
    </message>
    <message>
        <source>{tag} is taken from truck {name}.</source>
        <extracomment>ssbgui/shift/actions/pick_lists.py</extracomment>
        <translation>Snop {tag} je odvzet tovornjaku {name}.</translation>
    </message>
    <message>
        <source>{tag} has come in, and has no place yet.</source>
        <extracomment>ssbgui/shift/actions/problems.py</extracomment>
        <translation>Snop {tag} je prispel in še nima mesta.</translation>
    </message>
    <message>
        <source>Missing: {names}.</source>
        <extracomment>ssbgui/shift/actions/problems.py</extracomment>
        <translation>Manjka: {names}.</translation>
    </message>
    <message>
        <source>On hold: {names}.</source>
        <extracomment>ssbgui/shift/actions/problems.py</extracomment>
        <translation>Zadržano: {names}.</translation>
    </message>
    <message>
        <source>Closed stacks: {names}.</source>
        <extracomment>ssbgui/shift/actions/problems.py</extracomment>
        <translation>Zaprti skladi: {names}.</translation>
    </message>
    <message>
        <source>Temporary stacks in use: {names}.</source>
        <extracomment>ssbgui/shift/actions/problems.py</extracomment>
        <translation>Začasni skladi v uporabi: {names}.</translation>
    </message>
    <message>
        <source>Unconfirmed: {names}.</source>
        <extracomment>ssbgui/shift/actions/problems.py</extracomment>
        <translation>Nepotrjeno: {names}.</translation>
    </message>
    <message>
        <source>The stocktake is not finished.</source>
        <extracomment>ssbgui/shift/actions/problems.py</extracomment>
        <translation>Inventura ni končana.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [difference needs|differences need] a decision.</source>
        <extracomment>ssbgui/shift/actions/problems.py</extracomment>
        <translation>
            <numerusform>{n} razlika čaka na odločitev.</numerusform>
            <numerusform>{n} razliki čakata na odločitev.</numerusform>
            <numerusform>{n} razlike čakajo na odločitev.</numerusform>
            <numerusform>{n} razlik čaka na odločitev.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>… and {n} more</source>
        <extracomment>ssbgui/shift/actions/problems.py</extracomment>
        <translation>
            <numerusform>… in še {n}</numerusform>
            <numerusform>… in še {n}</numerusform>
            <numerusform>… in še {n}</numerusform>
            <numerusform>… in še {n}</numerusform>
        </translation>
    </message>
    <message>
        <source>The stock file lists no bundles.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>V datoteki zaloge ni snopov.</translation>
    </message>
    <message>
        <source>{tag} is in {ours}, but not in the ERP&apos;s stock.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>Snop {tag} je pri nas ({ours}), v zalogi ERP pa ga ni.</translation>
    </message>
    <message>
        <source>{tag} is in {ours}. The ERP has it in {theirs}.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>Snop {tag} pri nas: {ours}. V ERP: {theirs}.</translation>
    </message>
    <message>
        <source>{tag} is missing, but the ERP still lists it.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>Snop {tag} manjka, ERP pa ga še vodi.</translation>
    </message>
    <message>
        <source>{tag} has left on a truck, but the ERP still lists it.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>Snop {tag} je odpremljen, ERP pa ga še vodi.</translation>
    </message>
    <message>
        <source>The ERP has {tag} in {theirs}, but it is not in the yard.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>ERP vodi snop {tag} ({theirs}), v skladišču pa ga ni.</translation>
    </message>
    <message>
        <source>The ERP lists {tag}, but it is not in the yard.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>ERP vodi snop {tag}, v skladišču pa ga ni.</translation>
    </message>
    <message numerus="yes">
        <source>Record kept for {n} [bundle|bundles]</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>
            <numerusform>Naš zapis ostane za {n} snop</numerusform>
            <numerusform>Naš zapis ostane za {n} snopa</numerusform>
            <numerusform>Naš zapis ostane za {n} snope</numerusform>
            <numerusform>Naš zapis ostane za {n} snopov</numerusform>
        </translation>
    </message>
    <message>
        <source>Decide about these bundles one by one.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>O teh snopih odločite posamič.</translation>
    </message>
    <message>
        <source>Record of {tag} changed to the ERP&apos;s</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>Zapis za snop {tag} prevzet iz ERP</translation>
    </message>
    <message numerus="yes">
        <source>Record of {n} [bundle|bundles] changed to the ERP&apos;s</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>
            <numerusform>Zapis za {n} snop prevzet iz ERP</numerusform>
            <numerusform>Zapis za {n} snopa prevzet iz ERP</numerusform>
            <numerusform>Zapis za {n} snope prevzet iz ERP</numerusform>
            <numerusform>Zapis za {n} snopov prevzet iz ERP</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose an exchange folder first.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>Najprej izberite mapo za izmenjavo.</translation>
    </message>
    <message numerus="yes">
        <source>Stock of {n} [bundle|bundles] sent to the ERP</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>
            <numerusform>Zaloga poslana v ERP: {n} snop</numerusform>
            <numerusform>Zaloga poslana v ERP: {n} snopa</numerusform>
            <numerusform>Zaloga poslana v ERP: {n} snopi</numerusform>
            <numerusform>Zaloga poslana v ERP: {n} snopov</numerusform>
        </translation>
    </message>
    <message>
        <source>The ERP and the record agree on that now.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>ERP in naš zapis se glede tega zdaj ujemata.</translation>
    </message>
    <message>
        <source>stack {stack}, tier {tier}, slot {slot}</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>sklad {stack}, plast {tier}, mesto {slot}</translation>
    </message>
    <message>
        <source>stack {stack}, tier {tier}</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>sklad {stack}, plast {tier}</translation>
    </message>
    <message>
        <source>stack {stack}</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>sklad {stack}</translation>
    </message>
    <message>
        <source>No bundle can lie in {place}.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>Tu snop ne more ležati: {place}.</translation>
    </message>
    <message>
        <source>Stack {stack} is at its height limit.</source>
        <extracomment>ssbgui/shift/actions/stock.py</extracomment>
        <translation>Sklad {stack} je že na največji višini.</translation>
    </message>
    <message>
        <source>Stocktake ended.</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>Inventura je končana.</translation>
    </message>
    <message>
        <source>Stacks done: {done} of {all}. Missing: {missing}. Unexpected: {unexpected}.</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>Prešteti skladi: {done} od {all}. Manjka: {missing}. Nepričakovano: {unexpected}.</translation>
    </message>
    <message>
        <source>Count of stack {stack} begun</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>Štetje sklada {stack} začeto</translation>
    </message>
    <message>
        <source>{tag} is counted already.</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>Snop {tag} je že preštet.</translation>
    </message>
    <message>
        <source>{tag} counted</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>Snop {tag} preštet</translation>
    </message>
    <message>
        <source>Empty slot</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>Prazno mesto</translation>
    </message>
    <message>
        <source>Count broken off</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>Štetje prekinjeno</translation>
    </message>
    <message>
        <source>First scan the label of a stack.</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>Najprej skenirajte nalepko sklada.</translation>
    </message>
    <message numerus="yes">
        <source>Stack {stack} has {n} [bundle|bundles].</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>
            <numerusform>Sklad {stack} ima {n} snop.</numerusform>
            <numerusform>Sklad {stack} ima {n} snopa.</numerusform>
            <numerusform>Sklad {stack} ima {n} snope.</numerusform>
            <numerusform>Sklad {stack} ima {n} snopov.</numerusform>
        </translation>
    </message>
    <message>
        <source>Missing: {tags}.</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>Manjka: {tags}.</translation>
    </message>
    <message>
        <source>Unexpected: {tags}.</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>Nepričakovano: {tags}.</translation>
    </message>
    <message>
        <source>Labels printed</source>
        <extracomment>ssbgui/shift/actions/stocktake.py</extracomment>
        <translation>Nalepke natisnjene</translation>
    </message>
    <message numerus="yes">
        <source>{n} [move|moves] now, about {takes} min, to save truck {name} {saves} min.</source>
        <extracomment>ssbgui/shift/actions/tidying.py</extracomment>
        <translation>
            <numerusform>Zdaj {n} premik, približno {takes} min. Tovornjak {name} tako prihrani {saves} min.</numerusform>
            <numerusform>Zdaj {n} premika, približno {takes} min. Tovornjak {name} tako prihrani {saves} min.</numerusform>
            <numerusform>Zdaj {n} premiki, približno {takes} min. Tovornjak {name} tako prihrani {saves} min.</numerusform>
            <numerusform>Zdaj {n} premikov, približno {takes} min. Tovornjak {name} tako prihrani {saves} min.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [move|moves] now, about {takes} min, to save later trucks {saves} min.</source>
        <extracomment>ssbgui/shift/actions/tidying.py</extracomment>
        <translation>
            <numerusform>Zdaj {n} premik, približno {takes} min. Poznejši tovornjaki tako prihranijo {saves} min.</numerusform>
            <numerusform>Zdaj {n} premika, približno {takes} min. Poznejši tovornjaki tako prihranijo {saves} min.</numerusform>
            <numerusform>Zdaj {n} premiki, približno {takes} min. Poznejši tovornjaki tako prihranijo {saves} min.</numerusform>
            <numerusform>Zdaj {n} premikov, približno {takes} min. Poznejši tovornjaki tako prihranijo {saves} min.</numerusform>
        </translation>
    </message>
    <message>
        <source>The yard has changed since that offer.</source>
        <extracomment>ssbgui/shift/actions/tidying.py</extracomment>
        <translation>Skladišče se je od tega predloga spremenilo.</translation>
    </message>
    <message numerus="yes">
        <source>Tidying of {n} [move|moves] started</source>
        <extracomment>ssbgui/shift/actions/tidying.py</extracomment>
        <translation>
            <numerusform>Pospravljanje začeto: {n} premik</numerusform>
            <numerusform>Pospravljanje začeto: {n} premika</numerusform>
            <numerusform>Pospravljanje začeto: {n} premiki</numerusform>
            <numerusform>Pospravljanje začeto: {n} premikov</numerusform>
        </translation>
    </message>
    <message>
        <source>Tidying broken off</source>
        <extracomment>ssbgui/shift/actions/tidying.py</extracomment>
        <translation>Pospravljanje prekinjeno</translation>
    </message>
    <message>
        <source>Tidying declined</source>
        <extracomment>ssbgui/shift/actions/tidying.py</extracomment>
        <translation>Pospravljanje zavrnjeno</translation>
    </message>
    <message>
        <source>{done} of {total}</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>{done} od {total}</translation>
    </message>
    <message>
        <source>{tag} was not ordered</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>{tag} ni bil naročen</translation>
    </message>
    <message>
        <source>No truck is waiting.</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>Noben tovornjak ne čaka.</translation>
    </message>
    <message>
        <source>{truck} started</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>{truck}: začetek nakladanja</translation>
    </message>
    <message>
        <source>Stock has nothing more for this truck.</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>Za ta tovornjak v zalogi ni ničesar več.</translation>
    </message>
    <message>
        <source>{truck} goes first</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>{truck} ima prednost</translation>
    </message>
    <message>
        <source>No other truck is waiting behind it.</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>Za njim ne čaka noben tovornjak.</translation>
    </message>
    <message>
        <source>{truck} put off</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>{truck}: preloženo na pozneje</translation>
    </message>
    <message>
        <source>without {tag}</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>brez snopa {tag}</translation>
    </message>
    <message>
        <source>short of {line}</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>manjka: {line}</translation>
    </message>
    <message>
        <source>{truck} left short</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>{truck}: nepopolna odprema</translation>
    </message>
    <message>
        <source>{truck} cancelled</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>{truck}: preklicano</translation>
    </message>
    <message>
        <source>{tag} matches nothing that this truck still needs.</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>Snop {tag} ne ustreza ničemur, kar ta tovornjak še potrebuje.</translation>
    </message>
    <message>
        <source>{truck} is next. Confirm it first.</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>Na vrsti: {truck}. Najprej to potrdite.</translation>
    </message>
    <message>
        <source>{tag} is missing</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>Snop {tag} manjka</translation>
    </message>
    <message>
        <source>{tag} left on another truck</source>
        <extracomment>ssbgui/shift/actions/trucks.py</extracomment>
        <translation>Snop {tag} je na drugem tovornjaku</translation>
    </message>
    <message numerus="yes">
        <source>{n} [move|moves]</source>
        <extracomment>ssbgui/shift/entries/crane.py</extracomment>
        <translation>
            <numerusform>{n} premik</numerusform>
            <numerusform>{n} premika</numerusform>
            <numerusform>{n} premiki</numerusform>
            <numerusform>{n} premikov</numerusform>
        </translation>
    </message>
    <message>
        <source>Move sheet</source>
        <extracomment>ssbgui/shift/entries/crane.py</extracomment>
        <translation>List premikov</translation>
    </message>
    <message>
        <source>{tag} is arriving</source>
        <extracomment>ssbgui/shift/entries/crane.py</extracomment>
        <translation>Prihaja {tag}</translation>
    </message>
    <message>
        <source>Arrival of {tag} cancelled</source>
        <extracomment>ssbgui/shift/entries/crane.py</extracomment>
        <translation>Prevzem snopa {tag} preklican</translation>
    </message>
    <message>
        <source>{tag} is fetched next</source>
        <extracomment>ssbgui/shift/entries/crane.py</extracomment>
        <translation>Naslednji je snop {tag}</translation>
    </message>
    <message>
        <source>Rush order for {tag}</source>
        <extracomment>ssbgui/shift/entries/orders.py</extracomment>
        <translation>Nujno naročilo za {tag}</translation>
    </message>
    <message>
        <source>{tag} is wanted last</source>
        <extracomment>ssbgui/shift/entries/orders.py</extracomment>
        <translation>{tag} gre zadnji</translation>
    </message>
    <message>
        <source>Order for {tag} cancelled</source>
        <extracomment>ssbgui/shift/entries/orders.py</extracomment>
        <translation>Naročilo za {tag} preklicano</translation>
    </message>
    <message numerus="yes">
        <source>Pick list of {n} [bundle|bundles]</source>
        <extracomment>ssbgui/shift/entries/orders.py</extracomment>
        <translation>
            <numerusform>Odpremni seznam: {n} snop</numerusform>
            <numerusform>Odpremni seznam: {n} snopa</numerusform>
            <numerusform>Odpremni seznam: {n} snopi</numerusform>
            <numerusform>Odpremni seznam: {n} snopov</numerusform>
        </translation>
    </message>
    <message>
        <source>{tag} put on hold</source>
        <extracomment>ssbgui/shift/entries/stock.py</extracomment>
        <translation>Snop {tag} zadržan</translation>
    </message>
    <message>
        <source>{tag} released from hold</source>
        <extracomment>ssbgui/shift/entries/stock.py</extracomment>
        <translation>Snop {tag} sproščen</translation>
    </message>
    <message>
        <source>{tag} taken out of stock</source>
        <extracomment>ssbgui/shift/entries/stock.py</extracomment>
        <translation>Snop {tag} odpisan iz zaloge</translation>
    </message>
    <message>
        <source>Place of {tag} confirmed</source>
        <extracomment>ssbgui/shift/entries/stock.py</extracomment>
        <translation>Mesto snopa {tag} potrjeno</translation>
    </message>
    <message>
        <source>{tag} found in stack {stack}</source>
        <extracomment>ssbgui/shift/entries/stock.py</extracomment>
        <translation>Snop {tag} najden v skladu {stack}</translation>
    </message>
    <message>
        <source>Stack {stack} closed</source>
        <extracomment>ssbgui/shift/entries/stock.py</extracomment>
        <translation>Sklad {stack} zaprt</translation>
    </message>
    <message>
        <source>Stack {stack} reopened</source>
        <extracomment>ssbgui/shift/entries/stock.py</extracomment>
        <translation>Sklad {stack} spet odprt</translation>
    </message>
    <message>
        <source>Temporary stack {stack} added</source>
        <extracomment>ssbgui/shift/entries/stock.py</extracomment>
        <translation>Začasni sklad {stack} dodan</translation>
    </message>
    <message>
        <source>Stocktake begun</source>
        <extracomment>ssbgui/shift/entries/stocktake.py</extracomment>
        <translation>Inventura začeta</translation>
    </message>
    <message>
        <source>{folder} is empty, as if it were not connected. If it is new, choose it again.</source>
        <extracomment>ssbgui/shift/exchange/folder.py</extracomment>
        <translation>Mapa {folder} je prazna, kot da ni povezana. Če je nova, jo izberite znova.</translation>
    </message>
    <message>
        <source>{folder} can&apos;t be reached.</source>
        <extracomment>ssbgui/shift/exchange/folder.py</extracomment>
        <translation>Mapa {folder} ni dosegljiva.</translation>
    </message>
    <message>
        <source>it is protected, or open in another program</source>
        <extracomment>ssbgui/shift/exchange/folder.py</extracomment>
        <translation>zaščitena je ali odprta v drugem programu</translation>
    </message>
    <message>
        <source>{file} can&apos;t be used: {cause}.</source>
        <extracomment>ssbgui/shift/exchange/folder.py</extracomment>
        <translation>Datoteke {file} ni mogoče uporabiti: {cause}.</translation>
    </message>
    <message numerus="yes">
        <source>ERP: no connection, {n} [event waits|events wait]</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>
            <numerusform>ERP: ni povezave, čaka {n} dogodek</numerusform>
            <numerusform>ERP: ni povezave, čakata {n} dogodka</numerusform>
            <numerusform>ERP: ni povezave, čakajo {n} dogodki</numerusform>
            <numerusform>ERP: ni povezave, čaka {n} dogodkov</numerusform>
        </translation>
    </message>
    <message>
        <source>ERP: no connection</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>ERP: ni povezave</translation>
    </message>
    <message>
        <source>ERP: no file yet</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>ERP: še nobene datoteke</translation>
    </message>
    <message>
        <source>ERP: last file just now</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>ERP: zadnja datoteka pravkar</translation>
    </message>
    <message>
        <source>ERP: last file {minutes} min ago</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>ERP: zadnja datoteka pred {minutes} min</translation>
    </message>
    <message>
        <source>ERP: last file {hours} h ago</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>ERP: zadnja datoteka pred {hours} h</translation>
    </message>
    <message>
        <source>{folder} doesn&apos;t answer.</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>Mapa {folder} se ne odziva.</translation>
    </message>
    <message>
        <source>ERP: {file} can&apos;t be used</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>ERP: datoteka {file} ni uporabna</translation>
    </message>
    <message>
        <source>ERP: {file} is still being written</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>ERP: datoteka {file} se še zapisuje</translation>
    </message>
    <message>
        <source>{file} is not read: its name must begin with picks, arrivals or stock.</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>Datoteka {file} ne bo prebrana: ime se mora začeti s picks, arrivals ali stock.</translation>
    </message>
    <message>
        <source>{why} Carry on: the ERP is told later.</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>{why} Nadaljujte: ERP bo obveščen pozneje.</translation>
    </message>
    <message>
        <source>The exchange folder works again.</source>
        <extracomment>ssbgui/shift/exchange/link.py</extracomment>
        <translation>Mapa za izmenjavo spet deluje.</translation>
    </message>
    <message>
        <source>Another shift is writing to {folder}.</source>
        <extracomment>ssbgui/shift/exchange/outbox.py</extracomment>
        <translation>V mapo {folder} piše druga izmena.</translation>
    </message>
    <message>
        <source>A newer ssbgui uses {folder}. Update ssbgui.</source>
        <extracomment>ssbgui/shift/exchange/outbox.py</extracomment>
        <translation>Mapo {folder} uporablja novejši ssbgui. Posodobite ssbgui.</translation>
    </message>
    <message>
        <source>The note of the last shift can&apos;t be read. Open the shift from its file.</source>
        <extracomment>ssbgui/shift/locations.py</extracomment>
        <translation>Zapisa o zadnji izmeni ni mogoče prebrati. Odprite izmeno iz njene datoteke.</translation>
    </message>
    <message>
        <source>The moves are too alike, or their times too uneven, to tell the crane&apos;s speeds from them.</source>
        <extracomment>ssbgui/shift/report/crane_fit.py</extracomment>
        <translation>Premiki so si preveč podobni ali pa so njihovi časi preveč neenakomerni, da bi iz njih določili hitrosti žerjava.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [move was|moves were] timed without a pause. Crane times need {least}.</source>
        <extracomment>ssbgui/shift/report/crane_fit.py</extracomment>
        <translation>
            <numerusform>Brez premora je bil izmerjen {n} premik. Za čase žerjava jih je treba {least}.</numerusform>
            <numerusform>Brez premora sta bila izmerjena {n} premika. Za čase žerjava jih je treba {least}.</numerusform>
            <numerusform>Brez premora so bili izmerjeni {n} premiki. Za čase žerjava jih je treba {least}.</numerusform>
            <numerusform>Brez premora je bilo izmerjenih {n} premikov. Za čase žerjava jih je treba {least}.</numerusform>
        </translation>
    </message>
    <message>
        <source>Hook time (s)</source>
        <extracomment>ssbgui/shift/report/crane_fit.py</extracomment>
        <translation>Pripenjanje (s)</translation>
    </message>
    <message>
        <source>Hoist (m/min)</source>
        <extracomment>ssbgui/shift/report/crane_fit.py</extracomment>
        <translation>Dvig (m/min)</translation>
    </message>
    <message>
        <source>Bridge (m/min)</source>
        <extracomment>ssbgui/shift/report/crane_fit.py</extracomment>
        <translation>Most (m/min)</translation>
    </message>
    <message>
        <source>Trolley (m/min)</source>
        <extracomment>ssbgui/shift/report/crane_fit.py</extracomment>
        <translation>Maček (m/min)</translation>
    </message>
    <message>
        <source>{value:g} ± {error:.1f}</source>
        <extracomment>ssbgui/shift/report/crane_fit.py</extracomment>
        <translation>{value:g} ± {error:.1f}</translation>
    </message>
    <message>
        <source>stays: these moves don&apos;t show it</source>
        <extracomment>ssbgui/shift/report/crane_fit.py</extracomment>
        <translation>ostane: iz teh premikov ni razvidno</translation>
    </message>
    <message numerus="yes">
        <source>Fitted to {moves} moves, leaving out {n} [pause|pauses]. A move&apos;s time is off by {error:.0f} s on average.</source>
        <extracomment>ssbgui/shift/report/crane_fit.py</extracomment>
        <translation>
            <numerusform>Ocenjeno iz {moves} premikov, brez {n} premora. Čas premika v povprečju odstopa za {error:.0f} s.</numerusform>
            <numerusform>Ocenjeno iz {moves} premikov, brez {n} premorov. Čas premika v povprečju odstopa za {error:.0f} s.</numerusform>
            <numerusform>Ocenjeno iz {moves} premikov, brez {n} premorov. Čas premika v povprečju odstopa za {error:.0f} s.</numerusform>
            <numerusform>Ocenjeno iz {moves} premikov, brez {n} premorov. Čas premika v povprečju odstopa za {error:.0f} s.</numerusform>
        </translation>
    </message>
    <message>
        <source>{tag} was found</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Snop {tag} je najden</translation>
    </message>
    <message>
        <source>Time</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Čas</translation>
    </message>
    <message>
        <source>What happened</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Kaj se je zgodilo</translation>
    </message>
    <message>
        <source>{tag} is still missing</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Snop {tag} še manjka</translation>
    </message>
    <message>
        <source>The place of {tag} is still unconfirmed</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Mesto snopa {tag} še ni potrjeno</translation>
    </message>
    <message>
        <source>Truck</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Tovornjak</translation>
    </message>
    <message>
        <source>Started</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Začetek</translation>
    </message>
    <message>
        <source>Last bundle</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Zadnji snop</translation>
    </message>
    <message>
        <source>Minutes</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Minute</translation>
    </message>
    <message>
        <source>Bundles</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Snopi</translation>
    </message>
    <message>
        <source>Remarks</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Opombe</translation>
    </message>
    <message>
        <source>Trucks</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Tovornjaki</translation>
    </message>
    <message>
        <source>Missing and found</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Pogrešano in najdeno</translation>
    </message>
    <message>
        <source>Corrections</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Popravki</translation>
    </message>
    <message>
        <source>Closed stacks</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Zaprti skladi</translation>
    </message>
    <message>
        <source>Holds</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Zadržanja</translation>
    </message>
    <message>
        <source>Overruled</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Preglašeno</translation>
    </message>
    <message>
        <source>Move</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Premik</translation>
    </message>
    <message>
        <source>Site rule</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Pravilo obrata</translation>
    </message>
    <message>
        <source>ERP files</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Datoteke ERP</translation>
    </message>
    <message>
        <source>Handover</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Predaja izmene</translation>
    </message>
    <message>
        <source>{tag} lay in the place of {other}</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Snop {tag} je ležal na mestu snopa {other}</translation>
    </message>
    <message>
        <source>still open</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>še odprto</translation>
    </message>
    <message>
        <source>cancelled</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>preklicano</translation>
    </message>
    <message>
        <source>Handover from {name}</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Izmeno predaja {name}</translation>
    </message>
    <message>
        <source>Note: {note}</source>
        <extracomment>ssbgui/shift/report/sections.py</extracomment>
        <translation>Opomba: {note}</translation>
    </message>
    <message>
        <source>Advice followed</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Upoštevani nasveti</translation>
    </message>
    <message>
        <source>Crane minutes</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Minute žerjava</translation>
    </message>
    <message>
        <source>Skilled operator, estimated</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Izkušen žerjavist, ocena</translation>
    </message>
    <message>
        <source>Minutes of tidying</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Minute pospravljanja</translation>
    </message>
    <message>
        <source>Dispatches</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Odpreme</translation>
    </message>
    <message>
        <source>Reshuffles</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Prelaganja</translation>
    </message>
    <message>
        <source>Reshuffles per dispatch</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Prelaganja na odpremo</translation>
    </message>
    <message>
        <source>Arrivals</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Prevzemi</translation>
    </message>
    <message>
        <source>Time per move</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Čas na premik</translation>
    </message>
    <message>
        <source>Tidying moves</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Premiki pri pospravljanju</translation>
    </message>
    <message>
        <source>No.</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Št.</translation>
    </message>
    <message>
        <source>Took</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Trajanje</translation>
    </message>
    <message>
        <source>Advice</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Nasvet</translation>
    </message>
    <message>
        <source>Followed</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Upoštevan</translation>
    </message>
    <message>
        <source>Tidying</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Pospravljanje</translation>
    </message>
    <message>
        <source>Was {move}</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Svetovano: {move}</translation>
    </message>
    <message>
        <source>Overruled. {rule}</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Preglašeno. {rule}</translation>
    </message>
    <message>
        <source>Crane hours</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Ure žerjava</translation>
    </message>
    <message>
        <source>Week</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Teden</translation>
    </message>
    <message>
        <source>Figure</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Kazalnik</translation>
    </message>
    <message>
        <source>Value</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Vrednost</translation>
    </message>
    <message>
        <source>Setting</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Nastavitev</translation>
    </message>
    <message>
        <source>Now</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Zdaj</translation>
    </message>
    <message>
        <source>Fitted</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>Ocenjeno</translation>
    </message>
    <message>
        <source>{file} is a shift. Choose another name.</source>
        <extracomment>ssbgui/shift/report/summary.py</extracomment>
        <translation>{file} je izmena. Izberite drugo ime.</translation>
    </message>
    <message>
        <source>Spaces and control signs were left out.</source>
        <extracomment>ssbgui/shift/scanning.py</extracomment>
        <translation>Presledki in krmilni znaki so izpuščeni.</translation>
    </message>
    <message>
        <source>{prefix} only names the kind of barcode, and was left out.</source>
        <extracomment>ssbgui/shift/scanning.py</extracomment>
        <translation>{prefix} označuje le vrsto črtne kode in je izpuščeno.</translation>
    </message>
    <message>
        <source>The site&apos;s own prefix or suffix was left out.</source>
        <extracomment>ssbgui/shift/scanning.py</extracomment>
        <translation>Predpona ali pripona obrata je izpuščena.</translation>
    </message>
    <message>
        <source>The signs around the tag were left out.</source>
        <extracomment>ssbgui/shift/scanning.py</extracomment>
        <translation>Znaki okoli oznake so izpuščeni.</translation>
    </message>
    <message>
        <source>Capital and small letters differ.</source>
        <extracomment>ssbgui/shift/scanning.py</extracomment>
        <translation>Velike in male črke se razlikujejo.</translation>
    </message>
    <message>
        <source>This is {tag}.</source>
        <extracomment>ssbgui/shift/scanning.py</extracomment>
        <translation>To je snop {tag}.</translation>
    </message>
    <message>
        <source>This may be {tag}, with the scanner set to another keyboard layout than the PC. Set both to the same.</source>
        <extracomment>ssbgui/shift/scanning.py</extracomment>
        <translation>To je morda snop {tag}, če ima čitalnik drugačno razporeditev tipk kot računalnik. Nastavite oba enako.</translation>
    </message>
    <message>
        <source>This may be {tag}, with the site&apos;s own prefix or suffix.</source>
        <extracomment>ssbgui/shift/scanning.py</extracomment>
        <translation>To je morda snop {tag} s predpono ali pripono obrata.</translation>
    </message>
    <message>
        <source>No bundle has the tag {tag}.</source>
        <extracomment>ssbgui/shift/scanning.py</extracomment>
        <translation>Noben snop nima oznake {tag}.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [move|moves], from {tag} on</source>
        <extracomment>ssbgui/shift/shift.py</extracomment>
        <translation>
            <numerusform>{n} premik, od snopa {tag} naprej</numerusform>
            <numerusform>{n} premika, od snopa {tag} naprej</numerusform>
            <numerusform>{n} premiki, od snopa {tag} naprej</numerusform>
            <numerusform>{n} premikov, od snopa {tag} naprej</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing is recorded, because of {tag}: {why}</source>
        <extracomment>ssbgui/shift/shift.py</extracomment>
        <translation>Zaradi snopa {tag} ni nič zabeleženo: {why}</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <extracomment>ssbgui/shift/shift.py</extracomment>
        <translation>Ni česa razveljaviti.</translation>
    </message>
    <message>
        <source>Nothing is wanted. Scan or find a bundle.</source>
        <extracomment>ssbgui/shift/shift.py</extracomment>
        <translation>Ni iskanega snopa. Skenirajte ali poiščite snop.</translation>
    </message>
    <message>
        <source>A value in it can&apos;t be used ({cause}). Nothing was changed.</source>
        <extracomment>ssbgui/shift/shift.py</extracomment>
        <translation>Ena od vrednosti ni uporabna ({cause}). Nič ni bilo spremenjeno.</translation>
    </message>
    <message>
        <source>{file} exists already, and a new shift never overwrites a file.</source>
        <extracomment>ssbgui/shift/shift.py</extracomment>
        <translation>Datoteka {file} že obstaja, nova izmena pa nikoli ne prepiše datoteke.</translation>
    </message>
    <message>
        <source>Truck {name} has ordered {tag}. Cancel that first.</source>
        <extracomment>ssbgui/shift/state/schedule.py</extracomment>
        <translation>Snop {tag} je naročen za tovornjak {name}. Najprej to prekličite.</translation>
    </message>
    <message>
        <source>The order numbers can&apos;t go any higher. Load a new pick list.</source>
        <extracomment>ssbgui/shift/state/schedule.py</extracomment>
        <translation>Višje zaporedne številke niso mogoče. Naložite nov odpremni seznam.</translation>
    </message>
    <message>
        <source>Put {tag} down first, or cancel its arrival.</source>
        <extracomment>ssbgui/shift/state/state.py</extracomment>
        <translation>Najprej odložite {tag} ali prekličite njegov prevzem.</translation>
    </message>
    <message>
        <source>Order {order}</source>
        <extracomment>ssbgui/shift/state/wording.py</extracomment>
        <translation>Naročilo {order}</translation>
    </message>
    <message numerus="yes">
        <source>{n} more [note|notes].</source>
        <extracomment>ssbgui/shift/state/wording.py</extracomment>
        <translation>
            <numerusform>Še {n} opomba.</numerusform>
            <numerusform>Še {n} opombi.</numerusform>
            <numerusform>Še {n} opombe.</numerusform>
            <numerusform>Še {n} opomb.</numerusform>
        </translation>
    </message>
    <message>
        <source>{file} was handed over to {next}. Carry on there.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>Izmena {file} je bila predana izmeni {next}. Nadaljujte tam.</translation>
    </message>
    <message>
        <source>{file} was handed over to {next}, which can&apos;t be found. Its own yard is out of date. Put that file back, or start a new shift from today&apos;s stock.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>Izmena {file} je bila predana izmeni {next}, ki je ni mogoče najti. Njena lastna zaloga je zastarela. Vrnite tisto datoteko ali začnite novo izmeno z današnjo zalogo.</translation>
    </message>
    <message>
        <source>{file} is damaged, and was left untouched. Restore a copy of it, or start a new shift.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>Datoteka {file} je poškodovana in ostaja nespremenjena. Obnovite jo iz kopije ali začnite novo izmeno.</translation>
    </message>
    <message>
        <source>{file} or its folder is read-only. Allow writing, and try again.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>Datoteka {file} ali njena mapa je samo za branje. Dovolite pisanje in poskusite znova.</translation>
    </message>
    <message>
        <source>{file} is open in another window or program. Close it there, and try again.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>Datoteka {file} je odprta v drugem oknu ali programu. Tam jo zaprite in poskusite znova.</translation>
    </message>
    <message>
        <source>Another program holds {file}, perhaps a backup or a virus scanner. Try again in a moment.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>Datoteko {file} zaseda drug program, morda varnostno kopiranje ali protivirusni program. Čez trenutek poskusite znova.</translation>
    </message>
    <message>
        <source>{file} was changed by another program. Open the shift again.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>Datoteko {file} je spremenil drug program. Znova odprite izmeno.</translation>
    </message>
    <message>
        <source>The shift {file} can&apos;t be found.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>Izmene {file} ni mogoče najti.</translation>
    </message>
    <message>
        <source>{file} is not a shift file, or is damaged. It was left untouched.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>Datoteka {file} ni izmena ali pa je poškodovana. Ostaja nespremenjena.</translation>
    </message>
    <message>
        <source>{file} is another program&apos;s database, not a shift.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>{file} je zbirka podatkov drugega programa, ne izmena.</translation>
    </message>
    <message>
        <source>{file} is from a newer ssbgui, and was left untouched. Update ssbgui.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>Datoteko {file} je shranil novejši ssbgui, zato ostaja nespremenjena. Posodobite ssbgui.</translation>
    </message>
    <message>
        <source>The disk is full. Free some space, and try again.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>Disk je poln. Sprostite nekaj prostora in poskusite znova.</translation>
    </message>
    <message>
        <source>The disk that holds {file} is full or failing. Check it, and try again.</source>
        <extracomment>ssbgui/shift/store/faults.py</extracomment>
        <translation>Disk z datoteko {file} je poln ali v okvari. Preverite ga in poskusite znova.</translation>
    </message>
    <message>
        <source>{reason} Stack {stack} is kept clear for the dig.</source>
        <extracomment>ssbgui/strategies/advice.py</extracomment>
        <translation>{reason} Sklad {stack} ostane prost za prelaganje.</translation>
    </message>
    <message>
        <source>At least the next order number must be known.</source>
        <extracomment>ssbgui/strategies/base.py</extracomment>
        <translation>Znana mora biti vsaj naslednja zaporedna številka.</translation>
    </message>
    <message>
        <source>The time limit must be a number of seconds above 0.</source>
        <extracomment>ssbgui/strategies/base.py</extracomment>
        <translation>Časovna omejitev mora biti število sekund, večje od 0.</translation>
    </message>
    <message>
        <source>{why} {reason}</source>
        <extracomment>ssbgui/strategies/base.py</extracomment>
        <translation>{why} {reason}</translation>
    </message>
    <message>
        <source>{tag} is wanted, and nothing is on top of it.</source>
        <extracomment>ssbgui/strategies/base.py</extracomment>
        <translation>{tag} je iskani snop in na njem ni ničesar.</translation>
    </message>
    <message>
        <source>{tag} is past the maximum age, so it goes before newer bundles.</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>{tag} je presegel največjo starost, zato gre pred novejšimi snopi.</translation>
    </message>
    <message>
        <source>The truck takes {material}, and nothing is on top of {tag}.</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>Tovornjak prevzame {material}, na snopu {tag} pa ni ničesar.</translation>
    </message>
    <message>
        <source>Stack {stack} is the only one that can take it.</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>Sprejme ga lahko le sklad {stack}.</translation>
    </message>
    <message>
        <source>On {stack} it must move again when {other} leaves, but no other stack is likely to save time.</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>S sklada {stack} ga bo treba spet preložiti, ko odide {other}, a noben drug sklad verjetno ne prihrani časa.</translation>
    </message>
    <message>
        <source>Near, and {why}.</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>Blizu je in {why}.</translation>
    </message>
    <message>
        <source>The nearest that can take it, and {why}.</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>Najbližji možni sklad in {why}.</translation>
    </message>
    <message>
        <source>Further off, but {why}.</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>Dlje je, vendar {why}.</translation>
    </message>
    <message>
        <source>{stack} is empty</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>sklad {stack} je prazen</translation>
    </message>
    <message>
        <source>it joins the {material} on {stack}</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>na skladu {stack} že leži {material}</translation>
    </message>
    <message>
        <source>it joins its batch on {stack}</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>na skladu {stack} je pri svoji seriji</translation>
    </message>
    <message>
        <source>it covers nothing in {stack}</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>v skladu {stack} ne prekrije ničesar</translation>
    </message>
    <message>
        <source>nothing under it in {stack} is ordered to leave before it</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>v skladu {stack} pod njim ni nič na vrsti pred njim</translation>
    </message>
    <message>
        <source>nothing in {stack} is due before this one</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>v skladu {stack} nima nič zgodnejšega roka</translation>
    </message>
    <message>
        <source>nothing under it in {stack} is due before it</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>v skladu {stack} pod njim nima nič zgodnejšega roka</translation>
    </message>
    <message>
        <source>each material that it covers in {stack} lies free elsewhere</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>vsak material, ki ga prekrije v skladu {stack}, leži prost drugje</translation>
    </message>
    <message numerus="yes">
        <source>it covers only {n} [bundle|bundles] in {stack}</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>
            <numerusform>v skladu {stack} prekrije le {n} snop</numerusform>
            <numerusform>v skladu {stack} prekrije le {n} snopa</numerusform>
            <numerusform>v skladu {stack} prekrije le {n} snope</numerusform>
            <numerusform>v skladu {stack} prekrije le {n} snopov</numerusform>
        </translation>
    </message>
    <message>
        <source>it fits beside the top bundles of {stack}, and buries nothing new</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>ob vrhnjih snopih sklada {stack} ne prekrije nič novega</translation>
    </message>
    <message>
        <source>nothing in {stack} is known to be wanted</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>iz sklada {stack} za zdaj ni nič naročeno</translation>
    </message>
    <message>
        <source>{stack} is nearer the truck bay</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>sklad {stack} je bližje nakladišču</translation>
    </message>
    <message>
        <source>it lies high on {stack}, which saves hoisting</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>na skladu {stack} leži visoko, kar prihrani dviganje</translation>
    </message>
    <message numerus="yes">
        <source>{stack} has room for {n} [bundle|bundles]</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>
            <numerusform>sklad {stack} ima prostor za {n} snop</numerusform>
            <numerusform>sklad {stack} ima prostor za {n} snopa</numerusform>
            <numerusform>sklad {stack} ima prostor za {n} snope</numerusform>
            <numerusform>sklad {stack} ima prostor za {n} snopov</numerusform>
        </translation>
    </message>
    <message>
        <source>it joins the bundles of {value} on {stack}</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>na skladu {stack} je pri snopih skupine {value}</translation>
    </message>
    <message numerus="yes">
        <source>bundles of {value} usually leave within {n} [day|days], sooner than those under it in {stack}</source>
        <extracomment>ssbgui/strategies/least_time/reasons.py</extracomment>
        <translation>
            <numerusform>snopi skupine {value} navadno odidejo v {n} dnevu, prej kot tisti pod njim v skladu {stack}</numerusform>
            <numerusform>snopi skupine {value} navadno odidejo v {n} dneh, prej kot tisti pod njim v skladu {stack}</numerusform>
            <numerusform>snopi skupine {value} navadno odidejo v {n} dneh, prej kot tisti pod njim v skladu {stack}</numerusform>
            <numerusform>snopi skupine {value} navadno odidejo v {n} dneh, prej kot tisti pod njim v skladu {stack}</numerusform>
        </translation>
    </message>
    <message>
        <source>Least-Time</source>
        <extracomment>ssbgui/strategies/least_time/strategy.py</extracomment>
        <translation>Najkrajši čas</translation>
    </message>
    <message>
        <source>Saves crane time: weighs each run against the digging and fetching that follow from it.</source>
        <extracomment>ssbgui/strategies/least_time/strategy.py</extracomment>
        <translation>Prihrani čas žerjava: vsako vožnjo pretehta glede na odkopavanje in odvoz, ki ji sledita.</translation>
    </message>
    <message>
        <source>{tag} lies on {other}, which truck {truck} is to take.</source>
        <extracomment>ssbgui/strategies/least_time/tidying.py</extracomment>
        <translation>{tag} leži na snopu {other}, ki ga bo prevzel tovornjak {truck}.</translation>
    </message>
    <message>
        <source>From {stack}, {tag} is on truck {truck} {seconds} s sooner.</source>
        <extracomment>ssbgui/strategies/least_time/tidying.py</extracomment>
        <translation>S sklada {stack} bo {tag} {seconds} s prej na tovornjaku {truck}.</translation>
    </message>
    <message>
        <source>Lowest-Slot</source>
        <extracomment>ssbgui/strategies/lowest_slot.py</extracomment>
        <translation>Najnižje mesto</translation>
    </message>
    <message>
        <source>Puts each bundle on the stack with the most room.</source>
        <extracomment>ssbgui/strategies/lowest_slot.py</extracomment>
        <translation>Vsak snop odloži na sklad z največ prostora.</translation>
    </message>
    <message numerus="yes">
        <source>Stack {stack} is the nearest of those with the most room ({n} [slot|slots]).</source>
        <extracomment>ssbgui/strategies/lowest_slot.py</extracomment>
        <translation>
            <numerusform>Sklad {stack} je najbližji med tistimi z največ prostora ({n} mesto).</numerusform>
            <numerusform>Sklad {stack} je najbližji med tistimi z največ prostora ({n} mesti).</numerusform>
            <numerusform>Sklad {stack} je najbližji med tistimi z največ prostora ({n} mesta).</numerusform>
            <numerusform>Sklad {stack} je najbližji med tistimi z največ prostora ({n} mest).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stack {stack} has the most room ({n} [slot|slots]).</source>
        <extracomment>ssbgui/strategies/lowest_slot.py</extracomment>
        <translation>
            <numerusform>Sklad {stack} ima največ prostora ({n} mesto).</numerusform>
            <numerusform>Sklad {stack} ima največ prostora ({n} mesti).</numerusform>
            <numerusform>Sklad {stack} ima največ prostora ({n} mesta).</numerusform>
            <numerusform>Sklad {stack} ima največ prostora ({n} mest).</numerusform>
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
        <translation>Po znanem vrstnem redu odloži vsak snop tja, kjer ne ovira ali pa ovira čim pozneje.</translation>
    </message>
    <message>
        <source>Stack {stack} has the most room of those where {tag} covers nothing known to be wanted.</source>
        <extracomment>ssbgui/strategies/minmax.py</extracomment>
        <translation>Sklad {stack} ima največ prostora med tistimi, kjer {tag} ne prekrije nobenega znanega iskanega snopa.</translation>
    </message>
    <message>
        <source>{tag} blocks nothing on stack {stack}, and fits tightest there, above {other}.</source>
        <extracomment>ssbgui/strategies/minmax.py</extracomment>
        <translation>{tag} na skladu {stack} ne ovira in se tja najbolje ujame, nad {other}.</translation>
    </message>
    <message>
        <source>{tag} is in the way on any stack, but latest on stack {stack}: not until {other} leaves.</source>
        <extracomment>ssbgui/strategies/minmax.py</extracomment>
        <translation>{tag} bo v napoto povsod, najpozneje pa na skladu {stack}: šele ko bo na vrsti {other}.</translation>
    </message>
    <message>
        <source>Nearest-Stack</source>
        <extracomment>ssbgui/strategies/nearest_stack.py</extracomment>
        <translation>Najbližji sklad</translation>
    </message>
    <message>
        <source>Puts each bundle on the nearest stack with room, as operators tend to.</source>
        <extracomment>ssbgui/strategies/nearest_stack.py</extracomment>
        <translation>Vsak snop odloži na najbližji sklad s prostorom, kot običajno delajo žerjavisti.</translation>
    </message>
    <message>
        <source>Stack {stack} took the last bundle, and still has room.</source>
        <extracomment>ssbgui/strategies/nearest_stack.py</extracomment>
        <translation>Na sklad {stack} je šel prejšnji snop in prostor je še.</translation>
    </message>
    <message>
        <source>Stack {stack} was drawn at random as the nearest.</source>
        <extracomment>ssbgui/strategies/nearest_stack.py</extracomment>
        <translation>Sklad {stack} je bil izžreban kot najbližji.</translation>
    </message>
    <message>
        <source>Stack {stack} is the nearest with room.</source>
        <extracomment>ssbgui/strategies/nearest_stack.py</extracomment>
        <translation>Sklad {stack} je najbližji, ki ima še prostor.</translation>
    </message>
    <message>
        <source>There is no strategy {name}. Choose from {names}.</source>
        <extracomment>ssbgui/strategies/registry.py</extracomment>
        <translation>Strategije {name} ni. Na voljo so: {names}.</translation>
    </message>
    <message>
        <source>Search</source>
        <extracomment>ssbgui/strategies/search/strategy.py</extracomment>
        <translation>Iskanje</translation>
    </message>
    <message>
        <source>Tries many plans within a time limit, and takes the best.</source>
        <extracomment>ssbgui/strategies/search/strategy.py</extracomment>
        <translation>V omejenem času preizkusi veliko načrtov in izbere najboljšega.</translation>
    </message>
    <message>
        <source>{tag} can stay on stack {stack} until {other} is wanted. The search found no better place.</source>
        <extracomment>ssbgui/strategies/search/wording.py</extracomment>
        <translation>{tag} lahko ostane na skladu {stack}, dokler ni na vrsti {other}. Iskanje ni našlo boljšega mesta.</translation>
    </message>
    <message>
        <source>{tag} blocks nothing on stack {stack}: it leaves no later than {other}, the earliest below.</source>
        <extracomment>ssbgui/strategies/search/wording.py</extracomment>
        <translation>{tag} na skladu {stack} ne ovira: ne gre pozneje kot {other}, ki je pod njim prvi na vrsti.</translation>
    </message>
    <message>
        <source>{tag} blocks nothing in the bottom tier of stack {stack}.</source>
        <extracomment>ssbgui/strategies/search/wording.py</extracomment>
        <translation>{tag} v spodnji plasti sklada {stack} ne ovira.</translation>
    </message>
    <message>
        <source>{tag} covers only unordered stock on stack {stack}.</source>
        <extracomment>ssbgui/strategies/search/wording.py</extracomment>
        <translation>{tag} na skladu {stack} prekrije samo nenaročeno zalogo.</translation>
    </message>
    <message>
        <source>{reason} The crane gets there in {seconds} s.</source>
        <extracomment>ssbgui/strategies/search/wording.py</extracomment>
        <translation>{reason} Žerjav je tam v {seconds} s.</translation>
    </message>
    <message>
        <source>Skilled operator</source>
        <extracomment>ssbgui/strategies/skilled.py</extracomment>
        <translation>Izkušen žerjavist</translation>
    </message>
    <message>
        <source>Keeps batches together, minds due dates, and doesn&apos;t cover what a known truck takes.</source>
        <extracomment>ssbgui/strategies/skilled.py</extracomment>
        <translation>Serije drži skupaj, pazi na roke in ne prekrije ničesar, kar vzame znan tovornjak.</translation>
    </message>
    <message>
        <source>Stack {stack} has its kind on top.</source>
        <extracomment>ssbgui/strategies/skilled.py</extracomment>
        <translation>Na vrhu sklada {stack} ležijo istovrstni snopi.</translation>
    </message>
    <message>
        <source>Nothing in stack {stack} is due earlier.</source>
        <extracomment>ssbgui/strategies/skilled.py</extracomment>
        <translation>V skladu {stack} nima nič zgodnejšega roka.</translation>
    </message>
    <message>
        <source>Of the near stacks that suit, {stack} has the most room.</source>
        <extracomment>ssbgui/strategies/skilled.py</extracomment>
        <translation>Med primernimi bližnjimi skladi ima {stack} največ prostora.</translation>
    </message>
    <message>
        <source>This study would take {time}, and the limit is {most} hours. Choose fewer runs, stacks or strategies.</source>
        <extracomment>ssbgui/study/effort.py</extracomment>
        <translation>Študija bi trajala {time}, omejitev pa je {most} h. Izberite manj poskusov, skladov ali strategij.</translation>
    </message>
    <message numerus="yes">
        <source>about {n} [second|seconds]</source>
        <extracomment>ssbgui/study/effort.py</extracomment>
        <translation>
            <numerusform>približno {n} sekundo</numerusform>
            <numerusform>približno {n} sekundi</numerusform>
            <numerusform>približno {n} sekunde</numerusform>
            <numerusform>približno {n} sekund</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>about {n} [minute|minutes]</source>
        <extracomment>ssbgui/study/effort.py</extracomment>
        <translation>
            <numerusform>približno {n} minuto</numerusform>
            <numerusform>približno {n} minuti</numerusform>
            <numerusform>približno {n} minute</numerusform>
            <numerusform>približno {n} minut</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>about {n} [hour|hours]</source>
        <extracomment>ssbgui/study/effort.py</extracomment>
        <translation>
            <numerusform>približno {n} uro</numerusform>
            <numerusform>približno {n} uri</numerusform>
            <numerusform>približno {n} ure</numerusform>
            <numerusform>približno {n} ur</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>about {n} [day|days]</source>
        <extracomment>ssbgui/study/effort.py</extracomment>
        <translation>
            <numerusform>približno {n} dan</numerusform>
            <numerusform>približno {n} dneva</numerusform>
            <numerusform>približno {n} dni</numerusform>
            <numerusform>približno {n} dni</numerusform>
        </translation>
    </message>
    <message>
        <source>more than a year</source>
        <extracomment>ssbgui/study/effort.py</extracomment>
        <translation>več kot eno leto</translation>
    </message>
    <message>
        <source>0.{tenths}%</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>0,{tenths}&#xa0;%</translation>
    </message>
    <message>
        <source>under 0.1%</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>manj kot 0,1&#xa0;%</translation>
    </message>
    <message>
        <source>{value}%</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{value}&#xa0;%</translation>
    </message>
    <message>
        <source>{strategy} and {other} show no clear difference in reshuffles.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} in {other}: pri prelaganjih ni jasne razlike.</translation>
    </message>
    <message>
        <source>{strategy} and {other} show no clear difference in crane time.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} in {other}: pri času žerjava ni jasne razlike.</translation>
    </message>
    <message>
        <source>{strategy} and {other} show no clear difference in travel.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} in {other}: pri prevoženi poti ni jasne razlike.</translation>
    </message>
    <message>
        <source>{strategy} needs {share} fewer reshuffles than {other}.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} potrebuje {share} manj prelaganj kot {other}.</translation>
    </message>
    <message>
        <source>{strategy} needs {share} more reshuffles than {other}.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} potrebuje {share} več prelaganj kot {other}.</translation>
    </message>
    <message>
        <source>{strategy} needs {share} less crane time than {other}.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} porabi {share} manj časa žerjava kot {other}.</translation>
    </message>
    <message>
        <source>{strategy} needs {share} more crane time than {other}.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} porabi {share} več časa žerjava kot {other}.</translation>
    </message>
    <message>
        <source>{strategy} travels {share} less than {other}.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} prevozi {share} manj kot {other}.</translation>
    </message>
    <message>
        <source>{strategy} travels {share} further than {other}.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} prevozi {share} več kot {other}.</translation>
    </message>
    <message>
        <source>Crane time and travel are the same.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>Čas žerjava in pot sta enaka.</translation>
    </message>
    <message>
        <source>{strategy} takes {time} less crane time, and travels {travel} less.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} porabi {time} manj časa žerjava in prevozi {travel} manj.</translation>
    </message>
    <message>
        <source>{strategy} takes {time} less crane time, but travels {travel} further.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} porabi {time} manj časa žerjava, a prevozi {travel} več.</translation>
    </message>
    <message>
        <source>{strategy} takes {time} more crane time, but travels {travel} less.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} porabi {time} več časa žerjava, a prevozi {travel} manj.</translation>
    </message>
    <message>
        <source>But {strategy} takes {time} more crane time, and travels {travel} further.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>Vendar {strategy} porabi {time} več časa žerjava in prevozi {travel} več.</translation>
    </message>
    <message>
        <source>Yard by yard, {strategy} won {wins}, drew {draws} and lost {losses}.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>{strategy} po skladiščih – zmage: {wins}, neodločeno: {draws}, porazi: {losses}.</translation>
    </message>
    <message numerus="yes">
        <source>Knowing the whole order saves {whole}. Knowing the next {n} already saves {share}.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>
            <numerusform>Če je znan ves vrstni red, je prihranek {whole}. Če je znan za {n} vnaprej, že {share}.</numerusform>
            <numerusform>Če je znan ves vrstni red, je prihranek {whole}. Če je znan za {n} vnaprej, že {share}.</numerusform>
            <numerusform>Če je znan ves vrstni red, je prihranek {whole}. Če je znan za {n} vnaprej, že {share}.</numerusform>
            <numerusform>Če je znan ves vrstni red, je prihranek {whole}. Če je znan za {n} vnaprej, že {share}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [run|runs] met a dead end, and [is|are] in no average.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>
            <numerusform>{n} poskus je obtičal v slepi ulici in ni zajet v povprečjih.</numerusform>
            <numerusform>{n} poskusa sta obtičala v slepi ulici in nista zajeta v povprečjih.</numerusform>
            <numerusform>{n} poskusi so obtičali v slepi ulici in niso zajeti v povprečjih.</numerusform>
            <numerusform>{n} poskusov je obtičalo v slepi ulici in niso zajeti v povprečjih.</numerusform>
        </translation>
    </message>
    <message>
        <source>As in the paper, the “nearest” stack is drawn at random here. For real travel and crane time, take the nearest of equal stacks.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>Kot v članku se »najbližji« sklad tu izžreba. Za dejansko pot in čas žerjava med enakovrednimi skladi izberite najbližjega.</translation>
    </message>
    <message>
        <source>Ours are higher than the published figures: the paper&apos;s rules as written give 7–17% more reshuffles for Lowest-Slot and 18–31% more for Nearest-Stack. We tune nothing to match.</source>
        <extracomment>ssbgui/study/findings.py</extracomment>
        <translation>Naše vrednosti so višje od objavljenih: pravila, kot so zapisana v članku, dajo 7–17% več prelaganj za »Najnižje mesto« in 18–31% več za »Najbližji sklad«. Ničesar ne prilagajamo, da bi se ujemale.</translation>
    </message>
    <message>
        <source>A plant needs stock for two trucks, and the room of one stack to dig with.</source>
        <extracomment>ssbgui/study/plants/plant.py</extracomment>
        <translation>Obrat potrebuje zalogo za dva tovornjaka in prostor enega sklada za odkopavanje.</translation>
    </message>
    <message numerus="yes">
        <source>{strategy} wins this yard, with {n} fewer [reshuffle|reshuffles] ({share}).</source>
        <extracomment>ssbgui/study/race.py</extracomment>
        <translation>
            <numerusform>V tem skladišču zmaga {strategy}: {n} prelaganje manj ({share}).</numerusform>
            <numerusform>V tem skladišču zmaga {strategy}: {n} prelaganji manj ({share}).</numerusform>
            <numerusform>V tem skladišču zmaga {strategy}: {n} prelaganja manj ({share}).</numerusform>
            <numerusform>V tem skladišču zmaga {strategy}: {n} prelaganj manj ({share}).</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A draw: both need {n} [reshuffle|reshuffles].</source>
        <extracomment>ssbgui/study/race.py</extracomment>
        <translation>
            <numerusform>Neodločeno: obe strategiji potrebujeta {n} prelaganje.</numerusform>
            <numerusform>Neodločeno: obe strategiji potrebujeta {n} prelaganji.</numerusform>
            <numerusform>Neodločeno: obe strategiji potrebujeta {n} prelaganja.</numerusform>
            <numerusform>Neodločeno: obe strategiji potrebujeta {n} prelaganj.</numerusform>
        </translation>
    </message>
    <message>
        <source>{strategy} wins this yard, with {share} less crane time.</source>
        <extracomment>ssbgui/study/race.py</extracomment>
        <translation>V tem skladišču zmaga {strategy}: {share} manj časa žerjava.</translation>
    </message>
    <message numerus="yes">
        <source>Both need {n} [reshuffle|reshuffles].</source>
        <extracomment>ssbgui/study/race.py</extracomment>
        <translation>
            <numerusform>Obe strategiji potrebujeta {n} prelaganje.</numerusform>
            <numerusform>Obe strategiji potrebujeta {n} prelaganji.</numerusform>
            <numerusform>Obe strategiji potrebujeta {n} prelaganja.</numerusform>
            <numerusform>Obe strategiji potrebujeta {n} prelaganj.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It needs {n} [reshuffle|reshuffles], against {other}.</source>
        <extracomment>ssbgui/study/race.py</extracomment>
        <translation>
            <numerusform>Potrebuje {n} prelaganje, druga strategija pa {other}.</numerusform>
            <numerusform>Potrebuje {n} prelaganji, druga strategija pa {other}.</numerusform>
            <numerusform>Potrebuje {n} prelaganja, druga strategija pa {other}.</numerusform>
            <numerusform>Potrebuje {n} prelaganj, druga strategija pa {other}.</numerusform>
        </translation>
    </message>
    <message>
        <source>A run that is cut short can&apos;t be compared by its figures.</source>
        <extracomment>ssbgui/study/race.py</extracomment>
        <translation>Številk nedokončanega poskusa ni mogoče primerjati.</translation>
    </message>
    <message>
        <source>Both met a dead end.</source>
        <extracomment>ssbgui/study/race.py</extracomment>
        <translation>Obe strategiji sta obtičali v slepi ulici.</translation>
    </message>
    <message>
        <source>{strategy} finished, and {other} met a dead end.</source>
        <extracomment>ssbgui/study/race.py</extracomment>
        <translation>{strategy} pride do konca, {other} pa obtiči v slepi ulici.</translation>
    </message>
    <message>
        <source>As assumed</source>
        <extracomment>ssbgui/study/replay/comparison.py</extracomment>
        <translation>Po predpostavkah</translation>
    </message>
    <message>
        <source>The first half of the days</source>
        <extracomment>ssbgui/study/replay/comparison.py</extracomment>
        <translation>Prva polovica dni</translation>
    </message>
    <message>
        <source>The second half</source>
        <extracomment>ssbgui/study/replay/comparison.py</extracomment>
        <translation>Druga polovica</translation>
    </message>
    <message>
        <source>{name} can&apos;t replay a history: it works against the clock, and would not repeat its moves.</source>
        <extracomment>ssbgui/study/replay/engine.py</extracomment>
        <translation>{name} ne more ponoviti zgodovine: dela s časovno omejitvijo in ne bi dvakrat dalo istih premikov.</translation>
    </message>
    <message>
        <source>{tag} comes in again, but could not leave before.</source>
        <extracomment>ssbgui/study/replay/engine.py</extracomment>
        <translation>{tag} prihaja znova, a ga prej ni bilo mogoče odpremiti.</translation>
    </message>
    <message>
        <source>Row {row}: the stock is short of {line}.</source>
        <extracomment>ssbgui/study/replay/engine.py</extracomment>
        <translation>Vrstica {row}: na zalogi manjka {line}.</translation>
    </message>
    <message>
        <source>{tag} is on hold, so it stays in the yard.</source>
        <extracomment>ssbgui/study/replay/engine.py</extracomment>
        <translation>{tag} je zadržan, zato ostane v skladišču.</translation>
    </message>
    <message>
        <source>{why} A floor stack was used.</source>
        <extracomment>ssbgui/study/replay/engine.py</extracomment>
        <translation>{why} Uporabljen je bil začasni sklad.</translation>
    </message>
    <message>
        <source>{why} {tag} was left out.</source>
        <extracomment>ssbgui/study/replay/engine.py</extracomment>
        <translation>{why} {tag} je bil izpuščen.</translation>
    </message>
    <message>
        <source>Row {row}: {fault}</source>
        <extracomment>ssbgui/study/replay/engine.py</extracomment>
        <translation>Vrstica {row}: {fault}</translation>
    </message>
    <message>
        <source>They hardly share a tag: the stock has “{ours}”, and the history “{theirs}”. Are they of the same hall, and is the right column read as the tag?</source>
        <extracomment>ssbgui/study/replay/fit.py</extracomment>
        <translation>Skupnih oznak skoraj ni: v zalogi je »{ours}«, v zgodovini pa »{theirs}«. Ali gre za isto halo in ali se oznake berejo iz pravega stolpca?</translation>
    </message>
    <message>
        <source>They would fit with goods in and goods out swapped.</source>
        <extracomment>ssbgui/study/replay/fit.py</extracomment>
        <translation>Ujemali bi se, če bi zamenjali prevzem in odpremo.</translation>
    </message>
    <message numerus="yes">
        <source>The stock lacks {n} [bundle|bundles] that the history has in the yard, such as {tag}. Was it exported on the history&apos;s first or last day, and for the same stores?</source>
        <extracomment>ssbgui/study/replay/fit.py</extracomment>
        <translation>
            <numerusform>V zalogi manjka {n} snop, ki je po zgodovini v skladišču, na primer {tag}. Ali je bila zaloga izvožena na prvi ali zadnji dan zgodovine in za ista skladišča?</numerusform>
            <numerusform>V zalogi manjkata {n} snopa, ki sta po zgodovini v skladišču, na primer {tag}. Ali je bila zaloga izvožena na prvi ali zadnji dan zgodovine in za ista skladišča?</numerusform>
            <numerusform>V zalogi manjkajo {n} snopi, ki so po zgodovini v skladišču, na primer {tag}. Ali je bila zaloga izvožena na prvi ali zadnji dan zgodovine in za ista skladišča?</numerusform>
            <numerusform>V zalogi manjka {n} snopov, ki so po zgodovini v skladišču, na primer {tag}. Ali je bila zaloga izvožena na prvi ali zadnji dan zgodovine in za ista skladišča?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The stock has {n} [bundle|bundles] that the history has outside the yard, such as {tag}. Does the history lack some kinds of movement?</source>
        <extracomment>ssbgui/study/replay/fit.py</extracomment>
        <translation>
            <numerusform>V zalogi je {n} snop, ki ga po zgodovini ni v skladišču, na primer {tag}. Ali v zgodovini manjkajo nekatere vrste gibanj?</numerusform>
            <numerusform>V zalogi sta {n} snopa, ki ju po zgodovini ni v skladišču, na primer {tag}. Ali v zgodovini manjkajo nekatere vrste gibanj?</numerusform>
            <numerusform>V zalogi so {n} snopi, ki jih po zgodovini ni v skladišču, na primer {tag}. Ali v zgodovini manjkajo nekatere vrste gibanj?</numerusform>
            <numerusform>V zalogi je {n} snopov, ki jih po zgodovini ni v skladišču, na primer {tag}. Ali v zgodovini manjkajo nekatere vrste gibanj?</numerusform>
        </translation>
    </message>
    <message>
        <source>The history has no column for the stack, so the plant&apos;s own moves are not known.</source>
        <extracomment>ssbgui/study/replay/inputs.py</extracomment>
        <translation>Zgodovina nima stolpca za sklad, zato dejanski premiki obrata niso znani.</translation>
    </message>
    <message>
        <source>The notice must be 0 to {most} hours.</source>
        <extracomment>ssbgui/study/replay/outcome.py</extracomment>
        <translation>Najava mora biti od 0 do {most} ur.</translation>
    </message>
    <message>
        <source>The share that is followed must be 0 to 100%.</source>
        <extracomment>ssbgui/study/replay/outcome.py</extracomment>
        <translation>Delež upoštevanih nasvetov mora biti od 0 do 100%.</translation>
    </message>
    <message>
        <source>It begins no earlier than the history, so there is nothing to learn from it.</source>
        <extracomment>ssbgui/study/replay/reading.py</extracomment>
        <translation>Ne začne se pred zgodovino, zato se iz nje ni mogoče ničesar naučiti.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [row|rows] of the past [is|are] no older than the history, and left out.</source>
        <extracomment>ssbgui/study/replay/reading.py</extracomment>
        <translation>
            <numerusform>{n} vrstica preteklosti ni starejša od zgodovine, zato je izpuščena.</numerusform>
            <numerusform>{n} vrstici preteklosti nista starejši od zgodovine, zato sta izpuščeni.</numerusform>
            <numerusform>{n} vrstice preteklosti niso starejše od zgodovine, zato so izpuščene.</numerusform>
            <numerusform>{n} vrstic preteklosti ni starejših od zgodovine, zato so izpuščene.</numerusform>
        </translation>
    </message>
    <message>
        <source>They can&apos;t be read.</source>
        <extracomment>ssbgui/study/replay/reading.py</extracomment>
        <translation>Ni jih mogoče prebrati.</translation>
    </message>
    <message>
        <source>Some movements seem to be missing, or booked twice.</source>
        <extracomment>ssbgui/study/replay/reading.py</extracomment>
        <translation>Nekatera gibanja najbrž manjkajo ali so knjižena dvakrat.</translation>
    </message>
    <message numerus="yes">
        <source>{n} of the history&apos;s {all} rows don&apos;t fit, which is too many for a figure.</source>
        <extracomment>ssbgui/study/replay/reading.py</extracomment>
        <translation>
            <numerusform>{n} od {all} vrstic zgodovine se ne ujema, kar je preveč za izračun.</numerusform>
            <numerusform>{n} od {all} vrstic zgodovine se ne ujemata, kar je preveč za izračun.</numerusform>
            <numerusform>{n} od {all} vrstic zgodovine se ne ujemajo, kar je preveč za izračun.</numerusform>
            <numerusform>{n} od {all} vrstic zgodovine se ne ujema, kar je preveč za izračun.</numerusform>
        </translation>
    </message>
    <message>
        <source>The plant&apos;s own record has this move.</source>
        <extracomment>ssbgui/study/replay/recorded.py</extracomment>
        <translation>Ta premik je v evidenci obrata.</translation>
    </message>
    <message>
        <source>A crane {percent}% quicker</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>{percent}% hitrejši žerjav</translation>
    </message>
    <message>
        <source>A crane {percent}% slower</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>{percent}% počasnejši žerjav</translation>
    </message>
    <message>
        <source>Another floor plan</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Drugačen tloris</translation>
    </message>
    <message>
        <source>Other tiers at the start</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Drugačne plasti na začetku</translation>
    </message>
    <message>
        <source>Against a skilled operator</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Proti izkušenemu žerjavistu</translation>
    </message>
    <message>
        <source>Only {percent}% is followed</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Upošteva se le {percent}%</translation>
    </message>
    <message>
        <source>Without tidying</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Brez pospravljanja</translation>
    </message>
    <message>
        <source>Tidying between jobs</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Pospravljanje med opravili</translation>
    </message>
    <message>
        <source>It needs trucks to be known ahead.</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Le če so tovornjaki znani prej.</translation>
    </message>
    <message>
        <source>Only the bundle that is named</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Samo navedeni snop</translation>
    </message>
    <message>
        <source>Any bundle of the material</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Poljuben snop materiala</translation>
    </message>
    <message>
        <source>Trucks are loaded so already.</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Tako se že naklada.</translation>
    </message>
    <message>
        <source>The files give no material.</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>V datotekah ni materiala.</translation>
    </message>
    <message numerus="yes">
        <source>{n} more [stack|stacks]</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>
            <numerusform>{n} sklad več</numerusform>
            <numerusform>{n} sklada več</numerusform>
            <numerusform>{n} skladi več</numerusform>
            <numerusform>{n} skladov več</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [stack|stacks] fewer</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>
            <numerusform>{n} sklad manj</numerusform>
            <numerusform>{n} sklada manj</numerusform>
            <numerusform>{n} skladi manj</numerusform>
            <numerusform>{n} skladov manj</numerusform>
        </translation>
    </message>
    <message>
        <source>The stock would not fit.</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Za zalogo ne bi bilo prostora.</translation>
    </message>
    <message>
        <source>Trucks known {hours} h ahead</source>
        <extracomment>ssbgui/study/replay/scenarios.py</extracomment>
        <translation>Tovornjaki znani {hours} h prej</translation>
    </message>
    <message numerus="yes">
        <source>The history needs room for {n} bundles, and the stacks hold {room}. Does it lack some goods in or out, or cover other stores too? Or does the stock lack the empty stacks, or their true size?</source>
        <extracomment>ssbgui/study/replay/start.py</extracomment>
        <translation>
            <numerusform>Zgodovina potrebuje prostor za {n} snop, skladi pa jih sprejmejo {room}. Ali v njej manjkajo prevzemi ali odpreme ali pa zajema še druga skladišča? Ali pa v zalogi manjkajo prazni skladi oziroma njihova prava velikost?</numerusform>
            <numerusform>Zgodovina potrebuje prostor za {n} snopa, skladi pa jih sprejmejo {room}. Ali v njej manjkajo prevzemi ali odpreme ali pa zajema še druga skladišča? Ali pa v zalogi manjkajo prazni skladi oziroma njihova prava velikost?</numerusform>
            <numerusform>Zgodovina potrebuje prostor za {n} snope, skladi pa jih sprejmejo {room}. Ali v njej manjkajo prevzemi ali odpreme ali pa zajema še druga skladišča? Ali pa v zalogi manjkajo prazni skladi oziroma njihova prava velikost?</numerusform>
            <numerusform>Zgodovina potrebuje prostor za {n} snopov, skladi pa jih sprejmejo {room}. Ali v njej manjkajo prevzemi ali odpreme ali pa zajema še druga skladišča? Ali pa v zalogi manjkajo prazni skladi oziroma njihova prava velikost?</numerusform>
        </translation>
    </message>
    <message>
        <source>Putting away</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Uskladiščenje</translation>
    </message>
    <message>
        <source>Loading trucks</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Nakladanje</translation>
    </message>
    <message>
        <source>Digging out</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Odkopavanje</translation>
    </message>
    <message>
        <source>The example plant is made up.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Vzorčni obrat je izmišljen.</translation>
    </message>
    <message>
        <source>Habit</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Navada</translation>
    </message>
    <message>
        <source>Skilled</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Izkušen</translation>
    </message>
    <message>
        <source>Recorded</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Zabeleženo</translation>
    </message>
    <message>
        <source>habit</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>navada</translation>
    </message>
    <message>
        <source>a skilled operator</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>izkušen žerjavist</translation>
    </message>
    <message>
        <source>the plant&apos;s own moves</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>obrat s svojimi premiki</translation>
    </message>
    <message>
        <source>{strategy} met a dead end, so there is nothing to compare.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>{strategy}: slepa ulica, zato primerjava ni mogoča.</translation>
    </message>
    <message>
        <source>{crane}.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>{crane}.</translation>
    </message>
    <message>
        <source>{crane}, and a truck would still have waited {minutes} min.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>{crane}, tovornjak pa bi še vedno čakal {minutes} min.</translation>
    </message>
    <message>
        <source>{crane}, and a truck would have waited {minutes} minutes instead of {before}.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>{crane}, tovornjak pa bi čakal {minutes} min namesto {before}.</translation>
    </message>
    <message>
        <source>{crane}, but a truck would have waited {minutes} minutes instead of {before}.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>{crane}, vendar bi tovornjak čakal {minutes} min namesto {before}.</translation>
    </message>
    <message numerus="yes">
        <source>In {n} [day|days], {strategy} would have needed the same crane hours as {baseline}</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>V {n} dnevu bi strategija {strategy} porabila enako ur žerjava kot {baseline}</numerusform>
            <numerusform>V {n} dneh bi strategija {strategy} porabila enako ur žerjava kot {baseline}</numerusform>
            <numerusform>V {n} dneh bi strategija {strategy} porabila enako ur žerjava kot {baseline}</numerusform>
            <numerusform>V {n} dneh bi strategija {strategy} porabila enako ur žerjava kot {baseline}</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In {n} [day|days], {strategy} would have saved {hours} crane hours against {baseline} ({share})</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>V {n} dnevu bi strategija {strategy} porabila {hours} h dela žerjava manj kot {baseline} ({share})</numerusform>
            <numerusform>V {n} dneh bi strategija {strategy} porabila {hours} h dela žerjava manj kot {baseline} ({share})</numerusform>
            <numerusform>V {n} dneh bi strategija {strategy} porabila {hours} h dela žerjava manj kot {baseline} ({share})</numerusform>
            <numerusform>V {n} dneh bi strategija {strategy} porabila {hours} h dela žerjava manj kot {baseline} ({share})</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In {n} [day|days], {strategy} would have cost {hours} crane hours more than {baseline} ({share})</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>V {n} dnevu bi strategija {strategy} porabila {hours} h dela žerjava več kot {baseline} ({share})</numerusform>
            <numerusform>V {n} dneh bi strategija {strategy} porabila {hours} h dela žerjava več kot {baseline} ({share})</numerusform>
            <numerusform>V {n} dneh bi strategija {strategy} porabila {hours} h dela žerjava več kot {baseline} ({share})</numerusform>
            <numerusform>V {n} dneh bi strategija {strategy} porabila {hours} h dela žerjava več kot {baseline} ({share})</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [stack|stacks], {trucks} and {arrivals}.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>{n} sklad, {trucks} in {arrivals}.</numerusform>
            <numerusform>{n} sklada, {trucks} in {arrivals}.</numerusform>
            <numerusform>{n} skladi, {trucks} in {arrivals}.</numerusform>
            <numerusform>{n} skladov, {trucks} in {arrivals}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [truck|trucks]</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>{n} tovornjak</numerusform>
            <numerusform>{n} tovornjaka</numerusform>
            <numerusform>{n} tovornjaki</numerusform>
            <numerusform>{n} tovornjakov</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [arrival|arrivals]</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>{n} prevzem</numerusform>
            <numerusform>{n} prevzema</numerusform>
            <numerusform>{n} prevzemi</numerusform>
            <numerusform>{n} prevzemov</numerusform>
        </translation>
    </message>
    <message>
        <source>Trucks are known {hours} h ahead.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Tovornjaki so znani {hours} h prej.</translation>
    </message>
    <message>
        <source>What a truck takes is not known until it is here.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Kaj tovornjak odpelje, je znano šele ob njegovem prihodu.</translation>
    </message>
    <message>
        <source>The advice may tidy between jobs.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Svetovanje sme pospravljati med opravili.</translation>
    </message>
    <message>
        <source>Any bundle of the material will do, for the operator too.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Ustreza vsak snop materiala, tudi za žerjavista.</translation>
    </message>
    <message>
        <source>“Recorded” makes the plant&apos;s own moves. {percent}% are as recorded.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>»Zabeleženo« ponovi dejanske premike obrata. {percent}% jih je takih kot v evidenci.</translation>
    </message>
    <message>
        <source>Habit is simulated: each bundle goes on the nearest stack with room.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Navada je simulirana: vsak snop gre na najbližji sklad s prostorom.</translation>
    </message>
    <message>
        <source>The skilled operator is simulated, and finds nothing on the tags to keep together.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Izkušeni žerjavist je simuliran in na oznakah ne najde ničesar, po čemer bi snope zlagal skupaj.</translation>
    </message>
    <message>
        <source>{one} and {other}</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>{one} in {other}</translation>
    </message>
    <message>
        <source>The skilled operator is simulated, and keeps bundles of the same {columns} together.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Izkušeni žerjavist je simuliran in skupaj zlaga snope, ki se ujemajo v podatkih: {columns}.</translation>
    </message>
    <message>
        <source>The start was worked out backwards from a later stock.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Začetno stanje je izračunano nazaj iz poznejše zaloge.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle|bundles] with no known place [was|were] stacked by the skilled rule.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>{n} snop brez znanega mesta je zložen po pravilu izkušenega žerjavista.</numerusform>
            <numerusform>{n} snopa brez znanega mesta sta zložena po pravilu izkušenega žerjavista.</numerusform>
            <numerusform>{n} snopi brez znanega mesta so zloženi po pravilu izkušenega žerjavista.</numerusform>
            <numerusform>{n} snopov brez znanega mesta je zloženih po pravilu izkušenega žerjavista.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The tiers of {n} [stack|stacks] are guessed.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>Plasti {n} sklada so le ocenjene.</numerusform>
            <numerusform>Plasti {n} skladov so le ocenjene.</numerusform>
            <numerusform>Plasti {n} skladov so le ocenjene.</numerusform>
            <numerusform>Plasti {n} skladov so le ocenjene.</numerusform>
        </translation>
    </message>
    <message>
        <source>The floor plan is guessed from the stacks&apos; names, with goods in at the far end.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Tloris je ocenjen po imenih skladov, s prevzemom na drugem koncu hale.</translation>
    </message>
    <message>
        <source>The floor plan is guessed from the stacks&apos; names, with one door.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Tloris je ocenjen po imenih skladov, z enimi vrati.</translation>
    </message>
    <message>
        <source>The crane speeds are plausible, not measured.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Hitrosti žerjava so verjetne, ne izmerjene.</translation>
    </message>
    <message>
        <source>With no past to learn from, the advice began knowing nothing of this plant.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Brez preteklosti za učenje svetovanje na začetku o tem obratu ni vedelo ničesar.</translation>
    </message>
    <message>
        <source>A truck&apos;s wait counts from its first booking, and not from the gate.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Čakanje tovornjaka se šteje od njegove prve knjižbe, ne od vratarnice.</translation>
    </message>
    <message>
        <source>One crane does all the work, without breaks: bridge {bridge:g}, trolley {trolley:g} and hoist {hoist:g} m/min, and {hook:g} s to hook on or off.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Vse delo opravi en žerjav, brez odmorov: most {bridge:g}, maček {trolley:g} in dvig {hoist:g} m/min ter {hook:g} s za pripenjanje ali odpenjanje.</translation>
    </message>
    <message>
        <source>The hall has only the stacks that the stock names, {tiers} bundles high and {width} wide.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>Hala ima le sklade, ki so navedeni v zalogi, z višino {tiers} in širino {width} (v snopih).</translation>
    </message>
    <message numerus="yes">
        <source>A year is taken to be like these {n} [day|days].</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>Predpostavljeno je, da je vse leto takšno kot ta {n} dan.</numerusform>
            <numerusform>Predpostavljeno je, da je vse leto takšno kot ta {n} dneva.</numerusform>
            <numerusform>Predpostavljeno je, da je vse leto takšno kot ti {n} dnevi.</numerusform>
            <numerusform>Predpostavljeno je, da je vse leto takšno kot teh {n} dni.</numerusform>
        </translation>
    </message>
    <message>
        <source>That is too short to rely on.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>To je prekratko, da bi se na to zanesli.</translation>
    </message>
    <message numerus="yes">
        <source>The advice has learned from {n} earlier [day|days] too.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>Svetovanje se je učilo tudi iz {n} prejšnjega dne.</numerusform>
            <numerusform>Svetovanje se je učilo tudi iz {n} prejšnjih dni.</numerusform>
            <numerusform>Svetovanje se je učilo tudi iz {n} prejšnjih dni.</numerusform>
            <numerusform>Svetovanje se je učilo tudi iz {n} prejšnjih dni.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [row|rows] of the history [was|were] skipped.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>Preskočene vrstice zgodovine: {n}.</numerusform>
            <numerusform>Preskočene vrstice zgodovine: {n}.</numerusform>
            <numerusform>Preskočene vrstice zgodovine: {n}.</numerusform>
            <numerusform>Preskočene vrstice zgodovine: {n}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [line|lines] could not be filled from stock.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>Postavke, ki jih zaloga ni pokrila: {n}.</numerusform>
            <numerusform>Postavke, ki jih zaloga ni pokrila: {n}.</numerusform>
            <numerusform>Postavke, ki jih zaloga ni pokrila: {n}.</numerusform>
            <numerusform>Postavke, ki jih zaloga ni pokrila: {n}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} ordered [bundle|bundles] stayed on hold.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>Naročeni snopi, ki so ostali zadržani: {n}.</numerusform>
            <numerusform>Naročeni snopi, ki so ostali zadržani: {n}.</numerusform>
            <numerusform>Naročeni snopi, ki so ostali zadržani: {n}.</numerusform>
            <numerusform>Naročeni snopi, ki so ostali zadržani: {n}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A floor stack was needed {n} [time|times].</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>Začasni sklad je bil potreben {n}-krat.</numerusform>
            <numerusform>Začasni sklad je bil potreben {n}-krat.</numerusform>
            <numerusform>Začasni sklad je bil potreben {n}-krat.</numerusform>
            <numerusform>Začasni sklad je bil potreben {n}-krat.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle|bundles] could not be moved.</source>
        <extracomment>ssbgui/study/replay/wording.py</extracomment>
        <translation>
            <numerusform>{n} snopa ni bilo mogoče premakniti.</numerusform>
            <numerusform>{n} snopov ni bilo mogoče premakniti.</numerusform>
            <numerusform>{n} snopov ni bilo mogoče premakniti.</numerusform>
            <numerusform>{n} snopov ni bilo mogoče premakniti.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{strategy} ({n} known)</source>
        <extracomment>ssbgui/study/settings.py</extracomment>
        <translation>
            <numerusform>{strategy} (pozna {n})</numerusform>
            <numerusform>{strategy} (pozna {n})</numerusform>
            <numerusform>{strategy} (pozna {n})</numerusform>
            <numerusform>{strategy} (pozna {n})</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose at least one strategy.</source>
        <extracomment>ssbgui/study/settings.py</extracomment>
        <translation>Izberite vsaj eno strategijo.</translation>
    </message>
    <message>
        <source>List at most {most} values for how far ahead the order is known.</source>
        <extracomment>ssbgui/study/settings.py</extracomment>
        <translation>Preveč vrednosti za Znan vrstni red (v študiji največ {most}).</translation>
    </message>
    <message>
        <source>Runs must be 1 to {most}, not {value}.</source>
        <extracomment>ssbgui/study/settings.py</extracomment>
        <translation>Število poskusov mora biti od 1 do {most}, ne {value}.</translation>
    </message>
    <message>
        <source>Dispatches must be 1 to {most}, not {value}.</source>
        <extracomment>ssbgui/study/settings.py</extracomment>
        <translation>Število odprem mora biti od 1 do {most}, ne {value}.</translation>
    </message>
    <message>
        <source>A study takes 1 to {most} occupancies.</source>
        <extracomment>ssbgui/study/settings.py</extracomment>
        <translation>Študija ima lahko od 1 do {most} zasedenosti.</translation>
    </message>
    <message>
        <source>At {value:g}% every stack is full, so no bundle can be reshuffled. Choose a lower occupancy.</source>
        <extracomment>ssbgui/study/settings.py</extracomment>
        <translation>Pri {value:g}% so vsi skladi polni, zato prelaganje ni mogoče. Izberite nižjo zasedenost.</translation>
    </message>
    <message>
        <source>A study takes 2 to {most} stacks, not {value}.</source>
        <extracomment>ssbgui/study/settings.py</extracomment>
        <translation>Študija ima lahko od 2 do {most} skladov, ne {value}.</translation>
    </message>
    <message>
        <source>Give the stacks as 8, 2-20 or 4, 8, 16, not “{text}”.</source>
        <extracomment>ssbgui/study/typed.py</extracomment>
        <translation>Sklade vpišite kot 8, 2-20 ali 4, 8, 16, ne »{text}«.</translation>
    </message>
    <message>
        <source>“{text}” could be one occupancy or two. Write {one} for one, or {two} for two.</source>
        <extracomment>ssbgui/study/typed.py</extracomment>
        <translation>»{text}« je lahko ena zasedenost ali dve. Za eno vpišite {one}, za dve pa {two}.</translation>
    </message>
    <message>
        <source>Give the occupancies in percent, as 33, 50, 67, not “{text}”.</source>
        <extracomment>ssbgui/study/typed.py</extracomment>
        <translation>Zasedenosti vpišite v odstotkih, kot 33, 50, 67, ne »{text}«.</translation>
    </message>
    <message>
        <source>There was no need to move {tag} yet.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Snopa {tag} še ni bilo treba premakniti.</translation>
    </message>
    <message>
        <source>With {tag} on stack {chosen}, the site rules leave no place for a later blocker. {answer}</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Če je {tag} na skladu {chosen}, pravila obrata ne pustijo prostora za enega od snopov, ki so še napoti. {answer}</translation>
    </message>
    <message>
        <source>It was better to lift {other} first, to stack {stack}, while that place was free.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Bolje bi bilo najprej preložiti {other} na sklad {stack}, dokler je bilo tam prosto.</translation>
    </message>
    <message>
        <source>on stack {chosen}, {tag} buries {other}, which leaves sooner.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>na skladu {chosen} snop {tag} prekrije snop {other}, ki gre prej.</translation>
    </message>
    <message>
        <source>it keeps stack {chosen} free for the bundles still to be moved.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>sklad {chosen} bi ostal prost za snope, ki jih je še treba preložiti.</translation>
    </message>
    <message numerus="yes">
        <source>there {tag} covers {n} [bundle|bundles] instead of {more}.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>
            <numerusform>tam {tag} prekrije {n} snop namesto {more}.</numerusform>
            <numerusform>tam {tag} prekrije {n} snopa namesto {more}.</numerusform>
            <numerusform>tam {tag} prekrije {n} snope namesto {more}.</numerusform>
            <numerusform>tam {tag} prekrije {n} snopov namesto {more}.</numerusform>
        </translation>
    </message>
    <message>
        <source>it has more room, which keeps the stacks level.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>ima več prostora, zato skladi ostanejo enako visoki.</translation>
    </message>
    <message>
        <source>A site rule was overruled. {why}</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Pravilo obrata je bilo preglašeno. {why}</translation>
    </message>
    <message>
        <source>Within the site rules, this dig could not be finished.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Po pravilih obrata iskanega snopa ni bilo mogoče odkopati.</translation>
    </message>
    <message>
        <source>Stack {stack} was the only place within the site rules.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Po pravilih obrata je prišel v poštev samo sklad {stack}.</translation>
    </message>
    <message>
        <source>Stack {stack} was the only other stack with room.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Od drugih skladov je imel prostor samo sklad {stack}.</translation>
    </message>
    <message>
        <source>On stack {stack}, {tag} buries nothing that is known to leave sooner.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Na skladu {stack} snop {tag} ne prekrije ničesar, za kar je znano, da gre prej.</translation>
    </message>
    <message>
        <source>Within the site rules, no stack had more room than stack {stack}.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Noben sklad, ki ga pravila obrata dovoljujejo, ni imel več prostora kot sklad {stack}.</translation>
    </message>
    <message>
        <source>No stack had more room than stack {stack}.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Noben sklad ni imel več prostora kot sklad {stack}.</translation>
    </message>
    <message>
        <source>No other move would have saved a reshuffle.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Noben drug premik ne bi prihranil prelaganja.</translation>
    </message>
    <message>
        <source>No other move was measurably better.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Noben drug premik ni bil opazno boljši.</translation>
    </message>
    <message>
        <source>Stack {stack} was just as good and nearer, and would have saved {seconds} s of crane travel.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Sklad {stack} je bil enako dober in bližje: prihranili bi {seconds} s vožnje žerjava.</translation>
    </message>
    <message>
        <source>Nothing lies in a higher tier than the wanted bundle, so it can leave.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Nad iskanim snopom ni nobene plasti, zato ga lahko odpremite.</translation>
    </message>
    <message>
        <source>Any bundle may be wanted next, so cover as few as you can: look for the most room.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Naslednji je lahko na vrsti katerikoli snop, zato jih prekrijte čim manj: poiščite sklad z največ prostora.</translation>
    </message>
    <message>
        <source>Look for a stack where everything under the bundle leaves after it, but not long after.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Poiščite sklad, kjer gre vse pod snopom pozneje od njega, a ne dosti pozneje.</translation>
    </message>
    <message>
        <source>Don&apos;t bury the bundles that are wanted soon. Of the other stacks, look for the most room.</source>
        <extracomment>ssbgui/training/by_reshuffles/reasons.py</extracomment>
        <translation>Ne prekrivajte snopov, ki bodo kmalu na vrsti. Med drugimi skladi poiščite tistega z največ prostora.</translation>
    </message>
    <message>
        <source>{tag} is not in the truck&apos;s way. {other} is, and could have been moved while there was time.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Snop {tag} tovornjaku ni v napoto. Snop {other} je, in bil je čas, da ga preložite.</translation>
    </message>
    <message>
        <source>On stack {chosen}, {tag} buries {other}, which this truck takes.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Na skladu {chosen} snop {tag} prekrije snop {other}, ki ga odpelje ta tovornjak.</translation>
    </message>
    <message>
        <source>It was better to dig in stack {stack}.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Bolje bi bilo odkopavati v skladu {stack}.</translation>
    </message>
    <message>
        <source>{other} was better: it lies on bundles that leave sooner, so taking it saves a reshuffle.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Snop {other} bi bil boljši: leži na snopih, ki odidejo prej, zato z njim prihranite prelaganje.</translation>
    </message>
    <message>
        <source>{other} was better: taking it frees a more useful place.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Snop {other} bi bil boljši: sprostil bi uporabnejše mesto.</translation>
    </message>
    <message>
        <source>the site rules leave the next bundles little else than stack {chosen}.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>pravila obrata naslednjim snopom dopuščajo skoraj samo sklad {chosen}.</translation>
    </message>
    <message>
        <source>on stack {chosen} it buries {other}, which is due sooner.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>na skladu {chosen} prekrije snop {other}, ki ima zgodnejši rok.</translation>
    </message>
    <message>
        <source>the chance of moving it again is {less}% there, and {more}% on stack {chosen}.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>verjetnost ponovnega prelaganja je tam {less}%, na skladu {chosen} pa {more}%.</translation>
    </message>
    <message>
        <source>it is nearer, which saves {seconds} s now and when the bundle leaves.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>je bližje, kar zdaj in ob odpremi skupaj prihrani {seconds} s.</translation>
    </message>
    <message>
        <source>it is higher, which saves {seconds} s of hoisting.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>je višji, kar prihrani {seconds} s dviganja.</translation>
    </message>
    <message>
        <source>it covers less there.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>tam snop prekrije manj.</translation>
    </message>
    <message>
        <source>it keeps stack {chosen} for bundles that need it more.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>sklad {chosen} bi ostal za snope, ki ga bolj potrebujejo.</translation>
    </message>
    <message>
        <source>{tag} lay on bundles that leave sooner, and is now out of their way.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Snop {tag} je ležal na snopih, ki odidejo prej, in jim zdaj ni več v napoto.</translation>
    </message>
    <message>
        <source>No other bundle was measurably better.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Noben drug snop ni bil opazno boljši.</translation>
    </message>
    <message>
        <source>On stack {stack}, {tag} joins its batch.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Na skladu {stack} se {tag} pridruži svoji seriji.</translation>
    </message>
    <message>
        <source>On stack {stack}, {tag} will hardly be in the way.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Na skladu {stack} snop {tag} skoraj zagotovo ne bo v napoto.</translation>
    </message>
    <message>
        <source>Move what lies on the truck&apos;s bundles, and bury none of the others that it takes.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Preložite, kar leži na snopih za tovornjak, in ne prekrijte nobenega drugega, ki ga odpelje.</translation>
    </message>
    <message>
        <source>Take a bundle that needs no digging. The best one lies on bundles that leave sooner.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Vzemite snop, ki leži prosto. Najboljši leži na snopih, ki odidejo prej.</translation>
    </message>
    <message>
        <source>Look for its own batch, or for a near stack where everything under it is due later.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Poiščite njegovo serijo ali bližnji sklad, kjer ima vse pod njim poznejši rok.</translation>
    </message>
    <message>
        <source>Weigh the way against the height: a far stack must be much emptier to be worth the trip.</source>
        <extracomment>ssbgui/training/by_seconds/reasons.py</extracomment>
        <translation>Pretehtajte pot in višino: oddaljen sklad mora biti veliko bolj prazen, da se vožnja splača.</translation>
    </message>
    <message>
        <source>Own yard</source>
        <extracomment>ssbgui/training/course/exams.py</extracomment>
        <translation>Lastno skladišče</translation>
    </message>
    <message>
        <source>An exam code has six letters and digits. Ask the instructor, or make a new one.</source>
        <extracomment>ssbgui/training/course/exams.py</extracomment>
        <translation>Koda izpita ima šest črk in števk. Vprašajte inštruktorja ali ustvarite novo.</translation>
    </message>
    <message>
        <source>This is not an exam code. Check it for a slip in typing.</source>
        <extracomment>ssbgui/training/course/exams.py</extracomment>
        <translation>To ni koda izpita. Preverite, ali ste se zatipkali.</translation>
    </message>
    <message>
        <source>This code has a slip, or is for another stock. Open the file that it was made for.</source>
        <extracomment>ssbgui/training/course/exams.py</extracomment>
        <translation>Koda je zatipkana ali pa je za drugo zalogo. Odprite datoteko, za katero je bila narejena.</translation>
    </message>
    <message>
        <source>{level}: {name}</source>
        <extracomment>ssbgui/training/course/exams.py</extracomment>
        <translation>{level}: {name}</translation>
    </message>
    <message>
        <source>Exam {code} ({level})</source>
        <extracomment>ssbgui/training/course/exams.py</extracomment>
        <translation>Izpit {code} ({level})</translation>
    </message>
    <message>
        <source>{exam}, yard {part} of {parts}</source>
        <extracomment>ssbgui/training/course/exams.py</extracomment>
        <translation>{exam}, skladišče {part} od {parts}</translation>
    </message>
    <message>
        <source>{file} is not a lesson.</source>
        <extracomment>ssbgui/training/course/lessons.py</extracomment>
        <translation>{file} ni lekcija.</translation>
    </message>
    <message>
        <source>Write “{value}” as in {example}.</source>
        <extracomment>ssbgui/training/course/lessons.py</extracomment>
        <translation>Zapišite »{value}« kot v primeru {example}.</translation>
    </message>
    <message>
        <source>The tag {tag} comes in twice.</source>
        <extracomment>ssbgui/training/course/lessons.py</extracomment>
        <translation>Oznaka {tag} pride dvakrat.</translation>
    </message>
    <message>
        <source>Easy</source>
        <extracomment>ssbgui/training/course/levels.py</extracomment>
        <translation>Lahko</translation>
    </message>
    <message>
        <source>Medium</source>
        <extracomment>ssbgui/training/course/levels.py</extracomment>
        <translation>Srednje</translation>
    </message>
    <message>
        <source>Hard</source>
        <extracomment>ssbgui/training/course/levels.py</extracomment>
        <translation>Težko</translation>
    </message>
    <message>
        <source>Expert</source>
        <extracomment>ssbgui/training/course/levels.py</extracomment>
        <translation>Mojstrsko</translation>
    </message>
    <message>
        <source>Practice: {name}</source>
        <extracomment>ssbgui/training/course/levels.py</extracomment>
        <translation>Vaja: {name}</translation>
    </message>
    <message>
        <source>Working yard</source>
        <extracomment>ssbgui/training/course/practice.py</extracomment>
        <translation>Živo skladišče</translation>
    </message>
    <message>
        <source>This yard has no bundle that a truck could take.</source>
        <extracomment>ssbgui/training/course/practice.py</extracomment>
        <translation>V tem skladišču ni snopa, ki bi ga tovornjak lahko odpeljal.</translation>
    </message>
    <message>
        <source>Trucks and arrivals take turns. You know the job in hand, and what each bundle is.</source>
        <extracomment>ssbgui/training/course/practice.py</extracomment>
        <translation>Tovornjaki in prevzemi se izmenjujejo. Poznate trenutno nalogo in veste, kaj je kateri snop.</translation>
    </message>
    <message>
        <source>Do every job, and lose as few crane seconds as you can.</source>
        <extracomment>ssbgui/training/course/practice.py</extracomment>
        <translation>Opravite vse naloge in izgubite čim manj sekund žerjava.</translation>
    </message>
    <message>
        <source>{level} ({code})</source>
        <extracomment>ssbgui/training/course/progress.py</extracomment>
        <translation>{level} ({code})</translation>
    </message>
    <message>
        <source>{code}: {done} of {parts} yards</source>
        <extracomment>ssbgui/training/course/progress.py</extracomment>
        <translation>{code}: {done} od {parts} skladišč</translation>
    </message>
    <message>
        <source>{code}: {score}%, passed</source>
        <extracomment>ssbgui/training/course/progress.py</extracomment>
        <translation>{code}: {score}%, opravljen</translation>
    </message>
    <message>
        <source>{code}: {score}%, not passed</source>
        <extracomment>ssbgui/training/course/progress.py</extracomment>
        <translation>{code}: {score}%, ni opravljen</translation>
    </message>
    <message>
        <source>Open yard</source>
        <extracomment>ssbgui/training/course/progress.py</extracomment>
        <translation>Odprto skladišče</translation>
    </message>
    <message>
        <source>{score}%, passed</source>
        <extracomment>ssbgui/training/course/records.py</extracomment>
        <translation>{score}%, opravljeno</translation>
    </message>
    <message>
        <source>{score}%, not passed</source>
        <extracomment>ssbgui/training/course/records.py</extracomment>
        <translation>{score}%, ni opravljeno</translation>
    </message>
    <message>
        <source>{name} has been deleted, so this result was not saved.</source>
        <extracomment>ssbgui/training/course/records.py</extracomment>
        <translation>Učenec {name} je izbrisan, zato ta rezultat ni shranjen.</translation>
    </message>
    <message>
        <source>This result was saved without its moves.</source>
        <extracomment>ssbgui/training/course/records.py</extracomment>
        <translation>Ta rezultat je bil shranjen brez premikov.</translation>
    </message>
    <message>
        <source>The exercise {name} has been deleted.</source>
        <extracomment>ssbgui/training/course/records.py</extracomment>
        <translation>Naloga {name} je izbrisana.</translation>
    </message>
    <message>
        <source>another program holds the file</source>
        <extracomment>ssbgui/training/course/records.py</extracomment>
        <translation>datoteko zaseda drug program</translation>
    </message>
    <message>
        <source>The training records in {file} can&apos;t be used: {cause}. You can still train.</source>
        <extracomment>ssbgui/training/course/records.py</extracomment>
        <translation>Rezultatov vadbe v datoteki {file} ni mogoče uporabiti: {cause}. Vadite lahko vseeno.</translation>
    </message>
    <message>
        <source>{file} holds no training results, or is damaged.</source>
        <extracomment>ssbgui/training/course/records.py</extracomment>
        <translation>Datoteka {file} ne vsebuje rezultatov vadbe ali pa je poškodovana.</translation>
    </message>
    <message>
        <source>A newer ssbgui saved the training records (format {version}). Update to use them.</source>
        <extracomment>ssbgui/training/course/records.py</extracomment>
        <translation>Rezultate vadbe je shranil novejši ssbgui (oblika {version}). Posodobite program.</translation>
    </message>
    <message>
        <source>Type a name of 1 to {most} characters.</source>
        <extracomment>ssbgui/training/course/records.py</extracomment>
        <translation>Vpišite ime, dolgo od 1 do {most} znakov.</translation>
    </message>
    <message>
        <source>The name {name} is taken. Choose another.</source>
        <extracomment>ssbgui/training/course/records.py</extracomment>
        <translation>Ime {name} je zasedeno. Izberite drugo.</translation>
    </message>
    <message>
        <source>Covering more bundles than needed</source>
        <extracomment>ssbgui/training/course/standing.py</extracomment>
        <translation>Prekrivanje več snopov, kot je treba</translation>
    </message>
    <message>
        <source>Burying a bundle that is known to be wanted</source>
        <extracomment>ssbgui/training/course/standing.py</extracomment>
        <translation>Prekrivanje snopa, za katerega se ve, da bo iskan</translation>
    </message>
    <message>
        <source>Using up a place that other bundles need more</source>
        <extracomment>ssbgui/training/course/standing.py</extracomment>
        <translation>Zasedanje mesta, ki ga drugi snopi bolj potrebujejo</translation>
    </message>
    <message>
        <source>Passing a nearer stack that was just as good</source>
        <extracomment>ssbgui/training/course/standing.py</extracomment>
        <translation>Vožnja mimo bližjega, enako dobrega sklada</translation>
    </message>
    <message>
        <source>Going further than it pays</source>
        <extracomment>ssbgui/training/course/standing.py</extracomment>
        <translation>Daljša vožnja, kot se splača</translation>
    </message>
    <message>
        <source>Burying a bundle that is due sooner</source>
        <extracomment>ssbgui/training/course/standing.py</extracomment>
        <translation>Prekrivanje snopa z zgodnejšim rokom</translation>
    </message>
    <message>
        <source>Splitting a batch</source>
        <extracomment>ssbgui/training/course/standing.py</extracomment>
        <translation>Razdeljevanje serije</translation>
    </message>
    <message>
        <source>Taking the wrong bundle for a material line</source>
        <extracomment>ssbgui/training/course/standing.py</extracomment>
        <translation>Izbira napačnega snopa za postavko materiala</translation>
    </message>
    <message>
        <source>Wasting the time before a truck</source>
        <extracomment>ssbgui/training/course/standing.py</extracomment>
        <translation>Zapravljanje časa pred prihodom tovornjaka</translation>
    </message>
    <message>
        <source>Overlooking a site rule</source>
        <extracomment>ssbgui/training/course/standing.py</extracomment>
        <translation>Spregledano pravilo obrata</translation>
    </message>
    <message>
        <source>The moves of this result are damaged.</source>
        <extracomment>ssbgui/training/course/stored_moves.py</extracomment>
        <translation>Zapis premikov tega rezultata je poškodovan.</translation>
    </message>
    <message>
        <source>No bundle in this yard has an order number, so there is nothing to fetch.</source>
        <extracomment>ssbgui/training/exercise.py</extracomment>
        <translation>Noben snop v tem skladišču nima zaporedne številke, zato ni česa odpremiti.</translation>
    </message>
    <message>
        <source>Pass mark: {score}% of what the pocket card saves against habit.</source>
        <extracomment>ssbgui/training/exercise.py</extracomment>
        <translation>Prag: {score}% tega, kar žepna kartica prihrani v primerjavi z navado.</translation>
    </message>
    <message>
        <source>Pass mark: a score of {score}%, and at most {seconds:g} s of needless crane travel.</source>
        <extracomment>ssbgui/training/exercise.py</extracomment>
        <translation>Prag: uspeh {score}% in največ {seconds:g} s odvečne vožnje žerjava.</translation>
    </message>
    <message>
        <source>Pass mark: a score of {score}%, and no move against the goal.</source>
        <extracomment>ssbgui/training/exercise.py</extracomment>
        <translation>Prag: uspeh {score}% in noben premik v nasprotju s ciljem.</translation>
    </message>
    <message>
        <source>Pass mark: a score of {score}%.</source>
        <extracomment>ssbgui/training/exercise.py</extracomment>
        <translation>Prag: uspeh {score}%.</translation>
    </message>
    <message>
        <source>Whole order known</source>
        <extracomment>ssbgui/training/exercise.py</extracomment>
        <translation>Znan ves vrstni red</translation>
    </message>
    <message>
        <source>Only the wanted bundle known</source>
        <extracomment>ssbgui/training/exercise.py</extracomment>
        <translation>Znan samo iskani snop</translation>
    </message>
    <message numerus="yes">
        <source>Next {n} known</source>
        <extracomment>ssbgui/training/exercise.py</extracomment>
        <translation>
            <numerusform>Znano za {n} vnaprej</numerusform>
            <numerusform>Znano za {n} vnaprej</numerusform>
            <numerusform>Znano za {n} vnaprej</numerusform>
            <numerusform>Znano za {n} vnaprej</numerusform>
        </translation>
    </message>
    <message>
        <source>It keeps to the goal.</source>
        <extracomment>ssbgui/training/goals.py</extracomment>
        <translation>To je v skladu s ciljem.</translation>
    </message>
    <message>
        <source>its batch lies there, and leaves on the same truck.</source>
        <extracomment>ssbgui/training/goals.py</extracomment>
        <translation>tam leži njegova serija, ki odide z istim tovornjakom.</translation>
    </message>
    <message>
        <source>it buries nothing there that is wanted soon.</source>
        <extracomment>ssbgui/training/goals.py</extracomment>
        <translation>tam snop ne prekrije ničesar, kar bo kmalu na vrsti.</translation>
    </message>
    <message>
        <source>it has more room.</source>
        <extracomment>ssbgui/training/goals.py</extracomment>
        <translation>ima več prostora.</translation>
    </message>
    <message>
        <source>it is the lowest of the near stacks.</source>
        <extracomment>ssbgui/training/goals.py</extracomment>
        <translation>je najnižji med bližnjimi skladi.</translation>
    </message>
    <message>
        <source>nothing in it is due sooner.</source>
        <extracomment>ssbgui/training/goals.py</extracomment>
        <translation>v njem nima nič zgodnejšega roka.</translation>
    </message>
    <message>
        <source>it leaves a place for the next bundles.</source>
        <extracomment>ssbgui/training/goals.py</extracomment>
        <translation>tako ostane mesto za naslednje snope.</translation>
    </message>
    <message>
        <source>{tag} has to be put away first.</source>
        <extracomment>ssbgui/training/jobs.py</extracomment>
        <translation>Najprej je treba uskladiščiti {tag}.</translation>
    </message>
    <message>
        <source>The truck has not come yet.</source>
        <extracomment>ssbgui/training/jobs.py</extracomment>
        <translation>Tovornjaka še ni.</translation>
    </message>
    <message>
        <source>Older bundles of this material have to go before {tag}.</source>
        <extracomment>ssbgui/training/jobs.py</extracomment>
        <translation>Starejši snopi tega materiala morajo oditi pred snopom {tag}.</translation>
    </message>
    <message>
        <source>A floor stack is only for a dead end.</source>
        <extracomment>ssbgui/training/play/attempt.py</extracomment>
        <translation>Talni sklad je samo za slepo ulico.</translation>
    </message>
    <message>
        <source>Best known plan</source>
        <extracomment>ssbgui/training/play/strategy_results.py</extracomment>
        <translation>Najboljši znani načrt</translation>
    </message>
    <message>
        <source>Where does this bundle go? Go down the list, and take the nearest stack that fits.</source>
        <extracomment>ssbgui/training/pocket_card.py</extracomment>
        <translation>Kam s tem snopom? Pojdite po seznamu in izberite najbližji sklad, ki ustreza.</translation>
    </message>
    <message>
        <source>Never on top of a bundle that an announced truck takes.</source>
        <extracomment>ssbgui/training/pocket_card.py</extracomment>
        <translation>Nikoli na snop, ki ga vzame najavljen tovornjak.</translation>
    </message>
    <message>
        <source>Put it on its own batch: what leaves with it, such as the same material and due date.</source>
        <extracomment>ssbgui/training/pocket_card.py</extracomment>
        <translation>Na njegovo serijo: to, kar odide z njim, na primer isti material z istim rokom.</translation>
    </message>
    <message>
        <source>Or else on a stack in which nothing is due sooner.</source>
        <extracomment>ssbgui/training/pocket_card.py</extracomment>
        <translation>Sicer na sklad, v katerem nima nič zgodnejšega roka.</translation>
    </message>
    <message>
        <source>Or else on the one with the most room among the three nearest.</source>
        <extracomment>ssbgui/training/pocket_card.py</extracomment>
        <translation>Sicer na tistega od treh najbližjih, ki ima največ prostora.</translation>
    </message>
    <message>
        <source>On ten made-up plants, this took {percent}% less crane time than always using the nearest stack. The site&apos;s safety rules come first.</source>
        <extracomment>ssbgui/training/pocket_card.py</extracomment>
        <translation>V desetih izmišljenih obratih je to vzelo {percent}% manj časa žerjava kot stalno odlaganje na najbližji sklad. Varnostna pravila obrata imajo prednost.</translation>
    </message>
    <message>
        <source>Pocket card</source>
        <extracomment>ssbgui/training/pocket_card.py</extracomment>
        <translation>Žepna kartica</translation>
    </message>
    <message>
        <source>Best</source>
        <extracomment>ssbgui/training/verdict.py</extracomment>
        <translation>Najbolje</translation>
    </message>
    <message>
        <source>Good</source>
        <extracomment>ssbgui/training/verdict.py</extracomment>
        <translation>Dobro</translation>
    </message>
    <message>
        <source>Inaccuracy</source>
        <extracomment>ssbgui/training/verdict.py</extracomment>
        <translation>Netočnost</translation>
    </message>
    <message>
        <source>Mistake</source>
        <extracomment>ssbgui/training/verdict.py</extracomment>
        <translation>Napaka</translation>
    </message>
    <message>
        <source>Send {tag} to the truck.</source>
        <extracomment>ssbgui/training/verdict.py</extracomment>
        <translation>Naložite {tag} na tovornjak.</translation>
    </message>
    <message>
        <source>Put {tag} on stack {stack}.</source>
        <extracomment>ssbgui/training/verdict.py</extracomment>
        <translation>Odložite {tag} na sklad {stack}.</translation>
    </message>
    <message>
        <source>{other} could go onto the truck as it lay, with no digging.</source>
        <extracomment>ssbgui/training/verdict.py</extracomment>
        <translation>Snop {other} bi šel lahko na tovornjak brez prelaganja.</translation>
    </message>
    <message>
        <source>It was better to lift {other} first, to stack {stack}.</source>
        <extracomment>ssbgui/training/verdict.py</extracomment>
        <translation>Bolje bi bilo najprej preložiti {other} na sklad {stack}.</translation>
    </message>
    <message>
        <source>Stack {stack} was better: {why}</source>
        <extracomment>ssbgui/training/verdict.py</extracomment>
        <translation>Sklad {stack} bi bil boljši: {why}</translation>
    </message>
    <message>
        <source>Shift {name}</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Izmena {name}</translation>
    </message>
    <message>
        <source>Last saved: {what}</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Nazadnje shranjeno: {what}</translation>
    </message>
    <message>
        <source>{strategy} now advises.</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Zdaj svetuje {strategy}.</translation>
    </message>
    <message>
        <source>Undone. {what}</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Razveljavljeno. {what}</translation>
    </message>
    <message>
        <source>Overrule</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Preglasi</translation>
    </message>
    <message>
        <source>It goes into the shift&apos;s report</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Zapiše se v poročilo izmene</translation>
    </message>
    <message>
        <source>Overrule the site rule?</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Želite preglasiti pravilo obrata?</translation>
    </message>
    <message>
        <source>Not saved, and not counted. {why}</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Ni shranjeno in se ne šteje. {why}</translation>
    </message>
    <message>
        <source>Tidy</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Pospravi</translation>
    </message>
    <message>
        <source>Not now</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Ne zdaj</translation>
    </message>
    <message>
        <source>No</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Ne</translation>
    </message>
    <message>
        <source>Working…</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Obdelava…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <extracomment>ssbgui/ui/advise/controller.py</extracomment>
        <translation>Prekliči</translation>
    </message>
    <message>
        <source>Keyboard</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Tipkovnica</translation>
    </message>
    <message>
        <source>Done</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Opravljeno</translation>
    </message>
    <message>
        <source>Step done</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Korak opravljen</translation>
    </message>
    <message>
        <source>Put elsewhere</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Drugam</translation>
    </message>
    <message>
        <source>Not there</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Ni ga tam</translation>
    </message>
    <message>
        <source>Undo</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Razveljavi</translation>
    </message>
    <message>
        <source>Arrival</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Prevzem</translation>
    </message>
    <message>
        <source>More</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Več</translation>
    </message>
    <message>
        <source>Take the offer</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Sprejmi predlog</translation>
    </message>
    <message>
        <source>Other bundle</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Drug snop</translation>
    </message>
    <message>
        <source>Back</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Nazaj</translation>
    </message>
    <message>
        <source>Previous page</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Prejšnja stran</translation>
    </message>
    <message>
        <source>Next page</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Naslednja stran</translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle|bundles]</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>
            <numerusform>{n} snop</numerusform>
            <numerusform>{n} snopa</numerusform>
            <numerusform>{n} snopi</numerusform>
            <numerusform>{n} snopov</numerusform>
        </translation>
    </message>
    <message>
        <source>Choose</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Izberi</translation>
    </message>
    <message>
        <source>DONE</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>OPRAVLJENO</translation>
    </message>
    <message>
        <source>Find</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Poišči</translation>
    </message>
    <message numerus="yes">
        <source>All {n} done</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>
            <numerusform>{n} opravljen</numerusform>
            <numerusform>{n} opravljena</numerusform>
            <numerusform>Vsi {n} opravljeni</numerusform>
            <numerusform>Vseh {n} opravljenih</numerusform>
        </translation>
    </message>
    <message>
        <source>Look at the screen</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Poglejte na zaslon</translation>
    </message>
    <message>
        <source>The search is being prepared. A simpler rule advises meanwhile.</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Iskanje se pripravlja. Medtem svetuje preprostejše pravilo.</translation>
    </message>
    <message>
        <source>Enter</source>
        <extracomment>ssbgui/ui/advise/mode.py</extracomment>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Which bundle is wanted? Scan, type or tap it.</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Kateri snop iščete? Skenirajte, vpišite ali tapnite ga.</translation>
    </message>
    <message>
        <source>{tag} is on hold, so it is not advised onto a truck.</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>{tag} je zadržan, zato ga ne svetujemo za nakladanje.</translation>
    </message>
    <message>
        <source>It joins the truck in the bay</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Gre na tovornjak na nakladišču</translation>
    </message>
    <message>
        <source>By itself</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Posebej</translation>
    </message>
    <message>
        <source>Fetch it first</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Odpremi prvega</translation>
    </message>
    <message>
        <source>On which truck does {tag} leave?</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>S katerim tovornjakom odide {tag}?</translation>
    </message>
    <message>
        <source>Rush order</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Nujno naročilo</translation>
    </message>
    <message>
        <source>Find a bundle</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Poišči snop</translation>
    </message>
    <message>
        <source>Add to the list</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Dodaj na seznam</translation>
    </message>
    <message>
        <source>Fetch it last</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Odpremi zadnjega</translation>
    </message>
    <message>
        <source>Cancel the order</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Prekliči naročilo</translation>
    </message>
    <message>
        <source>Put on hold</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Zadrži</translation>
    </message>
    <message>
        <source>I moved it</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Premaknil sem ga</translation>
    </message>
    <message>
        <source>It is not there</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Ni ga tam</translation>
    </message>
    <message>
        <source>It is there</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Je tam</translation>
    </message>
    <message>
        <source>Release</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Sprosti</translation>
    </message>
    <message>
        <source>{tag}: {details}</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>{tag}: {details}</translation>
    </message>
    <message>
        <source>What about {tag}?</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Kaj s snopom {tag}?</translation>
    </message>
    <message>
        <source>Which bundle did you move?</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Kateri snop ste premaknili?</translation>
    </message>
    <message>
        <source>Which bundle is needed first?</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Kateri snop potrebujete najprej?</translation>
    </message>
    <message>
        <source>Which order is cancelled?</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Katero naročilo želite preklicati?</translation>
    </message>
    <message>
        <source>Scan or tap the bundles in the order of leaving.</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Skenirajte ali tapnite snope po vrstnem redu odpreme.</translation>
    </message>
    <message>
        <source>Which bundle is put on hold or released?</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Kateri snop želite zadržati ali sprostiti?</translation>
    </message>
    <message>
        <source>Which bundle is not where the screen says?</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Kateri snop ni tam, kjer kaže zaslon?</translation>
    </message>
    <message>
        <source>Yes, it is back</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Da, vrnil se je</translation>
    </message>
    <message>
        <source>Nothing is recorded</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Nič se ne zabeleži</translation>
    </message>
    <message>
        <source>Has it come back?</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Ali se je vrnil?</translation>
    </message>
    <message>
        <source>It is {tag}</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>To je {tag}</translation>
    </message>
    <message>
        <source>It is a new bundle</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>To je nov snop</translation>
    </message>
    <message>
        <source>{tag} nearly matches {others}. Check the label.</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>{tag} se skoraj ujema z {others}. Preverite etiketo.</translation>
    </message>
    <message>
        <source>Is it really a new bundle?</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Je to res nov snop?</translation>
    </message>
    <message>
        <source>Missing</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Manjka</translation>
    </message>
    <message>
        <source>Expected</source>
        <extracomment>ssbgui/ui/advise/pages/bundle_pages.py</extracomment>
        <translation>Pričakovan</translation>
    </message>
    <message>
        <source>Working out the steps…</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Iskanje korakov…</translation>
    </message>
    <message>
        <source>The advice has changed since this was printed. Confirm what was done, or print it again.</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Nasvet se je od tiskanja spremenil. Potrdite, kar je opravljeno, ali natisnite znova.</translation>
    </message>
    <message>
        <source>Print</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Natisni</translation>
    </message>
    <message>
        <source>Yes</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Da</translation>
    </message>
    <message numerus="yes">
        <source>Record {n} [move|moves]</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>
            <numerusform>Zabeleži {n} premik</numerusform>
            <numerusform>Zabeleži {n} premika</numerusform>
            <numerusform>Zabeleži {n} premike</numerusform>
            <numerusform>Zabeleži {n} premikov</numerusform>
        </translation>
    </message>
    <message>
        <source>Move sheet: {truck}</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>List premikov: {truck}</translation>
    </message>
    <message>
        <source>Step</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Korak</translation>
    </message>
    <message>
        <source>Tags, in this order</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Oznake, po vrsti</translation>
    </message>
    <message>
        <source>With exceptions</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Z izjemami</translation>
    </message>
    <message>
        <source>Not moved</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Ni premaknjen</translation>
    </message>
    <message>
        <source>Tap the move.</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Tapnite premik.</translation>
    </message>
    <message>
        <source>Tap each move that went differently.</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Tapnite vsak premik, ki je šel drugače.</translation>
    </message>
    <message>
        <source>I stopped before it</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Pred njim sem nehal</translation>
    </message>
    <message>
        <source>Where did you put {tag}?</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Kam ste odložili {tag}?</translation>
    </message>
    <message>
        <source>Tag</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Oznaka</translation>
    </message>
    <message>
        <source>Where</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Kje</translation>
    </message>
    <message>
        <source>Material</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Material</translation>
    </message>
    <message>
        <source>Afterwards open the move sheet on the screen, and confirm it.</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>Potem na zaslonu odprite list premikov in ga potrdite.</translation>
    </message>
    <message>
        <source>This does not complete the truck. Look at the screen.</source>
        <extracomment>ssbgui/ui/advise/pages/confirm_pages.py</extracomment>
        <translation>S tem tovornjak še ni naložen. Poglejte na zaslon.</translation>
    </message>
    <message>
        <source>Print labels</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Natisni nalepke</translation>
    </message>
    <message>
        <source>Get the places</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Pokaži mesta</translation>
    </message>
    <message>
        <source>{tag} is on the list already.</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>{tag} je že na seznamu.</translation>
    </message>
    <message>
        <source>No tag</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Brez oznake</translation>
    </message>
    <message>
        <source>Arrival: scan or type each new bundle&apos;s tag.</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Prevzem: skenirajte ali vpišite oznako vsakega novega snopa.</translation>
    </message>
    <message numerus="yes">
        <source>And the other {n}</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>
            <numerusform>In še {n} preostali</numerusform>
            <numerusform>In še {n} preostala</numerusform>
            <numerusform>In še {n} preostali</numerusform>
            <numerusform>In še {n} preostalih</numerusform>
        </translation>
    </message>
    <message>
        <source>Save</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Shrani</translation>
    </message>
    <message>
        <source>Which material?</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Kateri material?</translation>
    </message>
    <message>
        <source>Due</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Rok</translation>
    </message>
    <message>
        <source>When is it due to leave?</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Kdaj je rok odpreme?</translation>
    </message>
    <message>
        <source>Heat</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Šarža</translation>
    </message>
    <message>
        <source>Which heat?</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Katera šarža?</translation>
    </message>
    <message>
        <source>Mass</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Masa</translation>
    </message>
    <message>
        <source>How heavy is each bundle, in t or kg?</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Koliko tehta vsak snop, v t ali kg?</translation>
    </message>
    <message>
        <source>Length</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Dolžina</translation>
    </message>
    <message>
        <source>How long, in m or mm?</source>
        <extracomment>ssbgui/ui/advise/pages/delivery_pages.py</extracomment>
        <translation>Kolikšna je dolžina, v m ali mm?</translation>
    </message>
    <message numerus="yes">
        <source>{n} [file|files] refused</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>
            <numerusform>{n} zavrnjena datoteka</numerusform>
            <numerusform>{n} zavrnjeni datoteki</numerusform>
            <numerusform>{n} zavrnjene datoteke</numerusform>
            <numerusform>{n} zavrnjenih datotek</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} stock [difference|differences]</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>
            <numerusform>{n} razlika v zalogi</numerusform>
            <numerusform>{n} razliki v zalogi</numerusform>
            <numerusform>{n} razlike v zalogi</numerusform>
            <numerusform>{n} razlik v zalogi</numerusform>
        </translation>
    </message>
    <message>
        <source>No exchange folder is set. The ERP sends trucks through it, and hears of each move.</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Mapa za izmenjavo ni izbrana. Prek nje ERP pošilja tovornjake in izve za vsak premik.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [event waits|events wait] to be sent. Nothing is lost.</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>
            <numerusform>Na pošiljanje čaka {n} dogodek. Nič ni izgubljeno.</numerusform>
            <numerusform>Na pošiljanje čakata {n} dogodka. Nič ni izgubljeno.</numerusform>
            <numerusform>Na pošiljanje čakajo {n} dogodki. Nič ni izgubljeno.</numerusform>
            <numerusform>Na pošiljanje čaka {n} dogodkov. Nič ni izgubljeno.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stock differences</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Razlike v zalogi</translation>
    </message>
    <message>
        <source>Refused files</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Zavrnjene datoteke</translation>
    </message>
    <message>
        <source>Merge a stock export</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Uskladi z izvozom zaloge</translation>
    </message>
    <message>
        <source>The trucks stay</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Tovornjaki ostanejo</translation>
    </message>
    <message>
        <source>Add a list of arrivals</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Dodaj seznam prevzemov</translation>
    </message>
    <message>
        <source>Choose the exchange folder</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Izberi mapo za izmenjavo</translation>
    </message>
    <message>
        <source>Stop using the folder</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Ne uporabljaj več mape</translation>
    </message>
    <message>
        <source>Send the whole stock</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Pošlji vso zalogo</translation>
    </message>
    <message>
        <source>ERP and exchange folder</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>ERP in mapa za izmenjavo</translation>
    </message>
    <message>
        <source>The ERP will hear of no more moves, and its files will not be read.</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>ERP ne bo več izvedel za premike, njegove datoteke pa se ne bodo brale.</translation>
    </message>
    <message>
        <source>Stop using the exchange folder?</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Želite opustiti mapo za izmenjavo?</translation>
    </message>
    <message numerus="yes">
        <source>The ERP gets a “found” file for each of {n} [bundle|bundles].</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>
            <numerusform>ERP prejme datoteko »found« za {n} snop.</numerusform>
            <numerusform>ERP prejme po eno datoteko »found« za {n} snopa.</numerusform>
            <numerusform>ERP prejme po eno datoteko »found« za {n} snope.</numerusform>
            <numerusform>ERP prejme po eno datoteko »found« za {n} snopov.</numerusform>
        </translation>
    </message>
    <message>
        <source>Send the whole stock?</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Želite poslati vso zalogo?</translation>
    </message>
    <message>
        <source>{name} is being read again.</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Datoteka {name} se bere znova.</translation>
    </message>
    <message>
        <source>Answer the question</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Odgovori na vprašanje</translation>
    </message>
    <message>
        <source>It is asked only once</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Zastavljeno bo le enkrat</translation>
    </message>
    <message>
        <source>{name} was refused</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Datoteka {name} je zavrnjena</translation>
    </message>
    <message>
        <source>Read it again</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Preberi znova</translation>
    </message>
    <message>
        <source>Leave it</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Pusti</translation>
    </message>
    <message>
        <source>It stays in the folder “refused”</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Ostane v mapi »refused«</translation>
    </message>
    <message>
        <source>All at once</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Vse hkrati</translation>
    </message>
    <message>
        <source>Look in the yard, then tap the bundle.</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Poglejte v skladišče, nato tapnite snop.</translation>
    </message>
    <message>
        <source>Where the ERP&apos;s stock differs from ours</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Kje se zaloga v ERP razlikuje od naše</translation>
    </message>
    <message>
        <source>It lies elsewhere</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Leži drugje</translation>
    </message>
    <message>
        <source>Say where</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Povejte, kje</translation>
    </message>
    <message>
        <source>Who is right about {tag}?</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Kdo ima prav glede {tag}?</translation>
    </message>
    <message>
        <source>Who is right about all of them?</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Kdo ima prav glede vseh?</translation>
    </message>
    <message>
        <source>The ERP</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>ERP</translation>
    </message>
    <message>
        <source>Our stock is corrected</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Naša zaloga se popravi</translation>
    </message>
    <message>
        <source>This screen</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Ta zaslon</translation>
    </message>
    <message>
        <source>Our stock stays as it is</source>
        <extracomment>ssbgui/ui/advise/pages/erp_pages.py</extracomment>
        <translation>Naša zaloga ostane enaka</translation>
    </message>
    <message>
        <source>Tables</source>
        <extracomment>ssbgui/ui/advise/pages/file_work.py</extracomment>
        <translation>Tabele</translation>
    </message>
    <message>
        <source>Saved {name}.</source>
        <extracomment>ssbgui/ui/advise/pages/file_work.py</extracomment>
        <translation>Shranjeno: {name}.</translation>
    </message>
    <message>
        <source>It has opened in the PDF viewer. Print it from there.</source>
        <extracomment>ssbgui/ui/advise/pages/file_work.py</extracomment>
        <translation>List je odprt v pregledovalniku PDF. Natisnite ga tam.</translation>
    </message>
    <message>
        <source>No PDF viewer was found. It is saved as {file}.</source>
        <extracomment>ssbgui/ui/advise/pages/file_work.py</extracomment>
        <translation>Pregledovalnika PDF ni. Shranjeno kot {file}.</translation>
    </message>
    <message>
        <source>That label is of no stack or door in this hall.</source>
        <extracomment>ssbgui/ui/advise/pages/forms.py</extracomment>
        <translation>Ta nalepka ne pripada nobenemu skladu ali vratom v tej hali.</translation>
    </message>
    <message>
        <source>Scan or tap the bundles, or scan a stack&apos;s label.</source>
        <extracomment>ssbgui/ui/advise/pages/forms.py</extracomment>
        <translation>Skenirajte ali tapnite snope ali pa skenirajte nalepko sklada.</translation>
    </message>
    <message>
        <source>All</source>
        <extracomment>ssbgui/ui/advise/pages/forms.py</extracomment>
        <translation>Vse</translation>
    </message>
    <message>
        <source>Door</source>
        <extracomment>ssbgui/ui/advise/pages/forms.py</extracomment>
        <translation>Vrata</translation>
    </message>
    <message>
        <source>At which door?</source>
        <extracomment>ssbgui/ui/advise/pages/forms.py</extracomment>
        <translation>Pri katerih vratih?</translation>
    </message>
    <message>
        <source>Type it, and press Enter.</source>
        <extracomment>ssbgui/ui/advise/pages/handover_pages.py</extracomment>
        <translation>Vpišite in pritisnite Enter.</translation>
    </message>
    <message>
        <source>End this shift?</source>
        <extracomment>ssbgui/ui/advise/pages/handover_pages.py</extracomment>
        <translation>Želite končati to izmeno?</translation>
    </message>
    <message>
        <source>There are no open problems.</source>
        <extracomment>ssbgui/ui/advise/pages/handover_pages.py</extracomment>
        <translation>Odprtih težav ni.</translation>
    </message>
    <message>
        <source>Your name</source>
        <extracomment>ssbgui/ui/advise/pages/handover_pages.py</extracomment>
        <translation>Vaše ime</translation>
    </message>
    <message>
        <source>Note for the next shift</source>
        <extracomment>ssbgui/ui/advise/pages/handover_pages.py</extracomment>
        <translation>Opomba za naslednjo izmeno</translation>
    </message>
    <message>
        <source>Yes, start the next shift</source>
        <extracomment>ssbgui/ui/advise/pages/handover_pages.py</extracomment>
        <translation>Da, začni naslednjo izmeno</translation>
    </message>
    <message>
        <source>The next shift takes over the yard and the trucks. It can&apos;t undo this shift&apos;s moves.</source>
        <extracomment>ssbgui/ui/advise/pages/handover_pages.py</extracomment>
        <translation>Naslednja izmena prevzame skladišče in tovornjake. Premikov te izmene ne more razveljaviti.</translation>
    </message>
    <message>
        <source>Take over</source>
        <extracomment>ssbgui/ui/advise/pages/handover_pages.py</extracomment>
        <translation>Prevzemi izmeno</translation>
    </message>
    <message numerus="yes">
        <source>{n} [file|files] from the ERP refused.</source>
        <extracomment>ssbgui/ui/advise/pages/handover_pages.py</extracomment>
        <translation>
            <numerusform>{n} datoteka iz ERP je zavrnjena.</numerusform>
            <numerusform>{n} datoteki iz ERP sta zavrnjeni.</numerusform>
            <numerusform>{n} datoteke iz ERP so zavrnjene.</numerusform>
            <numerusform>{n} datotek iz ERP je zavrnjenih.</numerusform>
        </translation>
    </message>
    <message>
        <source>Try again</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Poskusi znova</translation>
    </message>
    <message>
        <source>No advice can be given.</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Nasveta ni mogoče dati.</translation>
    </message>
    <message>
        <source>Fetch a bundle</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Odpremi snop</translation>
    </message>
    <message>
        <source>Scan or tap bundles</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Skeniraj ali tapni snope</translation>
    </message>
    <message>
        <source>New truck</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Nov tovornjak</translation>
    </message>
    <message>
        <source>Add a pick list</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Dodaj odpremni seznam</translation>
    </message>
    <message>
        <source>Scan or type the tag of a bundle to fetch it.</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Za odpremo snopa skenirajte ali vpišite njegovo oznako.</translation>
    </message>
    <message>
        <source>Nothing is wanted.</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Ni iskanega snopa.</translation>
    </message>
    <message>
        <source>Show the new advice</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Pokaži novi nasvet</translation>
    </message>
    <message>
        <source>Stop: the ERP has changed the advice.</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Stop: ERP je spremenil nasvet.</translation>
    </message>
    <message>
        <source>Have you made this step already?</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Ste ta korak že opravili?</translation>
    </message>
    <message>
        <source>First answer the question.</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Najprej odgovorite na vprašanje.</translation>
    </message>
    <message numerus="yes">
        <source>Arrival: {n} [bundle needs|bundles need] a place</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>
            <numerusform>Prevzem: {n} snop potrebuje mesto</numerusform>
            <numerusform>Prevzem: {n} snopa potrebujeta mesto</numerusform>
            <numerusform>Prevzem: {n} snopi potrebujejo mesto</numerusform>
            <numerusform>Prevzem: {n} snopov potrebuje mesto</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Tidying: {n} [move|moves] left</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>
            <numerusform>Pospravljanje: še {n} premik</numerusform>
            <numerusform>Pospravljanje: še {n} premika</numerusform>
            <numerusform>Pospravljanje: še {n} premiki</numerusform>
            <numerusform>Pospravljanje: še {n} premikov</numerusform>
        </translation>
    </message>
    <message>
        <source>Check stack {stack}</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Preveri sklad {stack}</translation>
    </message>
    <message>
        <source>Stop tidying</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Nehaj pospravljati</translation>
    </message>
    <message>
        <source>Nobody has seen {tag} there. Scan it to check.</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>Snopa {tag} tam ni nihče videl. Preverite s skeniranjem.</translation>
    </message>
    <message numerus="yes">
        <source>All {n} put away</source>
        <extracomment>ssbgui/ui/advise/pages/home.py</extracomment>
        <translation>
            <numerusform>{n} odložen</numerusform>
            <numerusform>{n} odložena</numerusform>
            <numerusform>Vsi {n} odloženi</numerusform>
            <numerusform>Vseh {n} odloženih</numerusform>
        </translation>
    </message>
    <message>
        <source>Stacks and doors</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Skladi in vrata</translation>
    </message>
    <message>
        <source>Four on an A4 sheet</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Štiri na list A4</translation>
    </message>
    <message>
        <source>New numbers</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Nove številke</translation>
    </message>
    <message>
        <source>For bundles that have no tag</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Za snope brez oznake</translation>
    </message>
    <message>
        <source>Bundles in the yard</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Snopi v skladišču</translation>
    </message>
    <message>
        <source>Their tags as barcodes</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Njihove oznake kot črtne kode</translation>
    </message>
    <message>
        <source>Which labels are printed?</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Katere nalepke želite natisniti?</translation>
    </message>
    <message>
        <source>Stack</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Sklad</translation>
    </message>
    <message>
        <source>Carry this one during a stocktake</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Med inventuro jo imejte pri sebi</translation>
    </message>
    <message>
        <source>Labels</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Nalepke</translation>
    </message>
    <message>
        <source>Put one on each bundle that has no tag, and scan it as its tag. No number is printed twice.</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Nalepite po eno na vsak snop brez oznake in jo skenirajte kot njegovo oznako. Nobena številka se ne natisne dvakrat.</translation>
    </message>
    <message>
        <source>How many labels?</source>
        <extracomment>ssbgui/ui/advise/pages/label_pages.py</extracomment>
        <translation>Koliko nalepk?</translation>
    </message>
    <message>
        <source>Pick list</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Odpremni seznam</translation>
    </message>
    <message>
        <source>Close or reopen a stack</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Zapri ali odpri sklad</translation>
    </message>
    <message>
        <source>Temporary floor stack</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Začasni talni sklad</translation>
    </message>
    <message>
        <source>Correct the stock</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Popravi zalogo</translation>
    </message>
    <message>
        <source>Hold or release</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Zadrži ali sprosti</translation>
    </message>
    <message>
        <source>Stocktake</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Inventura</translation>
    </message>
    <message>
        <source>Count, labels, details</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Štetje, nalepke, podatki</translation>
    </message>
    <message>
        <source>Test the scanner</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Preizkusi čitalnik</translation>
    </message>
    <message>
        <source>Foreman</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Delovodja</translation>
    </message>
    <message>
        <source>Shift, report, settings</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Izmena, poročilo, nastavitve</translation>
    </message>
    <message>
        <source>Shift</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Izmena</translation>
    </message>
    <message>
        <source>Next shift, strategy, export</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Naslednja izmena, strategija, izvoz</translation>
    </message>
    <message>
        <source>Shift report</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Poročilo izmene</translation>
    </message>
    <message>
        <source>Earlier reports</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Prejšnja poročila</translation>
    </message>
    <message>
        <source>What it has learned</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Kaj se je naučil</translation>
    </message>
    <message>
        <source>ERP</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>ERP</translation>
    </message>
    <message>
        <source>Exchange folder, stock</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Mapa za izmenjavo, zaloga</translation>
    </message>
    <message>
        <source>Site rules</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Pravila obrata</translation>
    </message>
    <message>
        <source>View</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Pogled</translation>
    </message>
    <message>
        <source>Wall display, full screen</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Stenski prikaz, cel zaslon</translation>
    </message>
    <message>
        <source>Sounds</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Zvoki</translation>
    </message>
    <message>
        <source>This computer can&apos;t play sounds.</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Ta računalnik ne more predvajati zvokov.</translation>
    </message>
    <message>
        <source>Each scan is answered by a sound. Tap one to hear it.</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Vsakemu skeniranju sledi zvok. Tapnite ga, da ga slišite.</translation>
    </message>
    <message>
        <source>The sounds are off.</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Zvoki so izklopljeni.</translation>
    </message>
    <message>
        <source>Right</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Prav</translation>
    </message>
    <message>
        <source>Wrong</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Narobe</translation>
    </message>
    <message>
        <source>Switch off</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Izklopi</translation>
    </message>
    <message>
        <source>Switch on</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Vklopi</translation>
    </message>
    <message>
        <source>The move&apos;s two stacks</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Oba sklada premika</translation>
    </message>
    <message>
        <source>Plan from above</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Tloris</translation>
    </message>
    <message>
        <source>Stack board</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Shema skladov</translation>
    </message>
    <message>
        <source>Yard scene</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Prizor skladišča</translation>
    </message>
    <message>
        <source>Leave full screen</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Nazaj v okno</translation>
    </message>
    <message>
        <source>Full screen</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Cel zaslon</translation>
    </message>
    <message>
        <source>On a second monitor</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Na drugem monitorju</translation>
    </message>
    <message>
        <source>Wall display</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Stenski prikaz</translation>
    </message>
    <message>
        <source>What is shown under the instruction?</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Kaj naj bo prikazano pod navodilom?</translation>
    </message>
    <message>
        <source>Print the card</source>
        <extracomment>ssbgui/ui/advise/pages/more.py</extracomment>
        <translation>Natisni kartico</translation>
    </message>
    <message>
        <source>Stock export</source>
        <extracomment>ssbgui/ui/advise/pages/opened_files.py</extracomment>
        <translation>Izvoz zaloge</translation>
    </message>
    <message>
        <source>Layout</source>
        <extracomment>ssbgui/ui/advise/pages/opened_files.py</extracomment>
        <translation>Razpored</translation>
    </message>
    <message>
        <source>What is in this file?</source>
        <extracomment>ssbgui/ui/advise/pages/opened_files.py</extracomment>
        <translation>Kaj je v tej datoteki?</translation>
    </message>
    <message>
        <source>{name}, started {time}</source>
        <extracomment>ssbgui/ui/advise/pages/printing.py</extracomment>
        <translation>{name}, začetek {time}</translation>
    </message>
    <message>
        <source>Minutes follow from the crane&apos;s speeds, not the clock.</source>
        <extracomment>ssbgui/ui/advise/pages/printing.py</extracomment>
        <translation>Minute so izračunane iz hitrosti žerjava, ne izmerjene.</translation>
    </message>
    <message>
        <source>Moves</source>
        <extracomment>ssbgui/ui/advise/pages/printing.py</extracomment>
        <translation>Premiki</translation>
    </message>
    <message>
        <source>Report of {name}</source>
        <extracomment>ssbgui/ui/advise/pages/report_pages.py</extracomment>
        <translation>Poročilo: {name}</translation>
    </message>
    <message>
        <source>Figures</source>
        <extracomment>ssbgui/ui/advise/pages/report_pages.py</extracomment>
        <translation>Kazalniki</translation>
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
        <translation>Shrani kot PDF</translation>
    </message>
    <message>
        <source>PDF</source>
        <extracomment>ssbgui/ui/advise/pages/report_pages.py</extracomment>
        <translation>PDF</translation>
    </message>
    <message>
        <source>Save as CSV</source>
        <extracomment>ssbgui/ui/advise/pages/report_pages.py</extracomment>
        <translation>Shrani kot CSV</translation>
    </message>
    <message>
        <source>Adopt these times</source>
        <extracomment>ssbgui/ui/advise/pages/report_pages.py</extracomment>
        <translation>Prevzemi te čase</translation>
    </message>
    <message numerus="yes">
        <source>It has seen {n} working [day|days], and goes on learning from each shift.</source>
        <extracomment>ssbgui/ui/advise/pages/report_pages.py</extracomment>
        <translation>
            <numerusform>Program pozna {n} delovni dan in se uči naprej iz vsake izmene.</numerusform>
            <numerusform>Program pozna {n} delovna dneva in se uči naprej iz vsake izmene.</numerusform>
            <numerusform>Program pozna {n} delovne dni in se uči naprej iz vsake izmene.</numerusform>
            <numerusform>Program pozna {n} delovnih dni in se uči naprej iz vsake izmene.</numerusform>
        </translation>
    </message>
    <message>
        <source>{strategy} advises now, and doesn&apos;t use this.</source>
        <extracomment>ssbgui/ui/advise/pages/report_pages.py</extracomment>
        <translation>Zdaj svetuje strategija {strategy}, ki tega ne uporablja.</translation>
    </message>
    <message>
        <source>Add the past</source>
        <extracomment>ssbgui/ui/advise/pages/report_pages.py</extracomment>
        <translation>Dodaj preteklost</translation>
    </message>
    <message>
        <source>Export the stock</source>
        <extracomment>ssbgui/ui/advise/pages/report_pages.py</extracomment>
        <translation>Izvozi zalogo</translation>
    </message>
    <message>
        <source>Change them</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Spremeni jih</translation>
    </message>
    <message>
        <source>In Edit; then come back</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>V »Urejanju«; nato se vrnite</translation>
    </message>
    <message>
        <source>Warning</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Opozorilo</translation>
    </message>
    <message>
        <source>No site rule is set.</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Nobeno pravilo obrata ni nastavljeno.</translation>
    </message>
    <message>
        <source>Whole yard</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Celo skladišče</translation>
    </message>
    <message>
        <source>Take the open yard&apos;s rules</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Prevzemi pravila odprtega skladišča</translation>
    </message>
    <message>
        <source>Use it here</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Uporabi tukaj</translation>
    </message>
    <message>
        <source>A copy of the yard was changed, but this shift keeps its own.</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Kopija skladišča je spremenjena, ta izmena pa obdrži svoje.</translation>
    </message>
    <message>
        <source>{name} is open, but this shift keeps its own yard.</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Odprto je skladišče {name}, ta izmena pa ohrani svojega.</translation>
    </message>
    <message>
        <source>Take its crane settings</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Prevzemi nastavitve žerjava</translation>
    </message>
    <message>
        <source>What should this shift take from the open yard?</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Kaj naj ta izmena prevzame iz odprtega skladišča?</translation>
    </message>
    <message>
        <source>Merge its stock</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Uskladi z njegovo zalogo</translation>
    </message>
    <message>
        <source>Start from another yard</source>
        <extracomment>ssbgui/ui/advise/pages/rule_pages.py</extracomment>
        <translation>Začni z drugim skladiščem</translation>
    </message>
    <message>
        <source>Check the stack</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Preveri sklad</translation>
    </message>
    <message>
        <source>{tag} comes from there. Scan where you put it.</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Od tam je {tag} vzet. Skenirajte, kam ste ga odložili.</translation>
    </message>
    <message>
        <source>{tag} can&apos;t be put down at {place}.</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Snopa {tag} ni mogoče odložiti sem: {place}.</translation>
    </message>
    <message>
        <source>{tag} comes later. Lift {right} first.</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>{tag} je na vrsti pozneje. Najprej dvignite {right}.</translation>
    </message>
    <message>
        <source>{tag} comes later. Were the moves before it made as shown?</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>{tag} je na vrsti pozneje. So bili premiki pred njim opravljeni, kot je prikazano?</translation>
    </message>
    <message>
        <source>For Yes, you can also scan this label: {place}</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Za Da lahko skenirate tudi to nalepko: {place}</translation>
    </message>
    <message>
        <source>{tag} was missing. Where is it?</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>{tag} je manjkal. Kje je?</translation>
    </message>
    <message>
        <source>There is no move to check {tag} against.</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Ni premika, za katerega bi preverili {tag}.</translation>
    </message>
    <message>
        <source>If this truck is in the bay, first scan its door or press Start loading.</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Če je ta tovornjak na nakladišču, najprej skenirajte njegova vrata ali pritisnite Začni nakladati.</translation>
    </message>
    <message>
        <source>{tag} is wanted, but lift {right} first.</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Iskani snop je {tag}, a najprej dvignite {right}.</translation>
    </message>
    <message>
        <source>✗ Wrong bundle: this is {tag}. Lift {right}.</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>✗ Napačen snop: to je {tag}. Dvignite {right}.</translation>
    </message>
    <message>
        <source>✗ Wrong bundle: {tag} is on hold. Lift {right}.</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>✗ Napačen snop: {tag} je zadržan. Dvignite {right}.</translation>
    </message>
    <message>
        <source>New arrival</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Nov prevzem</translation>
    </message>
    <message>
        <source>Found in a stack</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Najden v skladu</translation>
    </message>
    <message>
        <source>Which bundle did you really move?</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Kateri snop ste v resnici premaknili?</translation>
    </message>
    <message>
        <source>You scanned {tag}, but the advice was to lift {right}.</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Skenirali ste {tag}, nasvet pa je bil dvigniti {right}.</translation>
    </message>
    <message>
        <source>The scanned one</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Skeniranega</translation>
    </message>
    <message>
        <source>The advised one</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Svetovanega</translation>
    </message>
    <message>
        <source>Neither</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Nobenega</translation>
    </message>
    <message numerus="yes">
        <source>Where did you put the {n} [bundle|bundles]?</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>
            <numerusform>Kam ste odložili {n} snop?</numerusform>
            <numerusform>Kam ste odložili {n} snopa?</numerusform>
            <numerusform>Kam ste odložili {n} snope?</numerusform>
            <numerusform>Kam ste odložili {n} snopov?</numerusform>
        </translation>
    </message>
    <message>
        <source>I moved them off</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Preložil sem jih</translation>
    </message>
    <message>
        <source>It lay in the place of {tag}</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Ležal je na mestu snopa {tag}</translation>
    </message>
    <message>
        <source>The two are swapped on record, and its move is recorded</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>V evidenci se zamenjata, njegov premik se zabeleži</translation>
    </message>
    <message>
        <source>I moved {tag}</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Premaknil sem {tag}</translation>
    </message>
    <message>
        <source>What became of the bundles on top of {tag}?</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Kaj je s snopi, ki so ležali na snopu {tag}?</translation>
    </message>
    <message>
        <source>No bundle has this tag.</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Noben snop nima te oznake.</translation>
    </message>
    <message>
        <source>Perhaps {tag}</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Morda {tag}</translation>
    </message>
    <message>
        <source>Came in</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Prejeto</translation>
    </message>
    <message>
        <source>Ended with</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Končano z</translation>
    </message>
    <message>
        <source>Our prefix</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Naša predpona</translation>
    </message>
    <message>
        <source>Our suffix</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Naša pripona</translation>
    </message>
    <message>
        <source>Remember this prefix and suffix</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Zapomni si to predpono in pripono</translation>
    </message>
    <message>
        <source>Forget our prefix and suffix</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Pozabi našo predpono in pripono</translation>
    </message>
    <message>
        <source>Scan the tag of any bundle in the yard. Nothing is recorded.</source>
        <extracomment>ssbgui/ui/advise/pages/scans.py</extracomment>
        <translation>Skenirajte kateri koli snop v skladišču. Nič se ne zabeleži.</translation>
    </message>
    <message>
        <source>Open a shift</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Odpri izmeno</translation>
    </message>
    <message>
        <source>Name the wanted bundles, and this screen gives the moves that fetch them.</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Navedite iskane snope in zaslon vam pokaže premike do njih.</translation>
    </message>
    <message>
        <source>No shift has been started.</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Nobena izmena še ni začeta.</translation>
    </message>
    <message>
        <source>Carry on from the old shift</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Nadaljuj s staro izmeno</translation>
    </message>
    <message>
        <source>The last shift can&apos;t be opened.</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Zadnje izmene ni mogoče odpreti.</translation>
    </message>
    <message>
        <source>Next shift</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Naslednja izmena</translation>
    </message>
    <message>
        <source>Carry on from the yard as it stands</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Nadaljuj s sedanjim stanjem skladišča</translation>
    </message>
    <message>
        <source>Show in the other modes</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Pokaži v drugih načinih</translation>
    </message>
    <message>
        <source>The shift stays as it is</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Izmena ostane, kot je</translation>
    </message>
    <message>
        <source>Strategy</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Strategija</translation>
    </message>
    <message>
        <source>Which strategy advises?</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Katera strategija naj svetuje?</translation>
    </message>
    <message>
        <source>The new shift will not have the last one&apos;s stock, trucks or exchange folder.</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Nova izmena ne bo imela zaloge, tovornjakov in mape za izmenjavo prejšnje.</translation>
    </message>
    <message>
        <source>Start a shift</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Začni izmeno</translation>
    </message>
    <message>
        <source>Try the example plant</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Preizkusi vzorčni obrat</translation>
    </message>
    <message>
        <source>With doors and trucks</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Z vrati in tovornjaki</translation>
    </message>
    <message>
        <source>Lay out a new hall</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Ustvari novo halo</translation>
    </message>
    <message>
        <source>No file is needed</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Datoteka ni potrebna</translation>
    </message>
    <message>
        <source>How many rows of stacks has the hall?</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Koliko vrst skladov ima hala?</translation>
    </message>
    <message>
        <source>How many stacks stand in a row?</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Koliko skladov je v eni vrsti?</translation>
    </message>
    <message>
        <source>How many tiers high may a stack be?</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Koliko plasti sme imeti sklad?</translation>
    </message>
    <message>
        <source>How many bundles lie side by side?</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Koliko snopov leži drug ob drugem?</translation>
    </message>
    <message>
        <source>Stacks {first} to {last}</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Skladi od {first} do {last}</translation>
    </message>
    <message>
        <source>Set its doors, distances and names in the editor first. Then come back to Advise.</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Najprej v »Urejanju« določite vrata, razdalje in imena. Nato se vrnite v »Svetovanje«.</translation>
    </message>
    <message>
        <source>Open the editor</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Odpri urejanje</translation>
    </message>
    <message>
        <source>With one truck bay at the left</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Z enim nakladiščem na levi</translation>
    </message>
    <message>
        <source>{name} is not saved. Replace it?</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Skladišče {name} ni shranjeno. Ga želite zamenjati?</translation>
    </message>
    <message>
        <source>Replace</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Zamenjaj</translation>
    </message>
    <message>
        <source>New yard</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Novo skladišče</translation>
    </message>
    <message numerus="yes">
        <source>{name}: {n} [bundle|bundles]</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>
            <numerusform>{name}: {n} snop</numerusform>
            <numerusform>{name}: {n} snopa</numerusform>
            <numerusform>{name}: {n} snopi</numerusform>
            <numerusform>{name}: {n} snopov</numerusform>
        </translation>
    </message>
    <message>
        <source>Shifts</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Izmene</translation>
    </message>
    <message>
        <source>From a file</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Iz datoteke</translation>
    </message>
    <message>
        <source>{old} was handed over. The work goes on in {name}.</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Izmena {old} je bila predana. Delo se nadaljuje v izmeni {name}.</translation>
    </message>
    <message>
        <source>Whatever was moved since then is not in it. Check the stock before you trust its advice.</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Česar koli, kar je bilo premaknjeno pozneje, v njej ni. Preden zaupate nasvetom, preverite zalogo.</translation>
    </message>
    <message>
        <source>Yes, carry on</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Da, nadaljuj</translation>
    </message>
    <message>
        <source>Carry on from the old shift?</source>
        <extracomment>ssbgui/ui/advise/pages/shift_pages.py</extracomment>
        <translation>Želite nadaljevati s staro izmeno?</translation>
    </message>
    <message>
        <source>It lay here</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Tu je ležal</translation>
    </message>
    <message>
        <source>full</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>poln</translation>
    </message>
    <message>
        <source>Closed: reopen it</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Zaprt: odpri ga</translation>
    </message>
    <message>
        <source>Open: close it</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Odprt: zapri ga</translation>
    </message>
    <message>
        <source>Which stack is closed or reopened?</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Kateri sklad želite zapreti ali odpreti?</translation>
    </message>
    <message>
        <source>Was that {tag}? Tap its slot.</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Je bil to {tag}? Tapnite njegovo mesto.</translation>
    </message>
    <message>
        <source>{other} is not on record. First say what became of {tag}.</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Snopa {other} ni v evidenci. Najprej povejte, kaj je s snopom {tag}.</translation>
    </message>
    <message>
        <source>Another stack</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Drug sklad</translation>
    </message>
    <message>
        <source>Or scan the bundle that lies in its place.</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Ali skenirajte snop, ki leži na njegovem mestu.</translation>
    </message>
    <message>
        <source>The screen has it here</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Zaslon ga kaže tu</translation>
    </message>
    <message>
        <source>In which stack is {tag} really?</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>V katerem skladu je {tag} v resnici?</translation>
    </message>
    <message>
        <source>Choose a place yourself</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Mesto izberite sami</translation>
    </message>
    <message>
        <source>Put off the truck</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Tovornjak pozneje</translation>
    </message>
    <message>
        <source>Clear a place on the floor</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Naredite prostor na tleh</translation>
    </message>
    <message>
        <source>Reopen a stack</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Odpri sklad</translation>
    </message>
    <message>
        <source>Dead end: lift nothing yet.</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Slepa ulica: še ne dvigujte.</translation>
    </message>
    <message>
        <source>Cancel {tag}</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Prekliči {tag}</translation>
    </message>
    <message>
        <source>Empty</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Prazno</translation>
    </message>
    <message>
        <source>Where in stack {stack} is {tag}? Two bundles can swap places.</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Kje v skladu {stack} je {tag}? Dva snopa lahko zamenjata mesti.</translation>
    </message>
    <message>
        <source>Tap the stack, or press ↓ and F9.</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Tapnite sklad ali pritisnite ↓ in F9.</translation>
    </message>
    <message>
        <source>There is no stack {stack}.</source>
        <extracomment>ssbgui/ui/advise/pages/stack_pages.py</extracomment>
        <translation>Sklada {stack} ni.</translation>
    </message>
    <message>
        <source>Check one stack</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Preveri en sklad</translation>
    </message>
    <message>
        <source>Details of bundles</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Podatki o snopih</translation>
    </message>
    <message>
        <source>Material, due date, mass</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Material, rok, masa</translation>
    </message>
    <message>
        <source>Put a label on each stack, and count the hall. If it is empty, press Arrival.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Na vsak sklad dajte nalepko in preštejte halo. Če je prazna, pritisnite Prevzem.</translation>
    </message>
    <message>
        <source>No bundle is on record.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>V evidenci ni nobenega snopa.</translation>
    </message>
    <message>
        <source>Stacks, doors, bundles</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Skladi, vrata, snopi</translation>
    </message>
    <message>
        <source>Scan every stack</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Skeniraj vse sklade</translation>
    </message>
    <message>
        <source>Count the hall</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Preštej halo</translation>
    </message>
    <message>
        <source>differs</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>odstopa</translation>
    </message>
    <message>
        <source>Scan the label of a stack, or tap it.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Skenirajte nalepko sklada ali ga tapnite.</translation>
    </message>
    <message>
        <source>Every stack is counted.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Vsi skladi so prešteti.</translation>
    </message>
    <message>
        <source>{done} of {all} done. Scan the next stack&apos;s label.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Prešteto: {done} od {all}. Skenirajte nalepko naslednjega sklada.</translation>
    </message>
    <message>
        <source>Result</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Rezultat</translation>
    </message>
    <message>
        <source>Finding</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Ugotovitev</translation>
    </message>
    <message>
        <source>End the stocktake</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Končaj inventuro</translation>
    </message>
    <message>
        <source>Carry on</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Nadaljuj</translation>
    </message>
    <message>
        <source>Unexpected</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Nepričakovan</translation>
    </message>
    <message>
        <source>Not counted</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Ni prešteto</translation>
    </message>
    <message>
        <source>Count it</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Preštej ga</translation>
    </message>
    <message>
        <source>What lies where is a guess. Scan the stack&apos;s label, then its bundles from the bottom up.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Kaj leži kje, je le ocena. Skenirajte nalepko sklada, nato njegove snope od spodaj navzgor.</translation>
    </message>
    <message>
        <source>First scan the label of stack {stack}.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Najprej skenirajte nalepko sklada {stack}.</translation>
    </message>
    <message>
        <source>Check stack {stack} before the next move.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Pred naslednjim premikom preverite sklad {stack}.</translation>
    </message>
    <message>
        <source>On record</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>V evidenci</translation>
    </message>
    <message>
        <source>It is as on record</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Je kot v evidenci</translation>
    </message>
    <message>
        <source>It is empty</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Prazen je</translation>
    </message>
    <message>
        <source>Scanned</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Skenirano</translation>
    </message>
    <message>
        <source>Break off</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Prekini</translation>
    </message>
    <message>
        <source>Stack {stack} is full.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Sklad {stack} je poln.</translation>
    </message>
    <message>
        <source>Stack {stack}: scan {place}</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Sklad {stack}, skenirajte: {place}</translation>
    </message>
    <message>
        <source>Stack done</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Sklad preštet</translation>
    </message>
    <message>
        <source>After the last bundle, scan this stack&apos;s label again, or the next one&apos;s.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Po zadnjem snopu znova skenirajte nalepko tega sklada ali pa naslednjega.</translation>
    </message>
    <message>
        <source>Unexpected: {tag} is not on record.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Nepričakovano: snopa {tag} ni v evidenci.</translation>
    </message>
    <message>
        <source>Unexpected: the record has {tag} in stack {stack}.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Nepričakovano: snop {tag} je po evidenci v skladu {stack}.</translation>
    </message>
    <message>
        <source>{tag} was missing.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Snop {tag} je manjkal.</translation>
    </message>
    <message>
        <source>They are not here</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Ni jih tu</translation>
    </message>
    <message>
        <source>Or scan the label again</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Ali znova skenirajte nalepko</translation>
    </message>
    <message>
        <source>Not scanned: {tags}.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Ni skenirano: {tags}.</translation>
    </message>
    <message>
        <source>Are these missing?</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Ali ti snopi manjkajo?</translation>
    </message>
    <message>
        <source>Scan on</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>Skeniraj naprej</translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle was|bundles were] not scanned.</source>
        <extracomment>ssbgui/ui/advise/pages/stocktake_pages.py</extracomment>
        <translation>
            <numerusform>{n} snop ni bil skeniran.</numerusform>
            <numerusform>{n} snopa nista bila skenirana.</numerusform>
            <numerusform>{n} snopi niso bili skenirani.</numerusform>
            <numerusform>{n} snopov ni bilo skeniranih.</numerusform>
        </translation>
    </message>
    <message>
        <source>Plate</source>
        <extracomment>ssbgui/ui/advise/pages/truck_form.py</extracomment>
        <translation>Registracija</translation>
    </message>
    <message>
        <source>Which plate?</source>
        <extracomment>ssbgui/ui/advise/pages/truck_form.py</extracomment>
        <translation>Katera registrska številka?</translation>
    </message>
    <message>
        <source>When does it come?</source>
        <extracomment>ssbgui/ui/advise/pages/truck_form.py</extracomment>
        <translation>Kdaj pride?</translation>
    </message>
    <message>
        <source>Add the truck</source>
        <extracomment>ssbgui/ui/advise/pages/truck_form.py</extracomment>
        <translation>Dodaj tovornjak</translation>
    </message>
    <message>
        <source>How many bundles of {material}? Or type the tonnes, as 5 t.</source>
        <extracomment>ssbgui/ui/advise/pages/truck_form.py</extracomment>
        <translation>Koliko snopov materiala {material}? Ali vpišite tone, npr. 5 t.</translation>
    </message>
    <message numerus="yes">
        <source>{n} in stock</source>
        <extracomment>ssbgui/ui/advise/pages/truck_form.py</extracomment>
        <translation>
            <numerusform>{n} na zalogi</numerusform>
            <numerusform>{n} na zalogi</numerusform>
            <numerusform>{n} na zalogi</numerusform>
            <numerusform>{n} na zalogi</numerusform>
        </translation>
    </message>
    <message>
        <source>Which line is taken off?</source>
        <extracomment>ssbgui/ui/advise/pages/truck_form.py</extracomment>
        <translation>Katero postavko želite odstraniti?</translation>
    </message>
    <message>
        <source>Load</source>
        <extracomment>ssbgui/ui/advise/pages/truck_form.py</extracomment>
        <translation>Tovor</translation>
    </message>
    <message numerus="yes">
        <source>{n} [line|lines]</source>
        <extracomment>ssbgui/ui/advise/pages/truck_form.py</extracomment>
        <translation>
            <numerusform>{n} postavka</numerusform>
            <numerusform>{n} postavki</numerusform>
            <numerusform>{n} postavke</numerusform>
            <numerusform>{n} postavk</numerusform>
        </translation>
    </message>
    <message>
        <source>Scan or tap its bundles, or tap a material.</source>
        <extracomment>ssbgui/ui/advise/pages/truck_form.py</extracomment>
        <translation>Skenirajte ali tapnite njegove snope ali pa tapnite material.</translation>
    </message>
    <message>
        <source>Take a line off</source>
        <extracomment>ssbgui/ui/advise/pages/truck_form.py</extracomment>
        <translation>Odstrani postavko</translation>
    </message>
    <message>
        <source>Scan the label of its door, or press Start loading.</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Skenirajte nalepko njegovih vrat ali pritisnite Začni nakladati.</translation>
    </message>
    <message numerus="yes">
        <source>The last truck, {name}, has left with {n} [bundle|bundles].</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>
            <numerusform>Prejšnji tovornjak, {name}, je odpeljal {n} snop.</numerusform>
            <numerusform>Prejšnji tovornjak, {name}, je odpeljal {n} snopa.</numerusform>
            <numerusform>Prejšnji tovornjak, {name}, je odpeljal {n} snope.</numerusform>
            <numerusform>Prejšnji tovornjak, {name}, je odpeljal {n} snopov.</numerusform>
        </translation>
    </message>
    <message>
        <source>Put off</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Pozneje</translation>
    </message>
    <message>
        <source>It is not here yet</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Ni ga še</translation>
    </message>
    <message>
        <source>Another truck</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Drug tovornjak</translation>
    </message>
    <message>
        <source>Loading list</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Nakladalni list</translation>
    </message>
    <message>
        <source>Start loading</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Začni nakladati</translation>
    </message>
    <message>
        <source>Is this truck in the bay?</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Je ta tovornjak na nakladišču?</translation>
    </message>
    <message>
        <source>New truck. Is it in the bay?</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Nov tovornjak. Je na nakladišču?</translation>
    </message>
    <message>
        <source>Send off {truck}</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>{truck} naj odpelje</translation>
    </message>
    <message>
        <source>{truck} has {progress}: {why}.</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>{truck} ima {progress}: {why}.</translation>
    </message>
    <message>
        <source>Load this one now</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Naloži tega zdaj</translation>
    </message>
    <message>
        <source>Send it off</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Naj odpelje</translation>
    </message>
    <message>
        <source>Change</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Razlika</translation>
    </message>
    <message>
        <source>{truck} leaves with {progress} bundles. The rest of its load is cancelled.</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>{truck} odpelje, naloženih snopov: {progress}. Preostanek tovora se prekliče.</translation>
    </message>
    <message>
        <source>Send this truck off?</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Naj ta tovornjak odpelje?</translation>
    </message>
    <message>
        <source>Loading list: {truck}</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Nakladalni list: {truck}</translation>
    </message>
    <message>
        <source>On board: {progress}</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Naloženo: {progress}</translation>
    </message>
    <message>
        <source>not in the yard</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>ni v skladišču</translation>
    </message>
    <message>
        <source>on board</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>naložen</translation>
    </message>
    <message>
        <source>on board, but not ordered</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>naložen, a ni naročen</translation>
    </message>
    <message>
        <source>{where}, or another that matches</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>{where} ali drug ustrezen snop</translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle is|bundles are] still to leave.</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>
            <numerusform>Odpremiti je treba še {n} snop.</numerusform>
            <numerusform>Odpremiti je treba še {n} snopa.</numerusform>
            <numerusform>Odpremiti je treba še {n} snope.</numerusform>
            <numerusform>Odpremiti je treba še {n} snopov.</numerusform>
        </translation>
    </message>
    <message>
        <source>Paste</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Prilepi</translation>
    </message>
    <message>
        <source>Its trucks are added</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Tovornjaki se dodajo</translation>
    </message>
    <message>
        <source>One by one, on no truck</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Posamič, brez tovornjaka</translation>
    </message>
    <message>
        <source>Cancel an order</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Prekliči naročilo</translation>
    </message>
    <message>
        <source>Cancel all orders</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Prekliči vsa naročila</translation>
    </message>
    <message numerus="yes">
        <source>{n} [load is|loads are] taken off the truck board. No bundle is moved.</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>
            <numerusform>S table tovornjakov se odstrani {n} tovor. Noben snop se ne premakne.</numerusform>
            <numerusform>S table tovornjakov se odstranita {n} tovora. Noben snop se ne premakne.</numerusform>
            <numerusform>S table tovornjakov se odstranijo {n} tovori. Noben snop se ne premakne.</numerusform>
            <numerusform>S table tovornjakov se odstrani {n} tovorov. Noben snop se ne premakne.</numerusform>
        </translation>
    </message>
    <message>
        <source>Yes, cancel them all</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Da, prekliči vsa</translation>
    </message>
    <message>
        <source>Cancel all orders?</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Želite preklicati vsa naročila?</translation>
    </message>
    <message>
        <source>The trucks wait for the unknown bundles</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Tovornjaki počakajo na neznane snope</translation>
    </message>
    <message>
        <source>Add what was found</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Dodaj najdene</translation>
    </message>
    <message>
        <source>Add all of it</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Dodaj vse</translation>
    </message>
    <message>
        <source>Add nothing</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Ne dodaj ničesar</translation>
    </message>
    <message>
        <source>Check the pick list</source>
        <extracomment>ssbgui/ui/advise/pages/truck_pages.py</extracomment>
        <translation>Preverite odpremni seznam</translation>
    </message>
    <message>
        <source>Scan or type a tag</source>
        <extracomment>ssbgui/ui/advise/widgets/entry.py</extracomment>
        <translation>Skenirajte ali vpišite oznako</translation>
    </message>
    <message>
        <source>Scan or type</source>
        <extracomment>ssbgui/ui/advise/widgets/entry.py</extracomment>
        <translation>Skeniraj ali vpiši</translation>
    </message>
    <message>
        <source>LIFT</source>
        <extracomment>ssbgui/ui/advise/widgets/instruction.py</extracomment>
        <translation>DVIGNI</translation>
    </message>
    <message>
        <source>PUT ON</source>
        <extracomment>ssbgui/ui/advise/widgets/instruction.py</extracomment>
        <translation>ODLOŽI NA</translation>
    </message>
    <message>
        <source>Working out the best move…</source>
        <extracomment>ssbgui/ui/advise/widgets/instruction.py</extracomment>
        <translation>Iskanje najboljšega premika…</translation>
    </message>
    <message>
        <source>to {door}</source>
        <extracomment>ssbgui/ui/advise/widgets/instruction.py</extracomment>
        <translation>cilj: {door}</translation>
    </message>
    <message>
        <source>in the truck bay</source>
        <extracomment>ssbgui/ui/advise/widgets/instruction.py</extracomment>
        <translation>na nakladišču</translation>
    </message>
    <message>
        <source>NOW</source>
        <extracomment>ssbgui/ui/advise/widgets/steps.py</extracomment>
        <translation>ZDAJ</translation>
    </message>
    <message>
        <source>then</source>
        <extracomment>ssbgui/ui/advise/widgets/steps.py</extracomment>
        <translation>nato</translation>
    </message>
    <message>
        <source>Up</source>
        <extracomment>ssbgui/ui/advise/widgets/table_view.py</extracomment>
        <translation>Gor</translation>
    </message>
    <message>
        <source>Down</source>
        <extracomment>ssbgui/ui/advise/widgets/table_view.py</extracomment>
        <translation>Dol</translation>
    </message>
    <message>
        <source>Backspace</source>
        <extracomment>ssbgui/ui/advise/widgets/tiles.py</extracomment>
        <translation>Vračalka</translation>
    </message>
    <message>
        <source>Clear</source>
        <extracomment>ssbgui/ui/advise/widgets/tiles.py</extracomment>
        <translation>Počisti</translation>
    </message>
    <message>
        <source>Space</source>
        <extracomment>ssbgui/ui/advise/widgets/tiles.py</extracomment>
        <translation>Presledek</translation>
    </message>
    <message>
        <source>Page {page} of {pages}</source>
        <extracomment>ssbgui/ui/advise/widgets/tiles.py</extracomment>
        <translation>Stran {page} od {pages}</translation>
    </message>
    <message>
        <source>There are none.</source>
        <extracomment>ssbgui/ui/advise/widgets/tiles.py</extracomment>
        <translation>Seznam je prazen.</translation>
    </message>
    <message>
        <source>Nothing matches “{text}”.</source>
        <extracomment>ssbgui/ui/advise/widgets/tiles.py</extracomment>
        <translation>Za »{text}« ni zadetkov.</translation>
    </message>
    <message>
        <source>Crane hours by week</source>
        <extracomment>ssbgui/ui/advise/widgets/week_chart.py</extracomment>
        <translation>Ure žerjava po tednih</translation>
    </message>
    <message>
        <source>{share}% followed</source>
        <extracomment>ssbgui/ui/advise/widgets/week_chart.py</extracomment>
        <translation>{share}% upoštevanih</translation>
    </message>
    <message>
        <source>tier {tier}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>plast {tier}</translation>
    </message>
    <message>
        <source>left</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>levo</translation>
    </message>
    <message>
        <source>right</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>desno</translation>
    </message>
    <message>
        <source>middle</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>sredina</translation>
    </message>
    <message>
        <source>slot {slot}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>mesto {slot}</translation>
    </message>
    <message>
        <source>tier {tier}, {slot}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>plast {tier}, {slot}</translation>
    </message>
    <message>
        <source>stack {stack}, {place}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>sklad {stack}, {place}</translation>
    </message>
    <message numerus="yes">
        <source>stack {stack}, under {n} [bundle|bundles]</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>
            <numerusform>sklad {stack}, pod {n} snopom</numerusform>
            <numerusform>sklad {stack}, pod {n} snopoma</numerusform>
            <numerusform>sklad {stack}, pod {n} snopi</numerusform>
            <numerusform>sklad {stack}, pod {n} snopi</numerusform>
        </translation>
    </message>
    <message>
        <source>stack {stack}, on top</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>sklad {stack}, na vrhu</translation>
    </message>
    <message numerus="yes">
        <source>Wanted: {tag} in stack {stack}, under {n} [bundle|bundles]</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>
            <numerusform>Iskani snop: {tag}, sklad {stack}, pod {n} snopom</numerusform>
            <numerusform>Iskani snop: {tag}, sklad {stack}, pod {n} snopoma</numerusform>
            <numerusform>Iskani snop: {tag}, sklad {stack}, pod {n} snopi</numerusform>
            <numerusform>Iskani snop: {tag}, sklad {stack}, pod {n} snopi</numerusform>
        </translation>
    </message>
    <message>
        <source>The wanted bundle lies free.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Iskani snop je prost.</translation>
    </message>
    <message>
        <source>due {day}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>rok {day}</translation>
    </message>
    <message>
        <source>on hold</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>zadržan</translation>
    </message>
    <message>
        <source>order {order}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>zap. št. {order}</translation>
    </message>
    <message>
        <source>unconfirmed</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>nepotrjeno</translation>
    </message>
    <message>
        <source>{loaded} of {all} t</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>{loaded} od {all} t</translation>
    </message>
    <message>
        <source>left at {time}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>odpeljal ob {time}</translation>
    </message>
    <message>
        <source>about {time} left</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>še približno {time}</translation>
    </message>
    <message>
        <source>about {time}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>približno {time}</translation>
    </message>
    <message>
        <source>from truck {name}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>s tovornjaka {name}</translation>
    </message>
    <message>
        <source>from the truck</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>s tovornjaka</translation>
    </message>
    <message>
        <source>from {door}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>izvor: {door}</translation>
    </message>
    <message>
        <source>from production</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>iz proizvodnje</translation>
    </message>
    <message>
        <source>Production</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Proizvodnja</translation>
    </message>
    <message numerus="yes">
        <source>{n} [step|steps]</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>
            <numerusform>{n} korak</numerusform>
            <numerusform>{n} koraka</numerusform>
            <numerusform>{n} koraki</numerusform>
            <numerusform>{n} korakov</numerusform>
        </translation>
    </message>
    <message>
        <source>Done. {move}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Opravljeno. {move}</translation>
    </message>
    <message>
        <source>✗ Truck {name} has not ordered {tag}. Put it back, and press Undo.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>✗ Tovornjak {name} ni naročil snopa {tag}. Vrnite ga in pritisnite Razveljavi.</translation>
    </message>
    <message>
        <source>✗ Truck {name} is at {door}. If {tag} is on another, take it off and press Undo.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>✗ Tovornjak {name} je pri vratih {door}. Če je {tag} na drugem, ga razložite in pritisnite Razveljavi.</translation>
    </message>
    <message>
        <source>Truck {name} is complete.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Tovornjak {name} je naložen.</translation>
    </message>
    <message>
        <source>{tag} has gone onto truck {name} already.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>{tag} je že naložen na tovornjak {name}.</translation>
    </message>
    <message>
        <source>{tag} has gone onto a truck already.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>{tag} je že naložen na tovornjak.</translation>
    </message>
    <message>
        <source>No stack or door of this hall has the label {label}.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Nalepke {label} nima noben sklad in nobena vrata v tej hali.</translation>
    </message>
    <message>
        <source>That is the label of {place}. First scan the bundle.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>To je nalepka mesta »{place}«. Najprej skenirajte snop.</translation>
    </message>
    <message>
        <source>✓ The right bundle. When it is down, scan that place or press Done.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>✓ Pravi snop. Ko je odložen, skenirajte mesto ali pritisnite Opravljeno.</translation>
    </message>
    <message>
        <source>The scanner sent {text}. Is this {tag}?</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Čitalnik je poslal {text}. Je to {tag}?</translation>
    </message>
    <message>
        <source>Yes, {tag}</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Da, {tag}</translation>
    </message>
    <message>
        <source>“{text}” is not a whole tag. Tap a match, or press ↓ and Enter.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>»{text}« ni cela oznaka. Tapnite zadetek ali pritisnite ↓ in Enter.</translation>
    </message>
    <message>
        <source>This is advice. It controls no crane, and the site&apos;s safety rules come first.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>To je le nasvet. Program ne upravlja žerjava. Varnostna pravila obrata imajo prednost.</translation>
    </message>
    <message>
        <source>When a new truck is named, see that it is in the bay, and press Start loading (F9).</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Ko zaslon navede nov tovornjak, preverite, ali je na nakladišču, in pritisnite »Začni nakladati« (F9).</translation>
    </message>
    <message>
        <source>Make the move that is shown, and press Done (F9). Shift+F9 confirms the whole step.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Opravite prikazani premik in pritisnite Opravljeno (F9). Shift+F9 potrdi cel korak.</translation>
    </message>
    <message>
        <source>Or scan the bundle, and then the label of the stack or door where you put it.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Ali pa skenirajte snop in nato nalepko sklada ali vrat, kamor ste ga odložili.</translation>
    </message>
    <message>
        <source>If you are ahead of the screen, scan the bundle that you have got to.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Če zaslon zaostaja za vami, skenirajte snop, do katerega ste prišli.</translation>
    </message>
    <message>
        <source>If you did something else, press Put elsewhere. The rest is under More.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Če ste naredili kaj drugega, pritisnite Drugam. Ostalo je pod gumbom Več.</translation>
    </message>
    <message>
        <source>If the bundle is not where the screen says, press Not there.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Če snopa ni tam, kjer kaže zaslon, pritisnite Ni ga tam.</translation>
    </message>
    <message>
        <source>In a list, the arrow keys pick a choice and F9 takes it. Escape goes back.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Na seznamu izbirate s puščicami in potrdite s F9. Z Esc greste nazaj.</translation>
    </message>
    <message>
        <source>Each step is saved before it shows as done. After a restart, the shift carries on where it was.</source>
        <extracomment>ssbgui/ui/advise/wording.py</extracomment>
        <translation>Vsak korak se shrani, preden je prikazan kot opravljen. Po ponovnem zagonu se izmena nadaljuje, kjer je ostala.</translation>
    </message>
    <message>
        <source>Does the choice of stack matter, and by how much?</source>
        <extracomment>ssbgui/ui/compare/captions.py</extracomment>
        <translation>Ali je izbira sklada pomembna in koliko?</translation>
    </message>
    <message numerus="yes">
        <source>{n} [run|runs] on random yards</source>
        <extracomment>ssbgui/ui/compare/captions.py</extracomment>
        <translation>
            <numerusform>{n} poskus na naključnih skladiščih</numerusform>
            <numerusform>{n} poskusa na naključnih skladiščih</numerusform>
            <numerusform>{n} poskusi na naključnih skladiščih</numerusform>
            <numerusform>{n} poskusov na naključnih skladiščih</numerusform>
        </translation>
    </message>
    <message>
        <source>Run a study to see: it plays every strategy on the same random yards.</source>
        <extracomment>ssbgui/ui/compare/captions.py</extracomment>
        <translation>Zaženite študijo: vse strategije preizkusi na istih naključnih skladiščih.</translation>
    </message>
    <message numerus="yes">
        <source>Incomplete: {done} of {all} [run|runs].</source>
        <extracomment>ssbgui/ui/compare/captions.py</extracomment>
        <translation>
            <numerusform>Nedokončano: {done} od {all} poskusa.</numerusform>
            <numerusform>Nedokončano: {done} od {all} poskusov.</numerusform>
            <numerusform>Nedokončano: {done} od {all} poskusov.</numerusform>
            <numerusform>Nedokončano: {done} od {all} poskusov.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} random [yard|yards] of each kind, the same for every strategy. Stacks of {tiers} × {width}. Random number: {seed}.</source>
        <extracomment>ssbgui/ui/compare/captions.py</extracomment>
        <translation>
            <numerusform>{n} naključno skladišče vsake vrste, enako za vse strategije. Skladi {tiers} × {width}. Naključno število: {seed}.</numerusform>
            <numerusform>{n} naključni skladišči vsake vrste, enako za vse strategije. Skladi {tiers} × {width}. Naključno število: {seed}.</numerusform>
            <numerusform>{n} naključna skladišča vsake vrste, enako za vse strategije. Skladi {tiers} × {width}. Naključno število: {seed}.</numerusform>
            <numerusform>{n} naključnih skladišč vsake vrste, enako za vse strategije. Skladi {tiers} × {width}. Naključno število: {seed}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A new bundle arrives after each of {n} [dispatch|dispatches].</source>
        <extracomment>ssbgui/ui/compare/captions.py</extracomment>
        <translation>
            <numerusform>Po vsaki odpremi (skupaj {n}) pride nov snop.</numerusform>
            <numerusform>Po vsaki odpremi (skupaj {n}) pride nov snop.</numerusform>
            <numerusform>Po vsaki odpremi (skupaj {n}) pride nov snop.</numerusform>
            <numerusform>Po vsaki odpremi (skupaj {n}) pride nov snop.</numerusform>
        </translation>
    </message>
    <message>
        <source>Search has {seconds} s for each yard.</source>
        <extracomment>ssbgui/ui/compare/captions.py</extracomment>
        <translation>Iskanje ima {seconds} s za vsako skladišče.</translation>
    </message>
    <message>
        <source>The crane has the plant&apos;s own speeds.</source>
        <extracomment>ssbgui/ui/compare/captions.py</extracomment>
        <translation>Žerjav ima hitrosti iz obrata.</translation>
    </message>
    <message>
        <source>Compare</source>
        <extracomment>ssbgui/ui/compare/compare.py</extracomment>
        <translation>Primerjava</translation>
    </message>
    <message>
        <source>Race</source>
        <extracomment>ssbgui/ui/compare/compare.py</extracomment>
        <translation>Tekma</translation>
    </message>
    <message>
        <source>Study</source>
        <extracomment>ssbgui/ui/compare/compare.py</extracomment>
        <translation>Študija</translation>
    </message>
    <message>
        <source>Replay</source>
        <extracomment>ssbgui/ui/compare/compare.py</extracomment>
        <translation>Ponovitev</translation>
    </message>
    <message>
        <source>Go on to Race, Study or Replay</source>
        <extracomment>ssbgui/ui/compare/compare.py</extracomment>
        <translation>Naprej na Tekmo, Študijo ali Ponovitev</translation>
    </message>
    <message>
        <source>Race plays the open yard under two strategies. They keep in step: whichever gets a bundle out first waits for the other. One yard can go either way, so run it on many before you conclude.</source>
        <extracomment>ssbgui/ui/compare/compare.py</extracomment>
        <translation>Tekma odigra odprto skladišče z dvema strategijama. Gresta vštric: tista, ki snop odpremi prva, počaka drugo. V enem skladišču lahko zmaga katerakoli, zato ju pred sklepom preizkusite na mnogih.</translation>
    </message>
    <message>
        <source>Study plays every strategy on the same random yards. Runs that meet a dead end are counted, and are in no average. Click a point to race one of its yards, and again for the next.</source>
        <extracomment>ssbgui/ui/compare/compare.py</extracomment>
        <translation>Študija preizkusi vse strategije na istih naključnih skladiščih. Poskusi, ki obtičijo v slepi ulici, se preštejejo, a niso v povprečjih. Kliknite točko za tekmo v enem od njenih skladišč in še enkrat za naslednje.</translation>
    </message>
    <message>
        <source>Replay works through a plant&apos;s own goods in and out, as operators would and by advice. Choose the stock and the history, or the made-up example plant. Click a day to watch it.</source>
        <extracomment>ssbgui/ui/compare/compare.py</extracomment>
        <translation>Ponovitev odigra prevzeme in odpreme obrata: kot bi delali žerjavisti in po nasvetih. Izberite zalogo in zgodovino ali izmišljeni vzorčni obrat. Za ogled kliknite dan.</translation>
    </message>
    <message>
        <source>A made-up plant</source>
        <extracomment>ssbgui/ui/compare/compare.py</extracomment>
        <translation>Izmišljen obrat</translation>
    </message>
    <message>
        <source>Published Table 1 (Marolt &amp; Lerher 2018)</source>
        <extracomment>ssbgui/ui/compare/drawings.py</extracomment>
        <translation>Objavljena tabela 1 (Marolt &amp; Lerher 2018)</translation>
    </message>
    <message>
        <source>Dead ends</source>
        <extracomment>ssbgui/ui/compare/drawings.py</extracomment>
        <translation>Slepe ulice</translation>
    </message>
    <message numerus="yes">
        <source>{occupancy:g}% full: {n} [bundle|bundles] a stack</source>
        <extracomment>ssbgui/ui/compare/drawings.py</extracomment>
        <translation>
            <numerusform>Zasedenost {occupancy:g}%: {n} snop na sklad</numerusform>
            <numerusform>Zasedenost {occupancy:g}%: {n} snopa na sklad</numerusform>
            <numerusform>Zasedenost {occupancy:g}%: {n} snopi na sklad</numerusform>
            <numerusform>Zasedenost {occupancy:g}%: {n} snopov na sklad</numerusform>
        </translation>
    </message>
    <message>
        <source>Stacks</source>
        <extracomment>ssbgui/ui/compare/drawings.py</extracomment>
        <translation>Skladi</translation>
    </message>
    <message>
        <source>Each further stack:</source>
        <extracomment>ssbgui/ui/compare/drawings.py</extracomment>
        <translation>Vsak dodatni sklad:</translation>
    </message>
    <message>
        <source>Trend</source>
        <extracomment>ssbgui/ui/compare/drawings.py</extracomment>
        <translation>Trend</translation>
    </message>
    <message>
        <source>± 1 standard deviation</source>
        <extracomment>ssbgui/ui/compare/drawings.py</extracomment>
        <translation>± 1 standardni odklon</translation>
    </message>
    <message>
        <source>How many orders are known ahead</source>
        <extracomment>ssbgui/ui/compare/drawings.py</extracomment>
        <translation>Koliko naročil je znanih vnaprej</translation>
    </message>
    <message numerus="yes">
        <source>{share} at {n} [stack|stacks]</source>
        <extracomment>ssbgui/ui/compare/drawings.py</extracomment>
        <translation>
            <numerusform>{share} pri {n} skladu</numerusform>
            <numerusform>{share} pri {n} skladih</numerusform>
            <numerusform>{share} pri {n} skladih</numerusform>
            <numerusform>{share} pri {n} skladih</numerusform>
        </translation>
    </message>
    <message>
        <source>Dead ends: {shares}</source>
        <extracomment>ssbgui/ui/compare/drawings.py</extracomment>
        <translation>Slepe ulice: {shares}</translation>
    </message>
    <message numerus="yes">
        <source>{n} [stack|stacks], {occupancy:g}% full</source>
        <extracomment>ssbgui/ui/compare/drawings.py</extracomment>
        <translation>
            <numerusform>{n} sklad, zasedenost {occupancy:g}%</numerusform>
            <numerusform>{n} sklada, zasedenost {occupancy:g}%</numerusform>
            <numerusform>{n} skladi, zasedenost {occupancy:g}%</numerusform>
            <numerusform>{n} skladov, zasedenost {occupancy:g}%</numerusform>
        </translation>
    </message>
    <message>
        <source>PNG picture</source>
        <extracomment>ssbgui/ui/compare/export.py</extracomment>
        <translation>Slika PNG</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <extracomment>ssbgui/ui/compare/export.py</extracomment>
        <translation>Risba SVG</translation>
    </message>
    <message>
        <source>Save chart…</source>
        <extracomment>ssbgui/ui/compare/export.py</extracomment>
        <translation>Shrani graf…</translation>
    </message>
    <message>
        <source>None</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Brez</translation>
    </message>
    <message>
        <source>For this many dispatches, in a random order, a new bundle arrives after each.</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Toliko odprem v naključnem vrstnem redu; po vsaki pride nov snop.</translation>
    </message>
    <message>
        <source>Such as 8, 2-20 or 4, 8, 16</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Npr. 8, 2-20 ali 4, 8, 16</translation>
    </message>
    <message>
        <source>How full, %</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Zasedenost, %</translation>
    </message>
    <message>
        <source>Such as 33, 50, 67, 83</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Npr. 33, 50, 67, 83</translation>
    </message>
    <message>
        <source>Tiers</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Plasti</translation>
    </message>
    <message>
        <source>Width</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Širina</translation>
    </message>
    <message>
        <source>Yards of each kind</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Skladišč na vrsto</translation>
    </message>
    <message>
        <source>Random number</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Naključno število</translation>
    </message>
    <message>
        <source>The same number gives the same random yards.</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Isto število da ista naključna skladišča.</translation>
    </message>
    <message>
        <source>Compare them all</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Primerjaj vse</translation>
    </message>
    <message>
        <source>Time to search</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Čas iskanja</translation>
    </message>
    <message>
        <source>To compare how far ahead the order is known, give one number of stacks.</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Za primerjavo, koliko vnaprej je znan vrstni red, vpišite samo eno število skladov.</translation>
    </message>
    <message>
        <source>Tiers × width</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Plasti × širina</translation>
    </message>
    <message>
        <source>Strategies</source>
        <extracomment>ssbgui/ui/compare/form.py</extracomment>
        <translation>Strategije</translation>
    </message>
    <message>
        <source>{rate} per dispatch</source>
        <extracomment>ssbgui/ui/compare/lane.py</extracomment>
        <translation>{rate} na odpremo</translation>
    </message>
    <message>
        <source>Planning…</source>
        <extracomment>ssbgui/ui/compare/lane.py</extracomment>
        <translation>Načrtovanje…</translation>
    </message>
    <message>
        <source>Planning was cancelled. Play carries on with it.</source>
        <extracomment>ssbgui/ui/compare/lane.py</extracomment>
        <translation>Načrtovanje je preklicano. Nadaljujete ga z gumbom Predvajaj.</translation>
    </message>
    <message>
        <source>Dead end: {why}</source>
        <extracomment>ssbgui/ui/compare/lane.py</extracomment>
        <translation>Slepa ulica: {why}</translation>
    </message>
    <message>
        <source>Finished in {time} of crane time.</source>
        <extracomment>ssbgui/ui/compare/lane.py</extracomment>
        <translation>Končano. Čas žerjava: {time}.</translation>
    </message>
    <message>
        <source>Waiting for the other crane…</source>
        <extracomment>ssbgui/ui/compare/lane.py</extracomment>
        <translation>Čaka na drugi žerjav…</translation>
    </message>
    <message>
        <source>Minutes per dispatch</source>
        <extracomment>ssbgui/ui/compare/measured_results.py</extracomment>
        <translation>Minute na odpremo</translation>
    </message>
    <message>
        <source>Metres per dispatch</source>
        <extracomment>ssbgui/ui/compare/measured_results.py</extracomment>
        <translation>Metri na odpremo</translation>
    </message>
    <message>
        <source>Crane time, hours</source>
        <extracomment>ssbgui/ui/compare/measured_results.py</extracomment>
        <translation>Čas žerjava, ure</translation>
    </message>
    <message>
        <source>Travel, km</source>
        <extracomment>ssbgui/ui/compare/measured_results.py</extracomment>
        <translation>Pot, km</translation>
    </message>
    <message numerus="yes">
        <source>{strategy}: {n} [stack|stacks], {occupancy:g}% full</source>
        <extracomment>ssbgui/ui/compare/measured_results.py</extracomment>
        <translation>
            <numerusform>{strategy}: {n} sklad, zasedenost {occupancy:g}%</numerusform>
            <numerusform>{strategy}: {n} sklada, zasedenost {occupancy:g}%</numerusform>
            <numerusform>{strategy}: {n} skladi, zasedenost {occupancy:g}%</numerusform>
            <numerusform>{strategy}: {n} skladov, zasedenost {occupancy:g}%</numerusform>
        </translation>
    </message>
    <message>
        <source>Finished runs: {finished}. Dead ends: {stuck}.</source>
        <extracomment>ssbgui/ui/compare/measured_results.py</extracomment>
        <translation>Dokončani poskusi: {finished}. Slepe ulice: {stuck}.</translation>
    </message>
    <message>
        <source>Published: {figure}</source>
        <extracomment>ssbgui/ui/compare/measured_results.py</extracomment>
        <translation>Objavljeno: {figure}</translation>
    </message>
    <message>
        <source>Study chart</source>
        <extracomment>ssbgui/ui/compare/panel.py</extracomment>
        <translation>Graf študije</translation>
    </message>
    <message>
        <source>Click a point to race one of its yards.</source>
        <extracomment>ssbgui/ui/compare/panel.py</extracomment>
        <translation>Kliknite točko za tekmo v enem od njenih skladišč.</translation>
    </message>
    <message>
        <source>Left strategy</source>
        <extracomment>ssbgui/ui/compare/race.py</extracomment>
        <translation>Leva strategija</translation>
    </message>
    <message>
        <source>Right strategy</source>
        <extracomment>ssbgui/ui/compare/race.py</extracomment>
        <translation>Desna strategija</translation>
    </message>
    <message>
        <source>Scene</source>
        <extracomment>ssbgui/ui/compare/race.py</extracomment>
        <translation>Prizor</translation>
    </message>
    <message>
        <source>From above</source>
        <extracomment>ssbgui/ui/compare/race.py</extracomment>
        <translation>Tloris</translation>
    </message>
    <message>
        <source>Board</source>
        <extracomment>ssbgui/ui/compare/race.py</extracomment>
        <translation>Shema</translation>
    </message>
    <message>
        <source>Back to the open yard</source>
        <extracomment>ssbgui/ui/compare/race.py</extracomment>
        <translation>Nazaj na odprto skladišče</translation>
    </message>
    <message>
        <source>Dispatched {done} of {all}</source>
        <extracomment>ssbgui/ui/compare/race.py</extracomment>
        <translation>Odpremljeno: {done} od {all}</translation>
    </message>
    <message>
        <source>Both now have the temporary stack {stack}.</source>
        <extracomment>ssbgui/ui/compare/race.py</extracomment>
        <translation>Obe strategiji imata zdaj začasni sklad {stack}.</translation>
    </message>
    <message>
        <source>Crane time</source>
        <extracomment>ssbgui/ui/compare/race_bars.py</extracomment>
        <translation>Čas žerjava</translation>
    </message>
    <message>
        <source>Travel</source>
        <extracomment>ssbgui/ui/compare/race_bars.py</extracomment>
        <translation>Pot</translation>
    </message>
    <message>
        <source>Reshuffles so far</source>
        <extracomment>ssbgui/ui/compare/race_chart.py</extracomment>
        <translation>Prelaganja doslej</translation>
    </message>
    <message>
        <source>Bundles dispatched</source>
        <extracomment>ssbgui/ui/compare/race_chart.py</extracomment>
        <translation>Odpremljeni snopi</translation>
    </message>
    <message>
        <source>A crane hour</source>
        <extracomment>ssbgui/ui/compare/replay/costs.py</extracomment>
        <translation>Ura žerjava</translation>
    </message>
    <message>
        <source>A truck&apos;s hour of waiting</source>
        <extracomment>ssbgui/ui/compare/replay/costs.py</extracomment>
        <translation>Ura čakanja tovornjaka</translation>
    </message>
    <message>
        <source>Currency</source>
        <extracomment>ssbgui/ui/compare/replay/costs.py</extracomment>
        <translation>Valuta</translation>
    </message>
    <message>
        <source>Advice that is followed</source>
        <extracomment>ssbgui/ui/compare/replay/costs.py</extracomment>
        <translation>Upoštevani nasveti</translation>
    </message>
    <message>
        <source>Without your own costs, the savings are in hours.</source>
        <extracomment>ssbgui/ui/compare/replay/costs.py</extracomment>
        <translation>Brez vaših stroškov so prihranki navedeni v urah.</translation>
    </message>
    <message>
        <source>Our costs</source>
        <extracomment>ssbgui/ui/compare/replay/costs.py</extracomment>
        <translation>Naši stroški</translation>
    </message>
    <message>
        <source>Truck minutes</source>
        <extracomment>ssbgui/ui/compare/replay/day_chart.py</extracomment>
        <translation>Minute tovornjaka</translation>
    </message>
    <message>
        <source>Chart by day</source>
        <extracomment>ssbgui/ui/compare/replay/day_chart.py</extracomment>
        <translation>Graf po dnevih</translation>
    </message>
    <message>
        <source>Back to the figures</source>
        <extracomment>ssbgui/ui/compare/replay/day_view.py</extracomment>
        <translation>Nazaj k številkam</translation>
    </message>
    <message>
        <source>Day</source>
        <extracomment>ssbgui/ui/compare/replay/day_view.py</extracomment>
        <translation>Dan</translation>
    </message>
    <message>
        <source>Move {done} of {all}</source>
        <extracomment>ssbgui/ui/compare/replay/day_view.py</extracomment>
        <translation>Premik {done} od {all}</translation>
    </message>
    <message>
        <source>The day is done.</source>
        <extracomment>ssbgui/ui/compare/replay/day_view.py</extracomment>
        <translation>Dan je končan.</translation>
    </message>
    <message>
        <source>Truck {name}, here since {time}</source>
        <extracomment>ssbgui/ui/compare/replay/day_view.py</extracomment>
        <translation>Tovornjak {name}, tu od {time}</translation>
    </message>
    <message>
        <source>A truck, here since {time}</source>
        <extracomment>ssbgui/ui/compare/replay/day_view.py</extracomment>
        <translation>Tovornjak, tu od {time}</translation>
    </message>
    <message>
        <source>Save a page for the manager…</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Shrani stran za vodjo…</translation>
    </message>
    <message>
        <source>Show which</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Pokaži katere</translation>
    </message>
    <message>
        <source>Trucks known ahead</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Tovornjaki znani prej</translation>
    </message>
    <message>
        <source>How long before a truck comes do we know what it will take?</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Koliko pred prihodom tovornjaka vemo, kaj bo odpeljal?</translation>
    </message>
    <message>
        <source>Tidy between jobs</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Pospravljaj med opravili</translation>
    </message>
    <message>
        <source>An idle crane digs out the next trucks. That counts as crane time.</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Prost žerjav odkoplje snope za naslednje tovornjake. To šteje v čas žerjava.</translation>
    </message>
    <message>
        <source>Progress</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Napredek</translation>
    </message>
    <message>
        <source>Start again</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Začni znova</translation>
    </message>
    <message>
        <source>Trying the changes…</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Preizkušanje sprememb…</translation>
    </message>
    <message>
        <source>Replaying…</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Ponavljanje…</translation>
    </message>
    <message>
        <source>What would this have saved us?</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Koliko bi s tem prihranili?</translation>
    </message>
    <message>
        <source>The crane works through the history as operators would, and by advice.</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Žerjav opravi zgodovino tako, kot bi jo žerjavisti, in po nasvetih.</translation>
    </message>
    <message>
        <source>The replay was stopped.</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Ponovitev je bila ustavljena.</translation>
    </message>
    <message>
        <source>Now press “Our stock…”.</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Zdaj pritisnite »Naša zaloga…«.</translation>
    </message>
    <message>
        <source>Now press “Our history…”.</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Zdaj pritisnite »Naša zgodovina…«.</translation>
    </message>
    <message>
        <source>Page to print</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Stran za tisk</translation>
    </message>
    <message>
        <source>Two exports from the ERP are enough</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Zadoščata dva izvoza iz ERP</translation>
    </message>
    <message>
        <source>The stock</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Zaloga</translation>
    </message>
    <message>
        <source>Each bundle&apos;s tag and stack, today or when the history begins.</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Oznaka in sklad vsakega snopa, danes ali na začetku zgodovine.</translation>
    </message>
    <message>
        <source>The history</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Zgodovina</translation>
    </message>
    <message>
        <source>Some weeks of goods in and goods out: the time, in or out, the tag and the truck.</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Nekaj tednov prevzemov in odprem: čas, smer, oznaka in tovornjak.</translation>
    </message>
    <message>
        <source>Materials, customers and due dates help, and so do earlier weeks to learn from.</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Pomagajo materiali, kupci in roki, pa tudi prejšnji tedni za učenje.</translation>
    </message>
    <message>
        <source>The files stay on this computer.</source>
        <extracomment>ssbgui/ui/compare/replay/page.py</extracomment>
        <translation>Datoteke ostanejo na tem računalniku.</translation>
    </message>
    <message>
        <source>Results</source>
        <extracomment>ssbgui/ui/compare/replay/results.py</extracomment>
        <translation>Rezultati</translation>
    </message>
    <message>
        <source>Measure</source>
        <extracomment>ssbgui/ui/compare/replay/results.py</extracomment>
        <translation>Merilo</translation>
    </message>
    <message>
        <source>Watch a day</source>
        <extracomment>ssbgui/ui/compare/replay/results.py</extracomment>
        <translation>Oglej si dan</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <extracomment>ssbgui/ui/compare/replay/results.py</extracomment>
        <translation>Predpostavke</translation>
    </message>
    <message>
        <source>Day by day</source>
        <extracomment>ssbgui/ui/compare/replay/results.py</extracomment>
        <translation>Po dnevih</translation>
    </message>
    <message>
        <source>A year</source>
        <extracomment>ssbgui/ui/compare/replay/results.py</extracomment>
        <translation>Eno leto</translation>
    </message>
    <message>
        <source>What if</source>
        <extracomment>ssbgui/ui/compare/replay/results.py</extracomment>
        <translation>Kaj če</translation>
    </message>
    <message>
        <source>{first} to {last}:</source>
        <extracomment>ssbgui/ui/compare/replay/sheet.py</extracomment>
        <translation>{first} do {last}:</translation>
    </message>
    <message>
        <source>From {files}.</source>
        <extracomment>ssbgui/ui/compare/replay/sheet.py</extracomment>
        <translation>Vir: {files}.</translation>
    </message>
    <message>
        <source>No costs were given, so the savings are in hours.</source>
        <extracomment>ssbgui/ui/compare/replay/sheet.py</extracomment>
        <translation>Stroški niso vneseni, zato so prihranki navedeni v urah.</translation>
    </message>
    <message>
        <source>A crane hour costs {crane}, and an hour of a waiting truck {truck}. Saved hours are money only if they are put to other use.</source>
        <extracomment>ssbgui/ui/compare/replay/sheet.py</extracomment>
        <translation>Ura žerjava stane {crane}, ura čakanja tovornjaka pa {truck}. Prihranjene ure so denar le, če jih porabite za kaj drugega.</translation>
    </message>
    <message>
        <source>Example plant</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Vzorčni obrat</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Odpri datoteko…</translation>
    </message>
    <message>
        <source>The stock or the hall was edited, and is in no file.</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Zaloga ali hala je bila urejena in ni v nobeni datoteki.</translation>
    </message>
    <message>
        <source>The open yard</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Odprto skladišče</translation>
    </message>
    <message>
        <source>Open a history</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Odpri zgodovino</translation>
    </message>
    <message>
        <source>Goods in and out</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Prevzemi in odpreme</translation>
    </message>
    <message>
        <source>Use the open yard, {name}</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Uporabi odprto skladišče: {name}</translation>
    </message>
    <message>
        <source>{name} is not used. {why}</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Datoteka {name} ni uporabljena. {why}</translation>
    </message>
    <message>
        <source>Stock: {name}</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Zaloga: {name}</translation>
    </message>
    <message>
        <source>Our stock…</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Naša zaloga…</translation>
    </message>
    <message>
        <source>History: {name}</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Zgodovina: {name}</translation>
    </message>
    <message>
        <source>Our history…</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Naša zgodovina…</translation>
    </message>
    <message>
        <source>Where each bundle lies today, or lay when the history begins</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Kje vsak snop leži danes ali je ležal na začetku zgodovine</translation>
    </message>
    <message>
        <source>The ERP&apos;s list of goods in and goods out</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Seznam prevzemov in odprem iz ERP</translation>
    </message>
    <message>
        <source>Past: {name}</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Preteklost: {name}</translation>
    </message>
    <message>
        <source>Our past…</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Naša preteklost…</translation>
    </message>
    <message>
        <source>An earlier history, from which the advice learns</source>
        <extracomment>ssbgui/ui/compare/replay/sources.py</extracomment>
        <translation>Starejša zgodovina, iz katere se svetovanje uči</translation>
    </message>
    <message>
        <source>There may be no saving at all: {verdict}</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Prihranka morda sploh ni: {verdict}</translation>
    </message>
    <message>
        <source>That saves about {amount} a year.</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>To prihrani približno {amount} na leto.</translation>
    </message>
    <message>
        <source>That costs about {amount} more a year.</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>To stane približno {amount} več na leto.</translation>
    </message>
    <message>
        <source>{text} Under other assumptions, the saving is {least} to {most}.</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>{text} Ob drugih predpostavkah je prihranek od {least} do {most}.</translation>
    </message>
    <message>
        <source>A truck waits</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Tovornjak čaka</translation>
    </message>
    <message>
        <source>Where the time went</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Kam je šel čas</translation>
    </message>
    <message>
        <source>The whole day</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Ves dan</translation>
    </message>
    <message>
        <source>It meets a dead end.</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Vodi v slepo ulico.</translation>
    </message>
    <message>
        <source>Saved in a year</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Letni prihranek</translation>
    </message>
    <message>
        <source>Truck hours</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Ure tovornjakov</translation>
    </message>
    <message>
        <source>Money</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Denar</translation>
    </message>
    <message>
        <source>As it is</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Kot je zdaj</translation>
    </message>
    <message>
        <source>Without advice</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Brez nasvetov</translation>
    </message>
    <message>
        <source>With advice</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Z nasveti</translation>
    </message>
    <message>
        <source>saved a year</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>letni prihranek</translation>
    </message>
    <message>
        <source>What the advice has learned: {lines}</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Kaj se je svetovanje naučilo: {lines}</translation>
    </message>
    <message>
        <source>Each change is made alone. The crane&apos;s hours and a truck&apos;s wait are those of the history. Savings are against a skilled operator in the hall as it is. A difference of a few percent may be chance.</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>Vsaka sprememba je preizkušena posebej. Ure žerjava in čakanje tovornjaka veljajo za obdobje zgodovine. Prihranki so glede na izkušenega žerjavista v sedanji hali. Razlika nekaj odstotkov je lahko naključna.</translation>
    </message>
    <message>
        <source>{hours} crane hours</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>{hours} h dela žerjava</translation>
    </message>
    <message>
        <source>Study table</source>
        <extracomment>ssbgui/ui/compare/report.py</extracomment>
        <translation>Tabela študije</translation>
    </message>
    <message numerus="yes">
        <source>Run this on {n} yards</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>
            <numerusform>Preizkusi na {n} skladišču</numerusform>
            <numerusform>Preizkusi na {n} skladiščih</numerusform>
            <numerusform>Preizkusi na {n} skladiščih</numerusform>
            <numerusform>Preizkusi na {n} skladiščih</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a temporary stack</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>Dodaj začasni sklad</translation>
    </message>
    <message>
        <source>Open a pick list or a random yard, or let bundles arrive.</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>Odprite odpremni seznam ali naključno skladišče ali pa vključite prevzeme.</translation>
    </message>
    <message>
        <source>Nothing in this yard is ordered.</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>V tem skladišču ni nič naročeno.</translation>
    </message>
    <message>
        <source>Both cranes fetch the same bundles. Only the choice of stack differs.</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>Oba žerjava odpremljata iste snope. Razlika je le v izbiri sklada.</translation>
    </message>
    <message>
        <source>Which needs less crane time? Press Play.</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>Kdo potrebuje manj časa žerjava? Pritisnite Predvajaj.</translation>
    </message>
    <message>
        <source>Which needs fewer reshuffles? Press Play.</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>Kdo potrebuje manj prelaganj? Pritisnite Predvajaj.</translation>
    </message>
    <message>
        <source>{strategy} has met a dead end.</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>Strategija {strategy} je obtičala v slepi ulici.</translation>
    </message>
    <message>
        <source>Level so far.</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>Zaenkrat izenačeno.</translation>
    </message>
    <message>
        <source>{strategy} leads by {time} of crane time.</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>{strategy} vodi za {time} časa žerjava.</translation>
    </message>
    <message numerus="yes">
        <source>{strategy} leads by {n} [reshuffle|reshuffles], and by {time} of crane time.</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>
            <numerusform>{strategy} vodi za {n} prelaganje in {time} časa žerjava.</numerusform>
            <numerusform>{strategy} vodi za {n} prelaganji in {time} časa žerjava.</numerusform>
            <numerusform>{strategy} vodi za {n} prelaganja in {time} časa žerjava.</numerusform>
            <numerusform>{strategy} vodi za {n} prelaganj in {time} časa žerjava.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{strategy} leads by {n} [reshuffle|reshuffles], but is {time} behind in crane time.</source>
        <extracomment>ssbgui/ui/compare/scoreboard.py</extracomment>
        <translation>
            <numerusform>{strategy} vodi za {n} prelaganje, a porabi {time} več časa žerjava.</numerusform>
            <numerusform>{strategy} vodi za {n} prelaganji, a porabi {time} več časa žerjava.</numerusform>
            <numerusform>{strategy} vodi za {n} prelaganja, a porabi {time} več časa žerjava.</numerusform>
            <numerusform>{strategy} vodi za {n} prelaganj, a porabi {time} več časa žerjava.</numerusform>
        </translation>
    </message>
    <message>
        <source>{unit}: mean ± standard deviation of the finished runs.</source>
        <extracomment>ssbgui/ui/compare/sheets.py</extracomment>
        <translation>{unit}: povprečje ± standardni odklon dokončanih poskusov.</translation>
    </message>
    <message>
        <source>In brackets: the mean in the published Table 1 (Marolt &amp; Lerher 2018).</source>
        <extracomment>ssbgui/ui/compare/sheets.py</extracomment>
        <translation>V oklepaju: povprečje iz objavljene tabele 1 (Marolt &amp; Lerher 2018).</translation>
    </message>
    <message>
        <source>For savings, choose at least two strategies.</source>
        <extracomment>ssbgui/ui/compare/sheets.py</extracomment>
        <translation>Za prihranke izberite vsaj dve strategiji.</translation>
    </message>
    <message>
        <source>{strategy} needs more</source>
        <extracomment>ssbgui/ui/compare/sheets.py</extracomment>
        <translation>{strategy} potrebuje več</translation>
    </message>
    <message>
        <source>{strategy} saves</source>
        <extracomment>ssbgui/ui/compare/sheets.py</extracomment>
        <translation>{strategy} prihrani</translation>
    </message>
    <message>
        <source>Beside each ratio is its 95% confidence interval, from the yards that both finished. The paper&apos;s Table 2 gives the first ratio. Averages leave out the kinds of yard that mostly end in a dead end.</source>
        <extracomment>ssbgui/ui/compare/sheets.py</extracomment>
        <translation>Ob vsakem razmerju je 95-odstotni interval zaupanja iz skladišč, ki sta jih dokončali obe strategiji. Tabela 2 v članku navaja prvo razmerje. Vrste skladišč, ki se večinoma končajo v slepi ulici, niso v povprečjih.</translation>
    </message>
    <message>
        <source>{share} dead ends</source>
        <extracomment>ssbgui/ui/compare/sheets.py</extracomment>
        <translation>{share} slepih ulic</translation>
    </message>
    <message>
        <source>On average</source>
        <extracomment>ssbgui/ui/compare/sheets.py</extracomment>
        <translation>Povprečno</translation>
    </message>
    <message>
        <source>{low} to {high}</source>
        <extracomment>ssbgui/ui/compare/sheets.py</extracomment>
        <translation>{low} do {high}</translation>
    </message>
    <message>
        <source>{occupancy:g}% full</source>
        <extracomment>ssbgui/ui/compare/sheets.py</extracomment>
        <translation>Zasedenost {occupancy:g}%</translation>
    </message>
    <message numerus="yes">
        <source>{n} [stack|stacks]</source>
        <extracomment>ssbgui/ui/compare/sheets.py</extracomment>
        <translation>
            <numerusform>{n} sklad</numerusform>
            <numerusform>{n} sklada</numerusform>
            <numerusform>{n} skladi</numerusform>
            <numerusform>{n} skladov</numerusform>
        </translation>
    </message>
    <message>
        <source>Charts</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Grafi</translation>
    </message>
    <message>
        <source>Averages</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Povprečja</translation>
    </message>
    <message>
        <source>Savings</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Prihranki</translation>
    </message>
    <message>
        <source>Means and deviations, as in the paper&apos;s Table 1</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Povprečja in odkloni, kot v tabeli 1 v članku</translation>
    </message>
    <message>
        <source>The advantage over the first strategy</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Prednost pred prvo strategijo</translation>
    </message>
    <message>
        <source>The paper&apos;s figures</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Številke iz članka</translation>
    </message>
    <message>
        <source>The reshuffles that the paper gives for its two strategies, on 6 × 3 stacks</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Prelaganja, ki jih članek navaja za svoji strategiji, na skladih 6 × 3</translation>
    </message>
    <message>
        <source>Save table…</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Shrani tabelo…</translation>
    </message>
    <message>
        <source>Run the paper&apos;s study</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Zaženi študijo iz članka</translation>
    </message>
    <message>
        <source>What is knowing the order worth?</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Koliko prinese znan vrstni red?</translation>
    </message>
    <message>
        <source>Run with these settings</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Zaženi s temi nastavitvami</translation>
    </message>
    <message numerus="yes">
        <source>{runs} [run|runs], {time}.</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>
            <numerusform>Poskusi: {runs}. Trajalo bo {time}.</numerusform>
            <numerusform>Poskusi: {runs}. Trajalo bo {time}.</numerusform>
            <numerusform>Poskusi: {runs}. Trajalo bo {time}.</numerusform>
            <numerusform>Poskusi: {runs}. Trajalo bo {time}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{done} of {all} [run|runs], {time} left.</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>
            <numerusform>{done} od {all} poskusa, še {time}.</numerusform>
            <numerusform>{done} od {all} poskusov, še {time}.</numerusform>
            <numerusform>{done} od {all} poskusov, še {time}.</numerusform>
            <numerusform>{done} od {all} poskusov, še {time}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stopped after {done} of {all} [run|runs].</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>
            <numerusform>Ustavljeno po {done} od {all} poskusa.</numerusform>
            <numerusform>Ustavljeno po {done} od {all} poskusov.</numerusform>
            <numerusform>Ustavljeno po {done} od {all} poskusov.</numerusform>
            <numerusform>Ustavljeno po {done} od {all} poskusov.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{all} [run|runs] took {seconds} s.</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>
            <numerusform>Poskusi: {all}. Trajanje: {seconds} s.</numerusform>
            <numerusform>Poskusi: {all}. Trajanje: {seconds} s.</numerusform>
            <numerusform>Poskusi: {all}. Trajanje: {seconds} s.</numerusform>
            <numerusform>Poskusi: {all}. Trajanje: {seconds} s.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>From the study: yard {number} of {all} with {n} [stack|stacks], {occupancy:g}% full (random number {seed}).</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>
            <numerusform>Iz študije: skladišče {number} od {all}, {n} sklad, zasedenost {occupancy:g} % (naključno število {seed}).</numerusform>
            <numerusform>Iz študije: skladišče {number} od {all}, {n} sklada, zasedenost {occupancy:g} % (naključno število {seed}).</numerusform>
            <numerusform>Iz študije: skladišče {number} od {all}, {n} skladi, zasedenost {occupancy:g} % (naključno število {seed}).</numerusform>
            <numerusform>Iz študije: skladišče {number} od {all}, {n} skladov, zasedenost {occupancy:g} % (naključno število {seed}).</numerusform>
        </translation>
    </message>
    <message>
        <source>CSV table</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Tabela CSV</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <extracomment>ssbgui/ui/compare/study.py</extracomment>
        <translation>Excelov delovni zvezek</translation>
    </message>
    <message>
        <source>Double-click or press Enter to race one of these yards.</source>
        <extracomment>ssbgui/ui/compare/table.py</extracomment>
        <translation>Dvokliknite ali pritisnite Enter za tekmo v enem od teh skladišč.</translation>
    </message>
    <message>
        <source>Find a tag</source>
        <extracomment>ssbgui/ui/editor/bundle_list.py</extracomment>
        <translation>Poišči oznako</translation>
    </message>
    <message>
        <source>New detail column</source>
        <extracomment>ssbgui/ui/editor/bundle_list.py</extracomment>
        <translation>Nov stolpec</translation>
    </message>
    <message>
        <source>Add the column</source>
        <extracomment>ssbgui/ui/editor/bundle_list.py</extracomment>
        <translation>Dodaj stolpec</translation>
    </message>
    <message>
        <source>Remove the bundle</source>
        <extracomment>ssbgui/ui/editor/bundle_panel.py</extracomment>
        <translation>Odstrani snop</translation>
    </message>
    <message>
        <source>Click a bundle to change it, or drag it to another stack.</source>
        <extracomment>ssbgui/ui/editor/bundle_panel.py</extracomment>
        <translation>Kliknite snop, da ga spremenite, ali ga povlecite na drug sklad.</translation>
    </message>
    <message>
        <source>Bundle</source>
        <extracomment>ssbgui/ui/editor/bundle_panel.py</extracomment>
        <translation>Snop</translation>
    </message>
    <message>
        <source>Remove {tag}</source>
        <extracomment>ssbgui/ui/editor/bundle_panel.py</extracomment>
        <translation>Odstrani {tag}</translation>
    </message>
    <message>
        <source>“{value}” is not a whole number.</source>
        <extracomment>ssbgui/ui/editor/cell_edits.py</extracomment>
        <translation>»{value}« ni celo število.</translation>
    </message>
    <message>
        <source>Change {tag}</source>
        <extracomment>ssbgui/ui/editor/cell_edits.py</extracomment>
        <translation>Spremeni {tag}</translation>
    </message>
    <message>
        <source>Tag of the next bundle</source>
        <extracomment>ssbgui/ui/editor/count_panel.py</extracomment>
        <translation>Oznaka naslednjega snopa</translation>
    </message>
    <message>
        <source>Its order number</source>
        <extracomment>ssbgui/ui/editor/count_panel.py</extracomment>
        <translation>Njegova zaporedna številka</translation>
    </message>
    <message>
        <source>Order</source>
        <extracomment>ssbgui/ui/editor/count_panel.py</extracomment>
        <translation>Zap. št.</translation>
    </message>
    <message>
        <source>Enter adds the tag. A dash leaves a gap. Enter on an empty line goes to the next stack.</source>
        <extracomment>ssbgui/ui/editor/count_panel.py</extracomment>
        <translation>Enter doda oznako. Znak - pusti vrzel. Enter v prazni vrstici gre na naslednji sklad.</translation>
    </message>
    <message>
        <source>Add the bundle</source>
        <extracomment>ssbgui/ui/editor/count_panel.py</extracomment>
        <translation>Dodaj snop</translation>
    </message>
    <message>
        <source>Type in tags, from the bottom</source>
        <extracomment>ssbgui/ui/editor/count_panel.py</extracomment>
        <translation>Vpišite oznake od spodaj navzgor</translation>
    </message>
    <message>
        <source>Next: {place}</source>
        <extracomment>ssbgui/ui/editor/count_panel.py</extracomment>
        <translation>Sledi: {place}</translation>
    </message>
    <message>
        <source>Add stack {stack}</source>
        <extracomment>ssbgui/ui/editor/count_panel.py</extracomment>
        <translation>Dodaj sklad {stack}</translation>
    </message>
    <message>
        <source>Add {tag}</source>
        <extracomment>ssbgui/ui/editor/count_panel.py</extracomment>
        <translation>Dodaj {tag}</translation>
    </message>
    <message>
        <source>Steel needs a way in and a way out.</source>
        <extracomment>ssbgui/ui/editor/door_edits.py</extracomment>
        <translation>Jeklo potrebuje pot noter in pot ven.</translation>
    </message>
    <message>
        <source>Name</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Ime</translation>
    </message>
    <message>
        <source>Truck bay</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Nakladišče</translation>
    </message>
    <message>
        <source>Used for</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Namen</translation>
    </message>
    <message>
        <source>Add a door</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Dodaj vrata</translation>
    </message>
    <message>
        <source>Remove the door</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Odstrani vrata</translation>
    </message>
    <message>
        <source>Bay</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Rampa</translation>
    </message>
    <message>
        <source>Rail</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Tir</translation>
    </message>
    <message>
        <source>Mill</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Valjarna</translation>
    </message>
    <message>
        <source>Saw</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Žaga</translation>
    </message>
    <message>
        <source>Doors</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Vrata</translation>
    </message>
    <message>
        <source>Unless a list says otherwise: from {start}, to {end}.</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Če seznam ne določa drugače: vhod {start}, izhod {end}.</translation>
    </message>
    <message>
        <source>Change a door</source>
        <extracomment>ssbgui/ui/editor/door_panel.py</extracomment>
        <translation>Spremeni vrata</translation>
    </message>
    <message>
        <source>Every change is the open yard at once, and can be undone. Save it to keep it.</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Vsaka sprememba takoj velja za odprto skladišče in jo lahko razveljavite. Če jo želite ohraniti, shranite.</translation>
    </message>
    <message>
        <source>To enter a paper count, type each tag and Enter, from the bottom up and from the left.</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Za vnos popisa s papirja vpišite vsako oznako in pritisnite Enter, od spodaj navzgor in od leve proti desni.</translation>
    </message>
    <message>
        <source>Tab leads to the order number. Page Up and Page Down go to another stack.</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Tab vodi na zaporedno številko. Page Up in Page Down vodita na drug sklad.</translation>
    </message>
    <message>
        <source>On the floor plan, the arrow keys move the selection, and further with Shift.</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Na tlorisu izbrano premikate s puščicami, s tipko Shift pa v večjih korakih.</translation>
    </message>
    <message>
        <source>Paste takes a table with headings, or grids of order numbers, from a spreadsheet.</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Gumb Prilepi iz preglednice prenese tabelo z naslovi stolpcev ali mreže zaporednih številk.</translation>
    </message>
    <message>
        <source>Apply a pick list</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Uporabi odpremni seznam</translation>
    </message>
    <message>
        <source>Redo</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Uveljavi</translation>
    </message>
    <message>
        <source>Add a stack</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Dodaj sklad</translation>
    </message>
    <message>
        <source>Paste…</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Prilepi…</translation>
    </message>
    <message>
        <source>Pick list…</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Odpremni seznam…</translation>
    </message>
    <message>
        <source>Export…</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Izvozi…</translation>
    </message>
    <message>
        <source>Watch this yard</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Ogled skladišča</translation>
    </message>
    <message>
        <source>Floor plan, list of bundles or site rules</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Tloris, seznam snopov ali pravila obrata</translation>
    </message>
    <message>
        <source>Floor plan</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Tloris</translation>
    </message>
    <message>
        <source>List of bundles</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Seznam snopov</translation>
    </message>
    <message>
        <source>Type in tags</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Vpiši oznake</translation>
    </message>
    <message>
        <source>Rename the stack</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Preimenuj sklad</translation>
    </message>
    <message>
        <source>Undo: {change}</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Razveljavi: {change}</translation>
    </message>
    <message>
        <source>Redo: {change}</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>Uveljavi: {change}</translation>
    </message>
    <message numerus="yes">
        <source>Site rules: broken in {n} [stack|stacks]</source>
        <extracomment>ssbgui/ui/editor/editor.py</extracomment>
        <translation>
            <numerusform>Pravila obrata: kršena v {n} skladu</numerusform>
            <numerusform>Pravila obrata: kršena v {n} skladih</numerusform>
            <numerusform>Pravila obrata: kršena v {n} skladih</numerusform>
            <numerusform>Pravila obrata: kršena v {n} skladih</numerusform>
        </translation>
    </message>
    <message>
        <source>Stacks {one} and {other} would overlap.</source>
        <extracomment>ssbgui/ui/editor/floor_edits.py</extracomment>
        <translation>Sklada {one} in {other} bi se prekrivala.</translation>
    </message>
    <message>
        <source>Stack {stack} and {door} would overlap.</source>
        <extracomment>ssbgui/ui/editor/floor_edits.py</extracomment>
        <translation>Sklad {stack} in {door} bi se prekrivala.</translation>
    </message>
    <message>
        <source>Stack {stack} and the truck bay would overlap.</source>
        <extracomment>ssbgui/ui/editor/floor_edits.py</extracomment>
        <translation>Sklad {stack} in nakladišče bi se prekrivala.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle|bundles] would not fit, such as {tag} in stack {stack}, tier {tier}, slot {slot}.</source>
        <extracomment>ssbgui/ui/editor/floor_edits.py</extracomment>
        <translation>
            <numerusform>Za {n} snop ne bi bilo prostora, na primer za {tag} (sklad {stack}, plast {tier}, mesto {slot}).</numerusform>
            <numerusform>Za {n} snopa ne bi bilo prostora, na primer za {tag} (sklad {stack}, plast {tier}, mesto {slot}).</numerusform>
            <numerusform>Za {n} snope ne bi bilo prostora, na primer za {tag} (sklad {stack}, plast {tier}, mesto {slot}).</numerusform>
            <numerusform>Za {n} snopov ne bi bilo prostora, na primer za {tag} (sklad {stack}, plast {tier}, mesto {slot}).</numerusform>
        </translation>
    </message>
    <message>
        <source>There is already a stack {stack}.</source>
        <extracomment>ssbgui/ui/editor/floor_edits.py</extracomment>
        <translation>Sklad {stack} že obstaja.</translation>
    </message>
    <message>
        <source>{metres} m</source>
        <extracomment>ssbgui/ui/editor/floor_painter.py</extracomment>
        <translation>{metres} m</translation>
    </message>
    <message>
        <source>Bridge ↔ x   Trolley ↕ y</source>
        <extracomment>ssbgui/ui/editor/floor_painter.py</extracomment>
        <translation>Most ↔ x   Maček ↕ y</translation>
    </message>
    <message>
        <source>Drag the stacks and the doors to where they stand.</source>
        <extracomment>ssbgui/ui/editor/floor_plan.py</extracomment>
        <translation>Povlecite sklade in vrata tja, kjer stojijo.</translation>
    </message>
    <message>
        <source>Arrange in rows</source>
        <extracomment>ssbgui/ui/editor/floor_plan.py</extracomment>
        <translation>Razvrsti v vrste</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <extracomment>ssbgui/ui/editor/floor_plan.py</extracomment>
        <translation>Pomanjšaj</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <extracomment>ssbgui/ui/editor/floor_plan.py</extracomment>
        <translation>Povečaj</translation>
    </message>
    <message>
        <source>Fit the whole yard</source>
        <extracomment>ssbgui/ui/editor/floor_plan.py</extracomment>
        <translation>Pokaži celo skladišče</translation>
    </message>
    <message>
        <source>Move on the floor</source>
        <extracomment>ssbgui/ui/editor/floor_plan.py</extracomment>
        <translation>Premakni po tlorisu</translation>
    </message>
    <message>
        <source>Paste grids of order numbers</source>
        <extracomment>ssbgui/ui/editor/grid_dialog.py</extracomment>
        <translation>Prilepi mreže zaporednih številk</translation>
    </message>
    <message>
        <source>Use these stacks</source>
        <extracomment>ssbgui/ui/editor/grid_dialog.py</extracomment>
        <translation>Uporabi te sklade</translation>
    </message>
    <message>
        <source>Grids</source>
        <extracomment>ssbgui/ui/editor/grid_dialog.py</extracomment>
        <translation>Mreže</translation>
    </message>
    <message>
        <source>These stacks</source>
        <extracomment>ssbgui/ui/editor/grid_dialog.py</extracomment>
        <translation>Ti skladi</translation>
    </message>
    <message>
        <source>replace the yard&apos;s stacks</source>
        <extracomment>ssbgui/ui/editor/grid_dialog.py</extracomment>
        <translation>zamenjajo sedanje sklade</translation>
    </message>
    <message>
        <source>are added to the yard</source>
        <extracomment>ssbgui/ui/editor/grid_dialog.py</extracomment>
        <translation>se dodajo v skladišče</translation>
    </message>
    <message>
        <source>One grid for each stack, with its top tier in the top row. Zero, less or blank is an empty slot.</source>
        <extracomment>ssbgui/ui/editor/grid_dialog.py</extracomment>
        <translation>Ena mreža za vsak sklad, zgornja plast v zgornji vrstici. Nič, negativno število ali prazna celica pomeni prosto mesto.</translation>
    </message>
    <message>
        <source>The yard appears here as soon as it can be read.</source>
        <extracomment>ssbgui/ui/editor/grid_dialog.py</extracomment>
        <translation>Skladišče se prikaže tu, takoj ko ga je mogoče prebrati.</translation>
    </message>
    <message>
        <source>Do it, and lower those above</source>
        <extracomment>ssbgui/ui/editor/panel.py</extracomment>
        <translation>Izvedi in spusti zgornje</translation>
    </message>
    <message>
        <source>“{value}” is not a number of days.</source>
        <extracomment>ssbgui/ui/editor/rule_edits.py</extracomment>
        <translation>»{value}« ni število dni.</translation>
    </message>
    <message>
        <source>For example: {example}</source>
        <extracomment>ssbgui/ui/editor/rules_panel.py</extracomment>
        <translation>Na primer: {example}</translation>
    </message>
    <message>
        <source>Broken now</source>
        <extracomment>ssbgui/ui/editor/rules_panel.py</extracomment>
        <translation>Trenutno kršeno</translation>
    </message>
    <message>
        <source>e.g. {example}</source>
        <extracomment>ssbgui/ui/editor/rules_panel.py</extracomment>
        <translation>npr. {example}</translation>
    </message>
    <message>
        <source>Maximum age in days</source>
        <extracomment>ssbgui/ui/editor/rules_panel.py</extracomment>
        <translation>Največja starost v dneh</translation>
    </message>
    <message>
        <source>Older bundles are the first to fill an order for their material.</source>
        <extracomment>ssbgui/ui/editor/rules_panel.py</extracomment>
        <translation>Starejši snopi se za naročilo svojega materiala vzamejo prvi.</translation>
    </message>
    <message>
        <source>Site rules of each stack</source>
        <extracomment>ssbgui/ui/editor/rules_panel.py</extracomment>
        <translation>Pravila obrata za vsak sklad</translation>
    </message>
    <message>
        <source>To set many stacks at once, select their cells and type. A blank means no rule.</source>
        <extracomment>ssbgui/ui/editor/rules_panel.py</extracomment>
        <translation>Za več skladov hkrati označite njihove celice in tipkajte. Prazno pomeni brez pravila.</translation>
    </message>
    <message>
        <source>Change a site rule</source>
        <extracomment>ssbgui/ui/editor/rules_panel.py</extracomment>
        <translation>Sprememba pravila obrata</translation>
    </message>
    <message>
        <source>Storage</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Zlaganje</translation>
    </message>
    <message>
        <source>Frame</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Stojalo</translation>
    </message>
    <message>
        <source>Floor</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Tla</translation>
    </message>
    <message>
        <source>All stacks</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Vsi skladi</translation>
    </message>
    <message>
        <source>Change the storage kind</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Spremeni način zlaganja</translation>
    </message>
    <message>
        <source>Change the size of the stacks</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Spremeni velikost skladov</translation>
    </message>
    <message>
        <source>m/min</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>m/min</translation>
    </message>
    <message>
        <source>Bridge</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Most</translation>
    </message>
    <message>
        <source>Trolley</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Maček</translation>
    </message>
    <message>
        <source>Hoist</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Dvig</translation>
    </message>
    <message>
        <source>Hooking</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Pripenjanje</translation>
    </message>
    <message>
        <source>Tier height</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Višina plasti</translation>
    </message>
    <message>
        <source>Crane time is worked out from these. Enter your own crane&apos;s figures.</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Iz tega se računa čas žerjava. Vpišite podatke svojega žerjava.</translation>
    </message>
    <message>
        <source>Crane</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Žerjav</translation>
    </message>
    <message>
        <source>Change the crane</source>
        <extracomment>ssbgui/ui/editor/site_panel.py</extracomment>
        <translation>Spremeni žerjav</translation>
    </message>
    <message>
        <source>Along the hall</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Vzdolž hale</translation>
    </message>
    <message>
        <source>Across the hall</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Prek hale</translation>
    </message>
    <message>
        <source>Name of the stack</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Ime sklada</translation>
    </message>
    <message>
        <source>Closed</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Zaprt</translation>
    </message>
    <message>
        <source>Bundles can be taken from a closed stack, but none is put on it.</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Z zaprtega sklada lahko snope jemljete, nanj pa jih ne morete odlagati.</translation>
    </message>
    <message>
        <source>Its places are unconfirmed</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Mesta niso potrjena</translation>
    </message>
    <message>
        <source>Advise has the stack checked before anything is lifted from it.</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>»Svetovanje« zahteva pregled sklada, preden se z njega kaj dvigne.</translation>
    </message>
    <message>
        <source>Remove the stack</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Odstrani sklad</translation>
    </message>
    <message>
        <source>Previous stack</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Prejšnji sklad</translation>
    </message>
    <message>
        <source>Next stack</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Naslednji sklad</translation>
    </message>
    <message>
        <source>Rename stack {stack}</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Preimenuj sklad {stack}</translation>
    </message>
    <message>
        <source>Change the width of stack {stack}</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Spremeni širino sklada {stack}</translation>
    </message>
    <message>
        <source>Close or open stack {stack}</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Zapri ali odpri sklad {stack}</translation>
    </message>
    <message numerus="yes">
        <source>Remove stack {stack} and the {n} [bundle|bundles] in it?</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>
            <numerusform>Želite odstraniti sklad {stack} in {n} snop v njem?</numerusform>
            <numerusform>Želite odstraniti sklad {stack} in {n} snopa v njem?</numerusform>
            <numerusform>Želite odstraniti sklad {stack} in {n} snope v njem?</numerusform>
            <numerusform>Želite odstraniti sklad {stack} in {n} snopov v njem?</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Odstrani</translation>
    </message>
    <message>
        <source>Remove stack {stack}</source>
        <extracomment>ssbgui/ui/editor/stack_panel.py</extracomment>
        <translation>Odstrani sklad {stack}</translation>
    </message>
    <message>
        <source>“{text}” has a line break or a control character in it.</source>
        <extracomment>ssbgui/ui/editor/typed.py</extracomment>
        <translation>»{text}« vsebuje prelom vrstice ali kontrolni znak.</translation>
    </message>
    <message>
        <source>Open a layout</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>Odpri razpored</translation>
    </message>
    <message>
        <source>Layouts</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>Razporedi</translation>
    </message>
    <message>
        <source>Reading {name}…</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>Branje: {name}…</translation>
    </message>
    <message>
        <source>Show the file</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>Pokaži datoteko</translation>
    </message>
    <message>
        <source>{name} was not opened.</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>Ni bilo mogoče odpreti: {name}.</translation>
    </message>
    <message>
        <source>Show the file and its faults</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>Pokaži datoteko in napake</translation>
    </message>
    <message>
        <source>Export the layout</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>Izvozi razpored</translation>
    </message>
    <message>
        <source>Move sheet to print</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>List premikov za tisk</translation>
    </message>
    <message>
        <source>Export the moves</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>Izvozi premike</translation>
    </message>
    <message>
        <source>{name} moves</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>{name} premiki</translation>
    </message>
    <message>
        <source>Save a blank template</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>Shrani prazno predlogo</translation>
    </message>
    <message>
        <source>yard template</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>predloga skladišča</translation>
    </message>
    <message>
        <source>Writing {name}…</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>Zapisovanje: {name}…</translation>
    </message>
    <message>
        <source>Exported {name}.</source>
        <extracomment>ssbgui/ui/files/actions.py</extracomment>
        <translation>Izvoženo: {name}.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>List</translation>
    </message>
    <message>
        <source>Text encoding</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Kodiranje</translation>
    </message>
    <message>
        <source>Headings in row</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Naslovi v vrstici</translation>
    </message>
    <message>
        <source>No headings</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Brez naslovov</translation>
    </message>
    <message>
        <source>together with</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>skupaj z</translation>
    </message>
    <message>
        <source>Which column holds what</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Kaj je v katerem stolpcu</translation>
    </message>
    <message>
        <source>Main columns</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Glavni stolpci</translation>
    </message>
    <message>
        <source>Details</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Podrobnosti</translation>
    </message>
    <message>
        <source>Choose…</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Izberi…</translation>
    </message>
    <message>
        <source>Part of another column</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Del drugega stolpca</translation>
    </message>
    <message>
        <source>No further column</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Brez dodatnega stolpca</translation>
    </message>
    <message>
        <source>None: nothing is ordered</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Brez: nič ni naročeno</translation>
    </message>
    <message>
        <source>None: it is guessed</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Brez: se oceni</translation>
    </message>
    <message>
        <source>No column</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Brez stolpca</translation>
    </message>
    <message>
        <source>Automatic</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Samodejno</translation>
    </message>
    <message>
        <source>Central European (Windows)</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Srednjeevropsko (Windows)</translation>
    </message>
    <message>
        <source>Western (Windows)</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Zahodno (Windows)</translation>
    </message>
    <message>
        <source>Central European (ISO)</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Srednjeevropsko (ISO)</translation>
    </message>
    <message>
        <source>Central European (DOS)</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Srednjeevropsko (DOS)</translation>
    </message>
    <message>
        <source>Western (DOS)</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Zahodno (DOS)</translation>
    </message>
    <message>
        <source>Western (Mac)</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Zahodno (Mac)</translation>
    </message>
    <message>
        <source>Cyrillic (Windows)</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Cirilica (Windows)</translation>
    </message>
    <message>
        <source>Turkish (Windows)</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Turško (Windows)</translation>
    </message>
    <message>
        <source>Baltic (Windows)</source>
        <extracomment>ssbgui/ui/files/choices_panel.py</extracomment>
        <translation>Baltsko (Windows)</translation>
    </message>
    <message>
        <source>Open with a preview…</source>
        <extracomment>ssbgui/ui/files/documents.py</extracomment>
        <translation>Odpri s predogledom…</translation>
    </message>
    <message>
        <source>{name} has changes that are not saved.</source>
        <extracomment>ssbgui/ui/files/documents.py</extracomment>
        <translation>{name} ima neshranjene spremembe.</translation>
    </message>
    <message>
        <source>Discard the changes</source>
        <extracomment>ssbgui/ui/files/documents.py</extracomment>
        <translation>Zavrzi spremembe</translation>
    </message>
    <message>
        <source>ssbgui layout</source>
        <extracomment>ssbgui/ui/files/documents.py</extracomment>
        <translation>Razpored ssbgui</translation>
    </message>
    <message>
        <source>Save the layout</source>
        <extracomment>ssbgui/ui/files/documents.py</extracomment>
        <translation>Shrani razpored</translation>
    </message>
    <message>
        <source>Save elsewhere…</source>
        <extracomment>ssbgui/ui/files/documents.py</extracomment>
        <translation>Shrani drugam…</translation>
    </message>
    <message>
        <source>Tiny: why the nearest stack costs more</source>
        <extracomment>ssbgui/ui/files/examples.py</extracomment>
        <translation>Majhno: zakaj je najbližji sklad dražji</translation>
    </message>
    <message>
        <source>A typical yard</source>
        <extracomment>ssbgui/ui/files/examples.py</extracomment>
        <translation>Običajno skladišče</translation>
    </message>
    <message>
        <source>Twenty stacks</source>
        <extracomment>ssbgui/ui/files/examples.py</extracomment>
        <translation>Dvajset skladov</translation>
    </message>
    <message>
        <source>Mixed lengths and stainless</source>
        <extracomment>ssbgui/ui/files/examples.py</extracomment>
        <translation>Različne dolžine in nerjavno jeklo</translation>
    </message>
    <message>
        <source>A working plant</source>
        <extracomment>ssbgui/ui/files/examples.py</extracomment>
        <translation>Delujoč obrat</translation>
    </message>
    <message>
        <source>The file&apos;s rows</source>
        <extracomment>ssbgui/ui/files/file_rows.py</extracomment>
        <translation>Vrstice datoteke</translation>
    </message>
    <message>
        <source>Loads</source>
        <extracomment>ssbgui/ui/files/load_list.py</extracomment>
        <translation>Tovori</translation>
    </message>
    <message>
        <source>Moves: {moves}. Reshuffles: {reshuffles}. Bundles to the truck: {dispatches}.</source>
        <extracomment>ssbgui/ui/files/move_sheet.py</extracomment>
        <translation>Premiki: {moves}. Prelaganja: {reshuffles}. Snopi na tovornjak: {dispatches}.</translation>
    </message>
    <message>
        <source>Work from the top, and tick each move. Tier 1 is the bottom, and slot 1 the left.</source>
        <extracomment>ssbgui/ui/files/move_sheet.py</extracomment>
        <translation>Delajte od zgoraj navzdol in vsak premik odkljukajte. Plast 1 je spodaj, mesto 1 je levo.</translation>
    </message>
    <message>
        <source>If a move can&apos;t be made as written, stop and ask for a new sheet: the rest depends on it.</source>
        <extracomment>ssbgui/ui/files/move_sheet.py</extracomment>
        <translation>Če premika ne morete izvesti, kot piše, se ustavite in zahtevajte nov list: vsi naslednji so odvisni od njega.</translation>
    </message>
    <message>
        <source>Check these unconfirmed stacks first: {stacks}.</source>
        <extracomment>ssbgui/ui/files/move_sheet.py</extracomment>
        <translation>Najprej preverite te nepotrjene sklade: {stacks}.</translation>
    </message>
    <message>
        <source>Lift</source>
        <extracomment>ssbgui/ui/files/move_sheet.py</extracomment>
        <translation>Dvigni</translation>
    </message>
    <message>
        <source>From</source>
        <extracomment>ssbgui/ui/files/move_sheet.py</extracomment>
        <translation>Od kod</translation>
    </message>
    <message>
        <source>Put on</source>
        <extracomment>ssbgui/ui/files/move_sheet.py</extracomment>
        <translation>Odloži na</translation>
    </message>
    <message>
        <source>Operator: {line}   Date: {line}</source>
        <extracomment>ssbgui/ui/files/move_sheet.py</extracomment>
        <translation>Žerjavist: {line}   Datum: {line}</translation>
    </message>
    <message>
        <source>Move sheet: {name}</source>
        <extracomment>ssbgui/ui/files/move_sheet.py</extracomment>
        <translation>List premikov: {name}</translation>
    </message>
    <message>
        <source>Truck (order {order})</source>
        <extracomment>ssbgui/ui/files/move_sheet.py</extracomment>
        <translation>Tovornjak (zap. št. {order})</translation>
    </message>
    <message>
        <source>Tags in dispatch order</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Oznake po vrstnem redu odpreme</translation>
    </message>
    <message>
        <source>An empty line starts a new load</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Prazna vrstica začne nov tovor</translation>
    </message>
    <message>
        <source>Edit as text</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Uredi kot besedilo</translation>
    </message>
    <message>
        <source>Columns</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Stolpci</translation>
    </message>
    <message>
        <source>Open a pick list</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Odpri odpremni seznam</translation>
    </message>
    <message>
        <source>Pick lists</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Odpremni seznami</translation>
    </message>
    <message>
        <source>Its loads are added to those that are open.</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Njegovi tovori se dodajo k odprtim.</translation>
    </message>
    <message>
        <source>The list replaces the yard&apos;s order. Bundles that are not on it stay in stock.</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Seznam zamenja vrstni red v skladišču. Snopi, ki jih na njem ni, ostanejo na zalogi.</translation>
    </message>
    <message>
        <source>Paste or type one tag to a line, the first to leave on top. Under headings, a list may also give trucks, times, materials and quantities.</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Prilepite ali vpišite po eno oznako v vrstico, prvo za odpremo na vrh. Z naslovi stolpcev lahko seznam navaja tudi tovornjake, čase, materiale in količine.</translation>
    </message>
    <message>
        <source>Add these loads</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Dodaj te tovore</translation>
    </message>
    <message>
        <source>Use this pick list</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Uporabi ta seznam</translation>
    </message>
    <message numerus="yes">
        <source>{n} [tag is|tags are] unknown or repeated. Correct the list, or go on without.</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>
            <numerusform>{n} oznaka je neznana ali ponovljena. Popravite seznam ali nadaljujte brez nje.</numerusform>
            <numerusform>{n} oznaki sta neznani ali ponovljeni. Popravite seznam ali nadaljujte brez njiju.</numerusform>
            <numerusform>{n} oznake so neznane ali ponovljene. Popravite seznam ali nadaljujte brez njih.</numerusform>
            <numerusform>{n} oznak je neznanih ali ponovljenih. Popravite seznam ali nadaljujte brez njih.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Correct {n} [tag|tags] as suggested</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>
            <numerusform>Popravi {n} oznako po predlogu</numerusform>
            <numerusform>Popravi {n} oznaki po predlogu</numerusform>
            <numerusform>Popravi {n} oznake po predlogu</numerusform>
            <numerusform>Popravi {n} oznak po predlogu</numerusform>
        </translation>
    </message>
    <message>
        <source>Use the rest of the list</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Uporabi preostanek seznama</translation>
    </message>
    <message numerus="yes">
        <source>Use only the {n} known [tag|tags]</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>
            <numerusform>Uporabi samo {n} znano oznako</numerusform>
            <numerusform>Uporabi samo {n} znani oznaki</numerusform>
            <numerusform>Uporabi samo {n} znane oznake</numerusform>
            <numerusform>Uporabi samo {n} znanih oznak</numerusform>
        </translation>
    </message>
    <message>
        <source>Bundles to leave: {picked}. Loads: {loads}. Staying in stock: {rest}.</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>Snopi za odpremo: {picked}. Tovori: {loads}. Ostane na zalogi: {rest}.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [load|loads] can&apos;t be filled from stock: {all}. The rest goes on.</source>
        <extracomment>ssbgui/ui/files/pick_dialog.py</extracomment>
        <translation>
            <numerusform>Za {n} tovor zaloga ne zadošča: {all}. Ostalo teče naprej.</numerusform>
            <numerusform>Za {n} tovora zaloga ne zadošča: {all}. Ostalo teče naprej.</numerusform>
            <numerusform>Za {n} tovore zaloga ne zadošča: {all}. Ostalo teče naprej.</numerusform>
            <numerusform>Za {n} tovorov zaloga ne zadošča: {all}. Ostalo teče naprej.</numerusform>
        </translation>
    </message>
    <message>
        <source>Tier 1 is</source>
        <extracomment>ssbgui/ui/files/preview.py</extracomment>
        <translation>Plast 1 je</translation>
    </message>
    <message>
        <source>the bottom</source>
        <extracomment>ssbgui/ui/files/preview.py</extracomment>
        <translation>spodaj</translation>
    </message>
    <message>
        <source>the top</source>
        <extracomment>ssbgui/ui/files/preview.py</extracomment>
        <translation>zgoraj</translation>
    </message>
    <message>
        <source>Leaves first</source>
        <extracomment>ssbgui/ui/files/preview.py</extracomment>
        <translation>Prva gre</translation>
    </message>
    <message>
        <source>the lowest number</source>
        <extracomment>ssbgui/ui/files/preview.py</extracomment>
        <translation>najnižja številka</translation>
    </message>
    <message>
        <source>the highest number</source>
        <extracomment>ssbgui/ui/files/preview.py</extracomment>
        <translation>najvišja številka</translation>
    </message>
    <message>
        <source>No limit</source>
        <extracomment>ssbgui/ui/files/preview.py</extracomment>
        <translation>Brez omejitve</translation>
    </message>
    <message>
        <source>Use this yard</source>
        <extracomment>ssbgui/ui/files/preview.py</extracomment>
        <translation>Uporabi to skladišče</translation>
    </message>
    <message>
        <source>The workbook has several sheets. Check that {name} is the one.</source>
        <extracomment>ssbgui/ui/files/preview.py</extracomment>
        <translation>Delovni zvezek ima več listov. Preverite, ali je {name} pravi.</translation>
    </message>
    <message>
        <source>Allow {tiers} × {width}</source>
        <extracomment>ssbgui/ui/files/preview.py</extracomment>
        <translation>Dovoli {tiers} × {width}</translation>
    </message>
    <message>
        <source>Random yard</source>
        <extracomment>ssbgui/ui/files/random_dialog.py</extracomment>
        <translation>Naključno skladišče</translation>
    </message>
    <message>
        <source>How full</source>
        <extracomment>ssbgui/ui/files/random_dialog.py</extracomment>
        <translation>Zasedenost</translation>
    </message>
    <message>
        <source>Uneven heights</source>
        <extracomment>ssbgui/ui/files/random_dialog.py</extracomment>
        <translation>Različne višine</translation>
    </message>
    <message>
        <source>Make the yard</source>
        <extracomment>ssbgui/ui/files/random_dialog.py</extracomment>
        <translation>Ustvari skladišče</translation>
    </message>
    <message numerus="yes">
        <source>Random: {n} [stack|stacks] at {occupancy}%, number {seed}</source>
        <extracomment>ssbgui/ui/files/random_dialog.py</extracomment>
        <translation>
            <numerusform>Naključno: {n} sklad, {occupancy}%, število {seed}</numerusform>
            <numerusform>Naključno: {n} sklada, {occupancy}%, število {seed}</numerusform>
            <numerusform>Naključno: {n} skladi, {occupancy}%, število {seed}</numerusform>
            <numerusform>Naključno: {n} skladov, {occupancy}%, število {seed}</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle|bundles]. The same number gives the same yard.</source>
        <extracomment>ssbgui/ui/files/random_dialog.py</extracomment>
        <translation>
            <numerusform>{n} snop. Isto število da isto skladišče.</numerusform>
            <numerusform>{n} snopa. Isto število da isto skladišče.</numerusform>
            <numerusform>{n} snopi. Isto število da isto skladišče.</numerusform>
            <numerusform>{n} snopov. Isto število da isto skladišče.</numerusform>
        </translation>
    </message>
    <message>
        <source>Faults</source>
        <extracomment>ssbgui/ui/files/reading_dialog.py</extracomment>
        <translation>Napake</translation>
    </message>
    <message>
        <source>Import {name}</source>
        <extracomment>ssbgui/ui/files/table_dialog.py</extracomment>
        <translation>Uvoz: {name}</translation>
    </message>
    <message>
        <source>Use this file</source>
        <extracomment>ssbgui/ui/files/table_dialog.py</extracomment>
        <translation>Uporabi to datoteko</translation>
    </message>
    <message>
        <source>Read the file again</source>
        <extracomment>ssbgui/ui/files/table_dialog.py</extracomment>
        <translation>Znova preberi datoteko</translation>
    </message>
    <message>
        <source>Such as open orders, for due dates or customers</source>
        <extracomment>ssbgui/ui/files/table_dialog.py</extracomment>
        <translation>Na primer odprta naročila, za roke ali kupce</translation>
    </message>
    <message>
        <source>Join a second list</source>
        <extracomment>ssbgui/ui/files/table_dialog.py</extracomment>
        <translation>Pridruži drugi seznam</translation>
    </message>
    <message>
        <source>Remove the second list</source>
        <extracomment>ssbgui/ui/files/table_dialog.py</extracomment>
        <translation>Odstrani drugi seznam</translation>
    </message>
    <message numerus="yes">
        <source>{n} [row is|rows are] read.</source>
        <extracomment>ssbgui/ui/files/table_dialog.py</extracomment>
        <translation>
            <numerusform>{n} prebrana vrstica.</numerusform>
            <numerusform>{n} prebrani vrstici.</numerusform>
            <numerusform>{n} prebrane vrstice.</numerusform>
            <numerusform>{n} prebranih vrstic.</numerusform>
        </translation>
    </message>
    <message>
        <source>Pasted table</source>
        <extracomment>ssbgui/ui/files/wording.py</extracomment>
        <translation>Prilepljena tabela</translation>
    </message>
    <message>
        <source>Stack {stack}, tier {tier}, {side}</source>
        <extracomment>ssbgui/ui/files/wording.py</extracomment>
        <translation>Sklad {stack}, plast {tier}, {side}</translation>
    </message>
    <message>
        <source>Bundles: {bundles}. Stacks: {stacks}.</source>
        <extracomment>ssbgui/ui/files/wording.py</extracomment>
        <translation>Snopi: {bundles}. Skladi: {stacks}.</translation>
    </message>
    <message>
        <source>Unconfirmed: {stacks}.</source>
        <extracomment>ssbgui/ui/files/wording.py</extracomment>
        <translation>Nepotrjeno: {stacks}.</translation>
    </message>
    <message>
        <source>Tier 1 is the bottom.</source>
        <extracomment>ssbgui/ui/files/wording.py</extracomment>
        <translation>Plast 1 je spodaj.</translation>
    </message>
    <message>
        <source>Stack {stack} has {bottom} at the bottom, and {top} on top.</source>
        <extracomment>ssbgui/ui/files/wording.py</extracomment>
        <translation>Sklad {stack} ima spodaj {bottom}, na vrhu pa {top}.</translation>
    </message>
    <message>
        <source>No bundle has an order number, so none leaves yet.</source>
        <extracomment>ssbgui/ui/files/wording.py</extracomment>
        <translation>Noben snop nima zaporedne številke, zato še nobeden ne gre v odpremo.</translation>
    </message>
    <message>
        <source>The load of {tags} leaves first.</source>
        <extracomment>ssbgui/ui/files/wording.py</extracomment>
        <translation>Prvi gre tovor s snopi {tags}.</translation>
    </message>
    <message>
        <source>{tag} leaves first, from stack {stack}.</source>
        <extracomment>ssbgui/ui/files/wording.py</extracomment>
        <translation>Prvi gre {tag}, s sklada {stack}.</translation>
    </message>
    <message>
        <source>No font is installed. On Debian or Ubuntu, run: sudo apt install fonts-dejavu-core</source>
        <extracomment>ssbgui/ui/shell/app.py</extracomment>
        <translation>Nameščena ni nobena pisava. V Debianu ali Ubuntuju zaženite: sudo apt install fonts-dejavu-core</translation>
    </message>
    <message>
        <source>Something went wrong ({cause}). You can carry on.</source>
        <extracomment>ssbgui/ui/shell/crash.py</extracomment>
        <translation>Prišlo je do napake ({cause}). Lahko nadaljujete.</translation>
    </message>
    <message>
        <source>Something went wrong ({cause}). You can carry on. Details are in {log}.</source>
        <extracomment>ssbgui/ui/shell/crash.py</extracomment>
        <translation>Prišlo je do napake ({cause}). Lahko nadaljujete. Podrobnosti so v datoteki {log}.</translation>
    </message>
    <message>
        <source>There is no display to open a window on. Start ssbgui from a desktop, or use ssh -X. The commands generate, plan, render, study, replay, log and grade need no display.</source>
        <extracomment>ssbgui/ui/shell/desktop.py</extracomment>
        <translation>Ni zaslona, na katerem bi odprli okno. Zaženite ssbgui z namizja ali uporabite ssh -X. Ukazi generate, plan, render, study, replay, log in grade zaslona ne potrebujejo.</translation>
    </message>
    <message>
        <source>Qt needs these system libraries: {libraries}. On Debian or Ubuntu, install them with: sudo apt install {packages}</source>
        <extracomment>ssbgui/ui/shell/desktop.py</extracomment>
        <translation>Qt potrebuje te sistemske knjižnice: {libraries}. V Debianu ali Ubuntuju jih namestite z ukazom: sudo apt install {packages}</translation>
    </message>
    <message>
        <source>The display {name} doesn&apos;t answer. Check DISPLAY.</source>
        <extracomment>ssbgui/ui/shell/desktop.py</extracomment>
        <translation>Zaslon {name} se ne odziva. Preverite DISPLAY.</translation>
    </message>
    <message>
        <source>Go to the next control</source>
        <extracomment>ssbgui/ui/shell/help.py</extracomment>
        <translation>Pojdi na naslednji gumb ali polje</translation>
    </message>
    <message>
        <source>In the scene or on the board: choose a stack, and a bundle</source>
        <extracomment>ssbgui/ui/shell/help.py</extracomment>
        <translation>V prizoru ali na shemi: izberi sklad in snop</translation>
    </message>
    <message>
        <source>Everywhere</source>
        <extracomment>ssbgui/ui/shell/help.py</extracomment>
        <translation>Povsod</translation>
    </message>
    <message>
        <source>A crane-move trainer and adviser for yards of stacked steel bar bundles.</source>
        <extracomment>ssbgui/ui/shell/help.py</extracomment>
        <translation>Vadba in svetovanje za premike z žerjavom v skladiščih snopov jeklenih palic.</translation>
    </message>
    <message>
        <source>It gives advice only. It controls no crane, and the site&apos;s safety rules come first.</source>
        <extracomment>ssbgui/ui/shell/help.py</extracomment>
        <translation>Program samo svetuje in ne upravlja žerjava. Varnostna pravila obrata imajo prednost.</translation>
    </message>
    <message>
        <source>Lowest-Slot, Nearest-Stack and the study come from this paper:</source>
        <extracomment>ssbgui/ui/shell/help.py</extracomment>
        <translation>Strategiji Najnižje mesto in Najbližji sklad ter študija so iz tega članka:</translation>
    </message>
    <message>
        <source>The German and Slovenian texts are model-translated. No native speaker has checked them.</source>
        <extracomment>ssbgui/ui/shell/help.py</extracomment>
        <translation>Nemška in slovenska besedila je prevedel jezikovni model. Ni jih pregledal noben materni govorec.</translation>
    </message>
    <message>
        <source>Keys</source>
        <extracomment>ssbgui/ui/shell/help.py</extracomment>
        <translation>Tipke</translation>
    </message>
    <message>
        <source>About</source>
        <extracomment>ssbgui/ui/shell/help.py</extracomment>
        <translation>O programu</translation>
    </message>
    <message>
        <source>Close</source>
        <extracomment>ssbgui/ui/shell/help.py</extracomment>
        <translation>Zapri</translation>
    </message>
    <message>
        <source>Watch</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Ogled</translation>
    </message>
    <message>
        <source>Train</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Vadba</translation>
    </message>
    <message>
        <source>Advise</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Svetovanje</translation>
    </message>
    <message>
        <source>Edit</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Urejanje</translation>
    </message>
    <message>
        <source>Mode</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Način</translation>
    </message>
    <message>
        <source>Open</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Odpri</translation>
    </message>
    <message>
        <source>Random</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Naključno</translation>
    </message>
    <message>
        <source>Menu</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Meni</translation>
    </message>
    <message>
        <source>Examples</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Primeri</translation>
    </message>
    <message>
        <source>Recent files</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Nedavne datoteke</translation>
    </message>
    <message>
        <source>Save as…</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Shrani kot…</translation>
    </message>
    <message>
        <source>Apply a pick list…</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Uporabi odpremni seznam…</translation>
    </message>
    <message>
        <source>Export the layout…</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Izvozi razpored…</translation>
    </message>
    <message>
        <source>Save a blank template…</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Shrani prazno predlogo…</translation>
    </message>
    <message>
        <source>As the system</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Kot v sistemu</translation>
    </message>
    <message>
        <source>Light</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Svetlo</translation>
    </message>
    <message>
        <source>Dark</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Temno</translation>
    </message>
    <message>
        <source>Appearance</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Videz</translation>
    </message>
    <message>
        <source>{language} (model-translated)</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>{language} (prevedel model)</translation>
    </message>
    <message>
        <source>Language</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Jezik</translation>
    </message>
    <message>
        <source>Quit</source>
        <extracomment>ssbgui/ui/shell/top_bar.py</extracomment>
        <translation>Izhod</translation>
    </message>
    <message>
        <source>What you are typing can&apos;t be added to the yard.</source>
        <extracomment>ssbgui/ui/shell/window.py</extracomment>
        <translation>Tega, kar tipkate, ni mogoče dodati v skladišče.</translation>
    </message>
    <message>
        <source>{name} (not saved)</source>
        <extracomment>ssbgui/ui/shell/window.py</extracomment>
        <translation>{name} (ni shranjeno)</translation>
    </message>
    <message>
        <source>All lessons and practice</source>
        <extracomment>ssbgui/ui/train/card_page.py</extracomment>
        <translation>Vse lekcije in vaje</translation>
    </message>
    <message>
        <source>Save as PDF, four to a sheet</source>
        <extracomment>ssbgui/ui/train/card_page.py</extracomment>
        <translation>Shrani kot PDF, štiri na list</translation>
    </message>
    <message>
        <source>Loss by move</source>
        <extracomment>ssbgui/ui/train/charts.py</extracomment>
        <translation>Izguba po premikih</translation>
    </message>
    <message>
        <source>Crane seconds lost</source>
        <extracomment>ssbgui/ui/train/charts.py</extracomment>
        <translation>Izgubljene sekunde žerjava</translation>
    </message>
    <message>
        <source>Yards played</source>
        <extracomment>ssbgui/ui/train/charts.py</extracomment>
        <translation>Odigrana skladišča</translation>
    </message>
    <message>
        <source>Score (%)</source>
        <extracomment>ssbgui/ui/train/charts.py</extracomment>
        <translation>Uspeh (%)</translation>
    </message>
    <message>
        <source>Pass mark</source>
        <extracomment>ssbgui/ui/train/charts.py</extracomment>
        <translation>Prag</translation>
    </message>
    <message>
        <source>Lessons</source>
        <extracomment>ssbgui/ui/train/charts.py</extracomment>
        <translation>Lekcije</translation>
    </message>
    <message>
        <source>Practice</source>
        <extracomment>ssbgui/ui/train/charts.py</extracomment>
        <translation>Vaja</translation>
    </message>
    <message>
        <source>Exam</source>
        <extracomment>ssbgui/ui/train/charts.py</extracomment>
        <translation>Izpit</translation>
    </message>
    <message>
        <source>Send to the truck</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Na tovornjak</translation>
    </message>
    <message>
        <source>Add a temporary floor stack</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Dodaj začasni talni sklad</translation>
    </message>
    <message>
        <source>Continue</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Nadaljuj</translation>
    </message>
    <message>
        <source>Now click stack {stack} to put {tag} there.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Zdaj kliknite sklad {stack}, da nanj odložite {tag}.</translation>
    </message>
    <message>
        <source>Choose the stack to put {tag} on.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Izberite sklad, na katerega boste odložili {tag}.</translation>
    </message>
    <message>
        <source>Here you loaded {tag}. Find a better move.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Tu ste naložili {tag}. Poiščite boljši premik.</translation>
    </message>
    <message>
        <source>Here you put {tag} on stack {stack}. Find a better move.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Tu ste {tag} odložili na sklad {stack}. Poiščite boljši premik.</translation>
    </message>
    <message>
        <source>{tag} is wanted, and no higher tier covers it. Click it to load the truck.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>{tag} je iskani snop in nad njim ni nobene plasti. Kliknite ga, da ga naložite na tovornjak.</translation>
    </message>
    <message>
        <source>To get at {tag}, move the top tier of stack {stack} away, one bundle at a time.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Da pridete do snopa {tag}, preložite zgornjo plast sklada {stack}, snop za snopom.</translation>
    </message>
    <message>
        <source>Its batch lies in: {stacks}.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Njegova serija leži v: {stacks}.</translation>
    </message>
    <message>
        <source>Grading…</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Ocenjevanje…</translation>
    </message>
    <message>
        <source>All the work is done.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Vse delo je opravljeno.</translation>
    </message>
    <message>
        <source>There is still a better move.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Obstaja še boljši premik.</translation>
    </message>
    <message>
        <source>That is a best move.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Boljšega premika ni.</translation>
    </message>
    <message>
        <source>{tag} has come in. Click the stack to put it on.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Prispel je snop {tag}. Kliknite sklad, na katerega naj gre.</translation>
    </message>
    <message numerus="yes">
        <source>{n} more [waits|wait] behind it.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>
            <numerusform>Za njim čaka še {n}.</numerusform>
            <numerusform>Za njim čakata še {n}.</numerusform>
            <numerusform>Za njim čakajo še {n}.</numerusform>
            <numerusform>Za njim jih čaka še {n}.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Truck {truck} will come for the blue bundles. Clear its way: there is time for {n} [move|moves].</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>
            <numerusform>Tovornjak {truck} bo prišel po modre snope. Odkopljite jih: časa je za {n} premik.</numerusform>
            <numerusform>Tovornjak {truck} bo prišel po modre snope. Odkopljite jih: časa je za {n} premika.</numerusform>
            <numerusform>Tovornjak {truck} bo prišel po modre snope. Odkopljite jih: časa je za {n} premike.</numerusform>
            <numerusform>Tovornjak {truck} bo prišel po modre snope. Odkopljite jih: časa je za {n} premikov.</numerusform>
        </translation>
    </message>
    <message>
        <source>Truck {truck} still needs {line}. Any blue bundle will do: click one to load it, or dig one out.</source>
        <extracomment>ssbgui/ui/train/coach.py</extracomment>
        <translation>Tovornjak {truck} potrebuje še {line}. Ustreza vsak moder snop: kliknite enega, da ga naložite, ali pa ga odkopljite.</translation>
    </message>
    <message>
        <source>First choose the bundle to lift, and then the stack.</source>
        <extracomment>ssbgui/ui/train/controller.py</extracomment>
        <translation>Najprej izberite snop, ki ga boste dvignili, nato sklad.</translation>
    </message>
    <message>
        <source>Start</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Začni</translation>
    </message>
    <message>
        <source>Start the lesson: {title}</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Začni lekcijo: {title}</translation>
    </message>
    <message>
        <source>Pocket card: the rules to take to the crane</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Žepna kartica: pravila, ki jih vzamete k žerjavu</translation>
    </message>
    <message>
        <source>Part 1: fewer reshuffles</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>1. del: manj prelaganj</translation>
    </message>
    <message>
        <source>Part 2: less crane time</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>2. del: manj časa žerjava</translation>
    </message>
    <message>
        <source>{done} of {all} lessons passed</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Opravljene lekcije: {done} od {all}</translation>
    </message>
    <message>
        <source>Next: {number}. {title}</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Sledi: {number}. {title}</translation>
    </message>
    <message>
        <source>Start lesson {number}</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Začni lekcijo {number}</translation>
    </message>
    <message>
        <source>You have passed the course</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Tečaj ste opravili</translation>
    </message>
    <message>
        <source>Keep in practice, or sit an exam.</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Vadite še naprej ali opravite izpit.</translation>
    </message>
    <message>
        <source>Practise on a working yard</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Vadi v živem skladišču</translation>
    </message>
    <message>
        <source>Lesson {number}</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Lekcija {number}</translation>
    </message>
    <message>
        <source>No fault has come twice lately.</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>V zadnjem času se nobena napaka ni ponovila.</translation>
    </message>
    <message>
        <source>Faults that you repeat will show here, each with the lesson that helps.</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Tu se bodo prikazale napake, ki jih ponavljate, vsaka z lekcijo, ki pomaga.</translation>
    </message>
    <message>
        <source>Lessons passed</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Opravljene lekcije</translation>
    </message>
    <message>
        <source>What you keep getting wrong</source>
        <extracomment>ssbgui/ui/train/course.py</extracomment>
        <translation>Kaj vedno znova delate narobe</translation>
    </message>
    <message>
        <source>Yard</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Skladišče</translation>
    </message>
    <message>
        <source>Nothing to retry: every move was a best one.</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Ni česa ponoviti: vsi premiki so bili najboljši.</translation>
    </message>
    <message>
        <source>Moves to retry</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Premiki za ponovitev</translation>
    </message>
    <message>
        <source>Retry this move</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Ponovi ta premik</translation>
    </message>
    <message>
        <source>Play again</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Ponovi</translation>
    </message>
    <message>
        <source>Passed: {title}</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Opravljeno: {title}</translation>
    </message>
    <message>
        <source>Not passed yet: {title}</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Še ni opravljeno: {title}</translation>
    </message>
    <message>
        <source>Yard {part}: {score}%</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Skladišče {part}: {score}%</translation>
    </message>
    <message>
        <source>A better plan may follow. {status}</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Morda sledi boljši načrt. {status}</translation>
    </message>
    <message>
        <source>You</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Vi</translation>
    </message>
    <message>
        <source>{seconds} s</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>{seconds} s</translation>
    </message>
    <message>
        <source>Lost on average, now and later</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Povprečna izguba, zdaj in pozneje</translation>
    </message>
    <message>
        <source>What it knew</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Kaj je bilo znano</translation>
    </message>
    <message>
        <source>On this yard</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>V tem skladišču</translation>
    </message>
    <message>
        <source>{plan} (optimal)</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>{plan} (optimalen)</translation>
    </message>
    <message>
        <source>{known}: knew more than you</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>{known}: več, kot ste vedeli vi</translation>
    </message>
    <message>
        <source>A quick move can cost more later, when a truck needs what it buried. The last column counts that, for your moves and for those that each rule would have made in your place.</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>Hiter premik lahko pozneje stane več, ko tovornjak potrebuje prekrite snope. Zadnji stolpec to upošteva, za vaše premike in za tiste, ki bi jih na vašem mestu naredilo vsako od pravil.</translation>
    </message>
    <message>
        <source>These counts include luck, and your score does not.</source>
        <extracomment>ssbgui/ui/train/debrief.py</extracomment>
        <translation>V teh številkah je tudi sreča, v vašem uspehu pa ne.</translation>
    </message>
    <message>
        <source>Leave</source>
        <extracomment>ssbgui/ui/train/drill_page.py</extracomment>
        <translation>Zapusti</translation>
    </message>
    <message>
        <source>Scan a tag:</source>
        <extracomment>ssbgui/ui/train/drill_page.py</extracomment>
        <translation>Skeniraj oznako:</translation>
    </message>
    <message>
        <source>Scan a label:</source>
        <extracomment>ssbgui/ui/train/drill_page.py</extracomment>
        <translation>Skeniraj nalepko:</translation>
    </message>
    <message>
        <source>That is not what the crane did. Press Undo (F4).</source>
        <extracomment>ssbgui/ui/train/drill_page.py</extracomment>
        <translation>Žerjav tega ni naredil. Pritisnite Razveljavi (F4).</translation>
    </message>
    <message>
        <source>Not passed yet. These tasks were not done as asked: {tasks}.</source>
        <extracomment>ssbgui/ui/train/drill_page.py</extracomment>
        <translation>Še ni opravljeno. Te naloge niso bile narejene po navodilih: {tasks}.</translation>
    </message>
    <message>
        <source>Your move was against the goal.</source>
        <extracomment>ssbgui/ui/train/grades.py</extracomment>
        <translation>Vaš premik je bil v nasprotju s ciljem.</translation>
    </message>
    <message>
        <source>It costs {seconds} s of crane time on average.</source>
        <extracomment>ssbgui/ui/train/grades.py</extracomment>
        <translation>To stane povprečno {seconds} s časa žerjava.</translation>
    </message>
    <message>
        <source>{score}%</source>
        <extracomment>ssbgui/ui/train/grades.py</extracomment>
        <translation>{score}%</translation>
    </message>
    <message>
        <source>Trainee</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Učenec</translation>
    </message>
    <message>
        <source>New trainee&apos;s name</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Ime novega učenca</translation>
    </message>
    <message>
        <source>Add</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Dodaj</translation>
    </message>
    <message>
        <source>Instructor</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Inštruktor</translation>
    </message>
    <message>
        <source>Guest (results are not kept)</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Gost (brez shranjevanja)</translation>
    </message>
    <message>
        <source>None saved yet</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Ni še shranjenih</translation>
    </message>
    <message numerus="yes">
        <source>{n} [stack|stacks] · {known}</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>
            <numerusform>{n} sklad · {known}</numerusform>
            <numerusform>{n} sklada · {known}</numerusform>
            <numerusform>{n} skladi · {known}</numerusform>
            <numerusform>{n} skladov · {known}</numerusform>
        </translation>
    </message>
    <message>
        <source>Trucks and arrivals, in crane seconds</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Tovornjaki in prevzemi, v sekundah</translation>
    </message>
    <message>
        <source>Practise trucks and arrivals on the open yard</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Vadi tovornjake in prevzeme v odprtem skladišču</translation>
    </message>
    <message>
        <source>Practise on the open yard</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Vaja v odprtem skladišču</translation>
    </message>
    <message>
        <source>Exercises from the instructor</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Inštruktorjeve naloge</translation>
    </message>
    <message>
        <source>Start the exercise</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Začni nalogo</translation>
    </message>
    <message>
        <source>Order known</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Znan vrstni red</translation>
    </message>
    <message>
        <source>Exam code</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Koda izpita</translation>
    </message>
    <message>
        <source>Start the exam</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Začni izpit</translation>
    </message>
    <message>
        <source>{level}, in crane time</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>{level}, po času žerjava</translation>
    </message>
    <message>
        <source>{level}, in reshuffles</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>{level}, po prelaganjih</translation>
    </message>
    <message>
        <source>Make a new code</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>Nova koda</translation>
    </message>
    <message numerus="yes">
        <source>{n} [yard|yards] with no hints and no undo. One code gives a whole class the same yards.</source>
        <extracomment>ssbgui/ui/train/home.py</extracomment>
        <translation>
            <numerusform>{n} skladišče brez namigov in razveljavljanja. Z isto kodo dobi vsa skupina ista skladišča.</numerusform>
            <numerusform>{n} skladišči brez namigov in razveljavljanja. Z isto kodo dobi vsa skupina ista skladišča.</numerusform>
            <numerusform>{n} skladišča brez namigov in razveljavljanja. Z isto kodo dobi vsa skupina ista skladišča.</numerusform>
            <numerusform>{n} skladišč brez namigov in razveljavljanja. Z isto kodo dobi vsa skupina ista skladišča.</numerusform>
        </translation>
    </message>
    <message>
        <source>Keeps getting wrong</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Najpogostejša napaka</translation>
    </message>
    <message>
        <source>Class</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Skupina</translation>
    </message>
    <message>
        <source>Overview</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Pregled</translation>
    </message>
    <message>
        <source>Export the table</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Izvozi tabelo</translation>
    </message>
    <message>
        <source>Review the moves</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Preglej premike</translation>
    </message>
    <message>
        <source>PDF report</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Poročilo PDF</translation>
    </message>
    <message>
        <source>Delete the trainee</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Izbriši učenca</translation>
    </message>
    <message>
        <source>Save results for another PC</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Shrani rezultate za drug računalnik</translation>
    </message>
    <message>
        <source>Bring in results</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Uvozi rezultate</translation>
    </message>
    <message>
        <source>Exercises</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Naloge</translation>
    </message>
    <message>
        <source>Delete the exercise</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Izbriši nalogo</translation>
    </message>
    <message>
        <source>Name of the exercise</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Ime naloge</translation>
    </message>
    <message>
        <source>Save the open yard as an exercise</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Shrani odprto skladišče kot nalogo</translation>
    </message>
    <message>
        <source>The open yard: {name}</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Odprto skladišče: {name}</translation>
    </message>
    <message>
        <source>From {file}: new results {results}, new trainees {trainees}, results already here {known}.</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Iz datoteke {file}: novi rezultati {results}, novi učenci {trainees}, že znani rezultati {known}.</translation>
    </message>
    <message>
        <source>Add or choose a trainee.</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Dodajte ali izberite učenca.</translation>
    </message>
    <message>
        <source>Delete {name} and all their results? This can&apos;t be undone.</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Želite izbrisati učenca {name} in vse njegove rezultate? Tega ni mogoče razveljaviti.</translation>
    </message>
    <message>
        <source>Delete</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Izbriši</translation>
    </message>
    <message>
        <source>Delete the exercise {name}?</source>
        <extracomment>ssbgui/ui/train/instructor.py</extracomment>
        <translation>Želite izbrisati nalogo {name}?</translation>
    </message>
    <message>
        <source>Practise on it</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>Vadi v njem</translation>
    </message>
    <message>
        <source>{name} is now the open yard.</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>Zdaj je odprto skladišče {name}.</translation>
    </message>
    <message>
        <source>Drag a bundle to another stack, or click it and then the stack. Click a wanted bundle that nothing covers, and the crane takes it to the truck.</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>Povlecite snop na drug sklad ali kliknite snop in nato sklad. Kliknite iskani snop, ki ni prekrit, in žerjav ga odpelje na tovornjak.</translation>
    </message>
    <message>
        <source>With the keys, Space takes the next bundle, and typing a stack&apos;s name puts it there. The arrow keys and Enter work too, and Esc lets go.</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>Na tipkovnici s preslednico primete naslednji snop, z imenom sklada pa ga odložite tja. Delujejo tudi puščice in Enter, Esc pa snop izpusti.</translation>
    </message>
    <message>
        <source>Each reshuffle is compared with the best one, given only what you could know. Par is what a sound rule needs on the same yard, knowing no more.</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>Vsako prelaganje se primerja z najboljšim, in to le glede na to, kar ste lahko vedeli. Norma je število prelaganj, ki jih v istem skladišču in z istimi podatki potrebuje dobro pravilo.</translation>
    </message>
    <message>
        <source>On a working yard, you also put arrivals away and choose bundles for trucks. There each move is graded by the crane seconds that it loses on average, now and later.</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>V živem skladišču tudi skladiščite prevzete snope in izbirate snope za tovornjake. Tam je vsak premik ocenjen po sekundah žerjava, ki jih v povprečju izgubi, zdaj in pozneje.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [move was|moves were] against the goal.</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>
            <numerusform>{n} premik je bil v nasprotju s ciljem.</numerusform>
            <numerusform>{n} premika sta bila v nasprotju s ciljem.</numerusform>
            <numerusform>{n} premiki so bili v nasprotju s ciljem.</numerusform>
            <numerusform>{n} premikov je bilo v nasprotju s ciljem.</numerusform>
        </translation>
    </message>
    <message>
        <source>Your needless travel was {seconds} s.</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>Odvečna vožnja: {seconds} s.</translation>
    </message>
    <message>
        <source>The first sitting is the one that counts ({result}).</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>Šteje prvo opravljanje ({result}).</translation>
    </message>
    <message>
        <source>Next lesson</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>Naslednja lekcija</translation>
    </message>
    <message>
        <source>Next yard</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>Naslednje skladišče</translation>
    </message>
    <message>
        <source>Leave this yard? Only a finished yard gets a result.</source>
        <extracomment>ssbgui/ui/train/mode.py</extracomment>
        <translation>Želite zapustiti to skladišče? Rezultat dobite samo, če ga dokončate.</translation>
    </message>
    <message>
        <source>{move} (undone)</source>
        <extracomment>ssbgui/ui/train/move_list.py</extracomment>
        <translation>{move} (razveljavljeno)</translation>
    </message>
    <message>
        <source>{grade} at move {count}: {move}</source>
        <extracomment>ssbgui/ui/train/move_list.py</extracomment>
        <translation>{grade} pri {count}. premiku: {move}</translation>
    </message>
    <message>
        <source>{days}d</source>
        <extracomment>ssbgui/ui/train/notes.py</extracomment>
        <translation>{days}d</translation>
    </message>
    <message numerus="yes">
        <source>due in {n} [day|days]</source>
        <extracomment>ssbgui/ui/train/notes.py</extracomment>
        <translation>
            <numerusform>rok čez {n} dan</numerusform>
            <numerusform>rok čez {n} dneva</numerusform>
            <numerusform>rok čez {n} dni</numerusform>
            <numerusform>rok čez {n} dni</numerusform>
        </translation>
    </message>
    <message>
        <source>due now</source>
        <extracomment>ssbgui/ui/train/notes.py</extracomment>
        <translation>rok je že tu</translation>
    </message>
    <message>
        <source>Wanted on the truck now</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Zdaj mora na tovornjak</translation>
    </message>
    <message>
        <source>In the way: moving it is a reshuffle</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Je v napoti: treba ga je preložiti</translation>
    </message>
    <message>
        <source>Its turn is not known yet</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Ni še znano, kdaj je na vrsti</translation>
    </message>
    <message>
        <source>Not ordered, so it stays</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Ni naročen, zato ostane</translation>
    </message>
    <message>
        <source>Par</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Norma</translation>
    </message>
    <message>
        <source>What a sound rule needs here</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Kolikor tu potrebuje dobro pravilo</translation>
    </message>
    <message>
        <source>Due in 3 days, give or take 2</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Rok čez 3 dni, 2 gor ali dol</translation>
    </message>
    <message>
        <source>Space, then a stack&apos;s name</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Preslednica, nato ime sklada</translation>
    </message>
    <message>
        <source>Goal</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Cilj</translation>
    </message>
    <message>
        <source>Hint</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Namig</translation>
    </message>
    <message>
        <source>Load the truck automatically</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Samodejno nalagaj tovornjak</translation>
    </message>
    <message>
        <source>Crane speed</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Hitrost žerjava</translation>
    </message>
    <message>
        <source>Fetch every wanted bundle with as few reshuffles as you can.</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Odpremite vse iskane snope s čim manj prelaganji.</translation>
    </message>
    <message>
        <source>Goal: {goal}</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Cilj: {goal}</translation>
    </message>
    <message>
        <source>Show the stack</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Pokaži sklad</translation>
    </message>
    <message>
        <source>Job {job} of {jobs}</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Naloga {job}/{jobs}</translation>
    </message>
    <message>
        <source>Par {par}</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Norma {par}</translation>
    </message>
    <message>
        <source>Score {score}%</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Uspeh {score}%</translation>
    </message>
    <message>
        <source>Grade</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Ocena</translation>
    </message>
    <message>
        <source>A wrong move still counts after Undo.</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Napačen premik šteje tudi po razveljavitvi.</translation>
    </message>
    <message>
        <source>Each move is graded by what you could know. Luck counts for nothing.</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Vsak premik je ocenjen glede na to, kar ste lahko vedeli. Sreča ne šteje.</translation>
    </message>
    <message>
        <source>In an exam, the grades come at the end.</source>
        <extracomment>ssbgui/ui/train/panel.py</extracomment>
        <translation>Na izpitu dobite ocene na koncu.</translation>
    </message>
    <message>
        <source>Recent score</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Nedavni uspeh</translation>
    </message>
    <message>
        <source>Last exam</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Zadnji izpit</translation>
    </message>
    <message>
        <source>Last played</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Zadnja vadba</translation>
    </message>
    <message>
        <source>{done} of {all}</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>{done} od {all}</translation>
    </message>
    <message>
        <source>Date</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Exercise</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Naloga</translation>
    </message>
    <message>
        <source>Score</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Uspeh</translation>
    </message>
    <message>
        <source>Mistakes</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Napake</translation>
    </message>
    <message>
        <source>Hints</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Namigi</translation>
    </message>
    <message>
        <source>Undos</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Razveljavitve</translation>
    </message>
    <message>
        <source>Report of {date}. Each move is graded by what the trainee could know, so luck counts for nothing. The recent score is the mean of the last {count} yards.</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Poročilo z dne {date}. Vsak premik je ocenjen glede na to, kar je učenec lahko vedel, zato sreča ne šteje. Nedavni uspeh je povprečje zadnjih {count} skladišč.</translation>
    </message>
    <message>
        <source>Keeps getting wrong: {fault}</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Najpogostejša napaka: {fault}</translation>
    </message>
    <message>
        <source>Latest results</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Zadnji rezultati</translation>
    </message>
    <message>
        <source>Training report: {name}</source>
        <extracomment>ssbgui/ui/train/report.py</extracomment>
        <translation>Poročilo o vadbi: {name}</translation>
    </message>
    <message>
        <source>Back to the class</source>
        <extracomment>ssbgui/ui/train/review.py</extracomment>
        <translation>Nazaj k skupini</translation>
    </message>
    <message>
        <source>Green is the best place. A worse stack that was chosen is red.</source>
        <extracomment>ssbgui/ui/train/review.py</extracomment>
        <translation>Zeleno je najboljše mesto. Če je bil izbran slabši sklad, je rdeč.</translation>
    </message>
    <message>
        <source>Planning was stopped. Play goes on with it.</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>Načrtovanje je ustavljeno. Nadaljujete ga z gumbom Predvajaj.</translation>
    </message>
    <message numerus="yes">
        <source>This plan meets a dead end after {n} [move|moves].</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>
            <numerusform>Ta načrt po {n} premiku obtiči v slepi ulici.</numerusform>
            <numerusform>Ta načrt po {n} premikih obtiči v slepi ulici.</numerusform>
            <numerusform>Ta načrt po {n} premikih obtiči v slepi ulici.</numerusform>
            <numerusform>Ta načrt po {n} premikih obtiči v slepi ulici.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Whole plan: {time} of crane time, {n} [reshuffle|reshuffles].</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>
            <numerusform>Ves načrt: {time} dela žerjava, {n} prelaganje.</numerusform>
            <numerusform>Ves načrt: {time} dela žerjava, {n} prelaganji.</numerusform>
            <numerusform>Ves načrt: {time} dela žerjava, {n} prelaganja.</numerusform>
            <numerusform>Ves načrt: {time} dela žerjava, {n} prelaganj.</numerusform>
        </translation>
    </message>
    <message>
        <source>That is {rate} per dispatch.</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>To je {rate} na odpremo.</translation>
    </message>
    <message>
        <source>No plan needs fewer reshuffles.</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>Z manj prelaganji ne gre.</translation>
    </message>
    <message>
        <source>Any plan needs at least {bound}.</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>Vsak načrt jih potrebuje vsaj {bound}.</translation>
    </message>
    <message>
        <source>Dead end</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>Slepa ulica</translation>
    </message>
    <message>
        <source>Finished, but short</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>Končano, z manjkom</translation>
    </message>
    <message>
        <source>Finished</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>Končano</translation>
    </message>
    <message>
        <source>Every ordered bundle has left. Choose another strategy, and play again.</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>Vsi naročeni snopi so odpremljeni. Izberite drugo strategijo in predvajajte znova.</translation>
    </message>
    <message>
        <source>Nothing is ordered</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>Nič ni naročeno</translation>
    </message>
    <message>
        <source>Apply a pick list from the menu, or give order numbers under Edit.</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>V meniju izberite Uporabi odpremni seznam ali vpišite zaporedne številke v načinu Urejanje.</translation>
    </message>
    <message>
        <source>Six steps</source>
        <extracomment>ssbgui/ui/watch/panel.py</extracomment>
        <translation>Šest korakov</translation>
    </message>
    <message>
        <source>Reshuffles and crane time so far</source>
        <extracomment>ssbgui/ui/watch/run_chart.py</extracomment>
        <translation>Prelaganja in čas žerjava doslej</translation>
    </message>
    <message>
        <source>Try the wanted bundle</source>
        <extracomment>ssbgui/ui/watch/steps.py</extracomment>
        <translation>Poskusi dvigniti iskani snop</translation>
    </message>
    <message>
        <source>Find the reachable bundles</source>
        <extracomment>ssbgui/ui/watch/steps.py</extracomment>
        <translation>Poišči dosegljive snope</translation>
    </message>
    <message>
        <source>Choose a bundle</source>
        <extracomment>ssbgui/ui/watch/steps.py</extracomment>
        <translation>Izberi snop</translation>
    </message>
    <message>
        <source>Find the free slots</source>
        <extracomment>ssbgui/ui/watch/steps.py</extracomment>
        <translation>Poišči prosta mesta</translation>
    </message>
    <message>
        <source>Choose a slot</source>
        <extracomment>ssbgui/ui/watch/steps.py</extracomment>
        <translation>Izberi mesto</translation>
    </message>
    <message>
        <source>Export the moves…</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>Izvozi premike…</translation>
    </message>
    <message>
        <source>To fetch a buried bundle, the crane must first move everything above it. Each such move is a reshuffle, and where it is put decides how many more follow.</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>Da žerjav pride do prekritega snopa, mora najprej umakniti vse nad njim. Vsak tak premik je prelaganje. Od tega, kam snop odloži, je odvisno, koliko jih še sledi.</translation>
    </message>
    <message>
        <source>Press Play to watch the chosen strategy. The wanted bundle is blue, with a star. The bundles that block it are orange, with a triangle. The next landing place is green, with an arrow. The small number on a bundle is its order number: the lowest leaves first.</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>Pritisnite Predvajaj in si oglejte izbrano strategijo. Iskani snop je moder, z zvezdico. Snopi, ki ga ovirajo, so oranžni, s trikotnikom. Naslednje mesto odlaganja je zeleno, s puščico. Majhna številka na snopu je njegova zaporedna številka: najnižja gre prva.</translation>
    </message>
    <message>
        <source>You can change the strategy at any time: it carries on from the yard as it stands. Restart plays the whole yard with it. Lowest-Slot and Nearest-Stack look only at the wanted bundle; the others use as much of the order as is known. A question mark is an order not known yet.</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>Strategijo lahko kadarkoli zamenjate: nadaljuje s sedanjim stanjem skladišča. Gumb Od začetka z njo predvaja celo skladišče. Najnižje mesto in Najbližji sklad gledata samo iskani snop, druge strategije pa ves znani vrstni red. Vprašaj pomeni, da vrstni red še ni znan.</translation>
    </message>
    <message>
        <source>Fewer reshuffles don&apos;t always mean less crane time: a far stack costs travel. Least-Time weighs both.</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>Manj prelaganj ne pomeni vedno manj časa žerjava: oddaljen sklad zahteva vožnjo. Strategija Najkrajši čas upošteva oboje.</translation>
    </message>
    <message>
        <source>In a large yard the view follows the crane, and the stacks that have no part in the move are dimmed. From above, you see every stack at once. A red, striped stack is forbidden by a site rule, and its card says why.</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>V velikem skladišču pogled sledi žerjavu, skladi, ki pri premiku ne sodelujejo, pa so zatemnjeni. V tlorisu vidite vse sklade hkrati. Rdeče črtast sklad prepoveduje pravilo obrata; razlog piše na njegovi kartici.</translation>
    </message>
    <message>
        <source>Bundles can be coloured by dispatch order, material or due date. The six commonest materials have a colour; click any other bundle, and all of its material turn white.</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>Snope lahko obarvate po vrstnem redu, materialu ali roku. Šest najpogostejših materialov ima svojo barvo; če kliknete drug snop, se vsi snopi njegovega materiala obarvajo belo.</translation>
    </message>
    <message>
        <source>Drag the scene to pan, and turn the wheel to zoom. Point at a bundle for its details. Drop a file on the window to open it.</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>Prizor premikate z vlečenjem, povečate pa s koleščkom. Za podatke o snopu pokažite nanj. Datoteko odprete tako, da jo spustite v okno.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>Iskanje…</translation>
    </message>
    <message numerus="yes">
        <source>This plan stops after {n} [move|moves]: {why}</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>
            <numerusform>Ta načrt se ustavi po {n} premiku: {why}</numerusform>
            <numerusform>Ta načrt se ustavi po {n} premikih: {why}</numerusform>
            <numerusform>Ta načrt se ustavi po {n} premikih: {why}</numerusform>
            <numerusform>Ta načrt se ustavi po {n} premikih: {why}</numerusform>
        </translation>
    </message>
    <message>
        <source>Go there</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>Pojdi tja</translation>
    </message>
    <message>
        <source>The plan is not finished yet.</source>
        <extracomment>ssbgui/ui/watch/watch.py</extracomment>
        <translation>Načrt še ni končan.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <extracomment>ssbgui/ui/widgets/banner.py</extracomment>
        <translation>Skrij</translation>
    </message>
    <message>
        <source>All files</source>
        <extracomment>ssbgui/ui/widgets/dialogs.py</extracomment>
        <translation>Vse datoteke</translation>
    </message>
    <message>
        <source>{name} already exists. Replace it?</source>
        <extracomment>ssbgui/ui/widgets/dialogs.py</extracomment>
        <translation>Datoteka {name} že obstaja. Jo želite zamenjati?</translation>
    </message>
    <message>
        <source>Type a whole number, without a comma or a point.</source>
        <extracomment>ssbgui/ui/widgets/numbers.py</extracomment>
        <translation>Vnesite celo število, brez vejice ali pike.</translation>
    </message>
    <message>
        <source>Type a number, such as 7.5 or 7,5.</source>
        <extracomment>ssbgui/ui/widgets/numbers.py</extracomment>
        <translation>Vnesite število, na primer 7,5 ali 7.5.</translation>
    </message>
    <message>
        <source>Type a number from {least:.12g} to {most:.12g}.</source>
        <extracomment>ssbgui/ui/widgets/numbers.py</extracomment>
        <translation>Vnesite število od {least:.12g} do {most:.12g}.</translation>
    </message>
    <message>
        <source>By order</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>Po vrsti</translation>
    </message>
    <message numerus="yes">
        <source>The next {n}</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>
            <numerusform>Naslednji {n}</numerusform>
            <numerusform>Naslednja {n}</numerusform>
            <numerusform>Naslednji {n}</numerusform>
            <numerusform>Naslednjih {n}</numerusform>
        </translation>
    </message>
    <message>
        <source>Only the wanted one</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>Samo iskani snop</translation>
    </message>
    <message>
        <source>The whole order</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>Ves vrstni red</translation>
    </message>
    <message>
        <source>How far ahead do we know the order?</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>Koliko vnaprej poznamo vrstni red?</translation>
    </message>
    <message>
        <source>Fewest reshuffles</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>Najmanj prelaganj</translation>
    </message>
    <message>
        <source>Least crane time</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>Najkrajši čas žerjava</translation>
    </message>
    <message>
        <source>Equal stacks</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>Enaki skladi</translation>
    </message>
    <message>
        <source>Take the nearest</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>Vzemi najbližjega</translation>
    </message>
    <message>
        <source>Any, as in the paper</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>Poljubno (članek)</translation>
    </message>
    <message>
        <source>How to choose between equally good stacks</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>Kako izbrati med enako dobrimi skladi</translation>
    </message>
    <message>
        <source>More options</source>
        <extracomment>ssbgui/ui/widgets/strategy_box.py</extracomment>
        <translation>Več možnosti</translation>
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
        <translation>Čas žerjava {time} · pot {distance}</translation>
    </message>
    <message numerus="yes">
        <source>This plan needs {n} [reshuffle|reshuffles]. No plan needs fewer.</source>
        <extracomment>ssbgui/ui/words.py</extracomment>
        <translation>
            <numerusform>Ta načrt potrebuje {n} prelaganje. Noben načrt jih ne potrebuje manj.</numerusform>
            <numerusform>Ta načrt potrebuje {n} prelaganji. Noben načrt jih ne potrebuje manj.</numerusform>
            <numerusform>Ta načrt potrebuje {n} prelaganja. Noben načrt jih ne potrebuje manj.</numerusform>
            <numerusform>Ta načrt potrebuje {n} prelaganj. Noben načrt jih ne potrebuje manj.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This plan needs {n} [reshuffle|reshuffles]. Any plan needs at least {bound}.</source>
        <extracomment>ssbgui/ui/words.py</extracomment>
        <translation>
            <numerusform>Ta načrt potrebuje {n} prelaganje. Vsak načrt jih potrebuje vsaj {bound}.</numerusform>
            <numerusform>Ta načrt potrebuje {n} prelaganji. Vsak načrt jih potrebuje vsaj {bound}.</numerusform>
            <numerusform>Ta načrt potrebuje {n} prelaganja. Vsak načrt jih potrebuje vsaj {bound}.</numerusform>
            <numerusform>Ta načrt potrebuje {n} prelaganj. Vsak načrt jih potrebuje vsaj {bound}.</numerusform>
        </translation>
    </message>
    <message>
        <source>closed</source>
        <extracomment>ssbgui/ui/yard_view/cards.py</extracomment>
        <translation>zaprt</translation>
    </message>
    <message numerus="yes">
        <source>{n} free</source>
        <extracomment>ssbgui/ui/yard_view/cards.py</extracomment>
        <translation>
            <numerusform>{n} prosto</numerusform>
            <numerusform>{n} prosti</numerusform>
            <numerusform>{n} prosta</numerusform>
            <numerusform>{n} prostih</numerusform>
        </translation>
    </message>
    <message>
        <source>held</source>
        <extracomment>ssbgui/ui/yard_view/cards.py</extracomment>
        <translation>zadrž.</translation>
    </message>
    <message>
        <source>here?</source>
        <extracomment>ssbgui/ui/yard_view/cards.py</extracomment>
        <translation>tu?</translation>
    </message>
    <message>
        <source>{tonnes} of {most:g} t</source>
        <extracomment>ssbgui/ui/yard_view/cards.py</extracomment>
        <translation>{tonnes} od {most:g} t</translation>
    </message>
    <message>
        <source>Other materials</source>
        <extracomment>ssbgui/ui/yard_view/colouring.py</extracomment>
        <translation>Drugi materiali</translation>
    </message>
    <message>
        <source>Due by {day}</source>
        <extracomment>ssbgui/ui/yard_view/colouring.py</extracomment>
        <translation>Rok do {day}</translation>
    </message>
    <message>
        <source>Due later</source>
        <extracomment>ssbgui/ui/yard_view/colouring.py</extracomment>
        <translation>Poznejši rok</translation>
    </message>
    <message>
        <source>No date</source>
        <extracomment>ssbgui/ui/yard_view/colouring.py</extracomment>
        <translation>Brez roka</translation>
    </message>
    <message>
        <source>First out</source>
        <extracomment>ssbgui/ui/yard_view/colouring.py</extracomment>
        <translation>Gre prvi</translation>
    </message>
    <message>
        <source>In between</source>
        <extracomment>ssbgui/ui/yard_view/colouring.py</extracomment>
        <translation>Vmes</translation>
    </message>
    <message>
        <source>Last out</source>
        <extracomment>ssbgui/ui/yard_view/colouring.py</extracomment>
        <translation>Gre zadnji</translation>
    </message>
    <message>
        <source>No order</source>
        <extracomment>ssbgui/ui/yard_view/colouring.py</extracomment>
        <translation>Brez naročila</translation>
    </message>
    <message>
        <source>Stack {stack} is closed.</source>
        <extracomment>ssbgui/ui/yard_view/display.py</extracomment>
        <translation>Sklad {stack} je zaprt.</translation>
    </message>
    <message>
        <source>The places in stack {stack} are unconfirmed.</source>
        <extracomment>ssbgui/ui/yard_view/display.py</extracomment>
        <translation>Mesta v skladu {stack} niso potrjena.</translation>
    </message>
    <message numerus="yes">
        <source>Stack {stack} has room for {n} [bundle|bundles].</source>
        <extracomment>ssbgui/ui/yard_view/display.py</extracomment>
        <translation>
            <numerusform>Sklad {stack} ima prostor za {n} snop.</numerusform>
            <numerusform>Sklad {stack} ima prostor za {n} snopa.</numerusform>
            <numerusform>Sklad {stack} ima prostor za {n} snope.</numerusform>
            <numerusform>Sklad {stack} ima prostor za {n} snopov.</numerusform>
        </translation>
    </message>
    <message>
        <source>Order number {order}</source>
        <extracomment>ssbgui/ui/yard_view/display.py</extracomment>
        <translation>Zaporedna številka {order}</translation>
    </message>
    <message>
        <source>On hold</source>
        <extracomment>ssbgui/ui/yard_view/display.py</extracomment>
        <translation>Zadržan</translation>
    </message>
    <message>
        <source>Not ordered</source>
        <extracomment>ssbgui/ui/yard_view/display.py</extracomment>
        <translation>Ni naročen</translation>
    </message>
    <message>
        <source>Order not known yet</source>
        <extracomment>ssbgui/ui/yard_view/display.py</extracomment>
        <translation>Vrstni red še ni znan</translation>
    </message>
    <message numerus="yes">
        <source>Under {n} [bundle|bundles]</source>
        <extracomment>ssbgui/ui/yard_view/display.py</extracomment>
        <translation>
            <numerusform>Pod {n} snopom</numerusform>
            <numerusform>Pod {n} snopoma</numerusform>
            <numerusform>Pod {n} snopi</numerusform>
            <numerusform>Pod {n} snopi</numerusform>
        </translation>
    </message>
    <message>
        <source>In and out</source>
        <extracomment>ssbgui/ui/yard_view/doors.py</extracomment>
        <translation>Prevzem in odprema</translation>
    </message>
    <message>
        <source>Legend</source>
        <extracomment>ssbgui/ui/yard_view/legend.py</extracomment>
        <translation>Legenda</translation>
    </message>
    <message>
        <source>Half full</source>
        <extracomment>ssbgui/ui/yard_view/legend.py</extracomment>
        <translation>Napol polno</translation>
    </message>
    <message>
        <source>Full</source>
        <extracomment>ssbgui/ui/yard_view/legend.py</extracomment>
        <translation>Polno</translation>
    </message>
    <message>
        <source>Colour the bundles</source>
        <extracomment>ssbgui/ui/yard_view/pane.py</extracomment>
        <translation>Obarvaj snope</translation>
    </message>
    <message>
        <source>Follow the crane</source>
        <extracomment>ssbgui/ui/yard_view/pane.py</extracomment>
        <translation>Sledi žerjavu</translation>
    </message>
    <message>
        <source>Plain steel</source>
        <extracomment>ssbgui/ui/yard_view/pane.py</extracomment>
        <translation>Brez barv</translation>
    </message>
    <message>
        <source>By dispatch order</source>
        <extracomment>ssbgui/ui/yard_view/pane.py</extracomment>
        <translation>Po vrstnem redu</translation>
    </message>
    <message>
        <source>By material</source>
        <extracomment>ssbgui/ui/yard_view/pane.py</extracomment>
        <translation>Po materialu</translation>
    </message>
    <message>
        <source>By due date</source>
        <extracomment>ssbgui/ui/yard_view/pane.py</extracomment>
        <translation>Po roku</translation>
    </message>
    <message numerus="yes">
        <source>{n} [reshuffle|reshuffles]</source>
        <extracomment>ssbgui/ui/yard_view/poster.py</extracomment>
        <translation>
            <numerusform>{n} prelaganje</numerusform>
            <numerusform>{n} prelaganji</numerusform>
            <numerusform>{n} prelaganja</numerusform>
            <numerusform>{n} prelaganj</numerusform>
        </translation>
    </message>
    <message>
        <source>Wanted: {tag} in {stack}</source>
        <extracomment>ssbgui/ui/yard_view/scene/pins.py</extracomment>
        <translation>Iskani: {tag} v {stack}</translation>
    </message>
    <message>
        <source>{stack} (closed)</source>
        <extracomment>ssbgui/ui/yard_view/scene/sprites.py</extracomment>
        <translation>{stack} (zaprt)</translation>
    </message>
    <message>
        <source>Restart</source>
        <extracomment>ssbgui/ui/yard_view/transport.py</extracomment>
        <translation>Od začetka</translation>
    </message>
    <message>
        <source>Step back</source>
        <extracomment>ssbgui/ui/yard_view/transport.py</extracomment>
        <translation>Korak nazaj</translation>
    </message>
    <message>
        <source>Play</source>
        <extracomment>ssbgui/ui/yard_view/transport.py</extracomment>
        <translation>Predvajaj</translation>
    </message>
    <message>
        <source>Step forward</source>
        <extracomment>ssbgui/ui/yard_view/transport.py</extracomment>
        <translation>Korak naprej</translation>
    </message>
    <message>
        <source>Jump to the end</source>
        <extracomment>ssbgui/ui/yard_view/transport.py</extracomment>
        <translation>Skoči na konec</translation>
    </message>
    <message>
        <source>Position in the run</source>
        <extracomment>ssbgui/ui/yard_view/transport.py</extracomment>
        <translation>Položaj v predvajanju</translation>
    </message>
    <message>
        <source>Speed</source>
        <extracomment>ssbgui/ui/yard_view/transport.py</extracomment>
        <translation>Hitrost</translation>
    </message>
    <message>
        <source>Instant</source>
        <extracomment>ssbgui/ui/yard_view/transport.py</extracomment>
        <translation>Takoj</translation>
    </message>
    <message>
        <source>Pause</source>
        <extracomment>ssbgui/ui/yard_view/transport.py</extracomment>
        <translation>Premor</translation>
    </message>
    <message>
        <source>ssbgui is running. Close it, and try again.</source>
        <extracomment>ssbgui/windows_install.py</extracomment>
        <translation>ssbgui se izvaja. Zaprite ga in poskusite znova.</translation>
    </message>
    <message>
        <source>The new version doesn&apos;t start: {cause}</source>
        <extracomment>ssbgui/windows_install.py</extracomment>
        <translation>Nova različica se ne zažene: {cause}</translation>
    </message>
    <message>
        <source>Stack {stack} breaks a site rule with {tag}: {why}.</source>
        <extracomment>ssbgui/yard/build/audit.py</extracomment>
        <translation>Sklad {stack} s snopom {tag} krši pravilo obrata: {why}.</translation>
    </message>
    <message numerus="yes">
        <source>Site rules are broken in {n} more [place|places].</source>
        <extracomment>ssbgui/yard/build/audit.py</extracomment>
        <translation>
            <numerusform>Pravila obrata so kršena še na {n} mestu.</numerusform>
            <numerusform>Pravila obrata so kršena še na {n} mestih.</numerusform>
            <numerusform>Pravila obrata so kršena še na {n} mestih.</numerusform>
            <numerusform>Pravila obrata so kršena še na {n} mestih.</numerusform>
        </translation>
    </message>
    <message>
        <source>No bundle has a detail “{name}”. They have: {all}.</source>
        <extracomment>ssbgui/yard/build/audit.py</extracomment>
        <translation>Noben snop nima podatka »{name}«. Imajo: {all}.</translation>
    </message>
    <message>
        <source>No bundle in the yard meets the limit {limit}.</source>
        <extracomment>ssbgui/yard/build/audit.py</extracomment>
        <translation>Noben snop v skladišču ne ustreza omejitvi {limit}.</translation>
    </message>
    <message>
        <source>No bundle has a {fact}, so the site rules that need it can&apos;t be checked.</source>
        <extracomment>ssbgui/yard/build/audit.py</extracomment>
        <translation>Noben snop nima podatka {fact}, zato pravil obrata, ki ga potrebujejo, ni mogoče preveriti.</translation>
    </message>
    <message numerus="yes">
        <source>{n} [bundle has|bundles have] no {fact}, so the site rules assume the worst: {tags}.</source>
        <extracomment>ssbgui/yard/build/audit.py</extracomment>
        <translation>
            <numerusform>{n} snop nima podatka {fact}, zato pravila obrata predpostavijo najslabše: {tags}.</numerusform>
            <numerusform>{n} snopa nimata podatka {fact}, zato pravila obrata predpostavijo najslabše: {tags}.</numerusform>
            <numerusform>{n} snopi nimajo podatka {fact}, zato pravila obrata predpostavijo najslabše: {tags}.</numerusform>
            <numerusform>{n} snopov nima podatka {fact}, zato pravila obrata predpostavijo najslabše: {tags}.</numerusform>
        </translation>
    </message>
    <message>
        <source>A bundle needs a tag.</source>
        <extracomment>ssbgui/yard/build/corrections.py</extracomment>
        <translation>Snop mora imeti oznako.</translation>
    </message>
    <message>
        <source>The tag {tag} is already used in stack {stack}.</source>
        <extracomment>ssbgui/yard/build/corrections.py</extracomment>
        <translation>Oznaka {tag} je že v skladu {stack}.</translation>
    </message>
    <message>
        <source>{tag} is all that holds up the tiers above it in stack {stack}.</source>
        <extracomment>ssbgui/yard/build/corrections.py</extracomment>
        <translation>V skladu {stack} višje plasti ležijo samo na snopu {tag}.</translation>
    </message>
    <message>
        <source>A whole tier can&apos;t be empty: the bundles above it would float.</source>
        <extracomment>ssbgui/yard/build/counting.py</extracomment>
        <translation>Cela plast ne more biti prazna: snopi nad njo bi lebdeli.</translation>
    </message>
    <message numerus="yes">
        <source>There [is|are] {n} [fault|faults] to correct.</source>
        <extracomment>ssbgui/yard/build/layout.py</extracomment>
        <translation>
            <numerusform>Popraviti je treba {n} napako.</numerusform>
            <numerusform>Popraviti je treba {n} napaki.</numerusform>
            <numerusform>Popraviti je treba {n} napake.</numerusform>
            <numerusform>Popraviti je treba {n} napak.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stack {stack} has {n} covered [gap|gaps], out of reach for now.</source>
        <extracomment>ssbgui/yard/build/layout.py</extracomment>
        <translation>
            <numerusform>Sklad {stack} ima {n} prekrito vrzel, ki zdaj ni dosegljiva.</numerusform>
            <numerusform>Sklad {stack} ima {n} prekriti vrzeli, ki zdaj nista dosegljivi.</numerusform>
            <numerusform>Sklad {stack} ima {n} prekrite vrzeli, ki zdaj niso dosegljive.</numerusform>
            <numerusform>Sklad {stack} ima {n} prekritih vrzeli, ki zdaj niso dosegljive.</numerusform>
        </translation>
    </message>
    <message>
        <source>{tag} is in stack {stack}, which doesn&apos;t exist.</source>
        <extracomment>ssbgui/yard/build/layout.py</extracomment>
        <translation>{tag} je v skladu {stack}, ki ne obstaja.</translation>
    </message>
    <message>
        <source>{tag} is in tier {tier} of stack {stack}, but the tiers go from 1 to the limit of {most}.</source>
        <extracomment>ssbgui/yard/build/layout.py</extracomment>
        <translation>{tag} je v plasti {tier} sklada {stack}, dovoljene pa so plasti od 1 do {most}.</translation>
    </message>
    <message>
        <source>{tag} is in slot {slot} of stack {stack}, but the slots go from 1 to {most}.</source>
        <extracomment>ssbgui/yard/build/layout.py</extracomment>
        <translation>{tag} je na mestu {slot} sklada {stack}, dovoljena pa so mesta od 1 do {most}.</translation>
    </message>
    <message>
        <source>{tag} and {other} are both in stack {stack}, tier {tier}, slot {slot}.</source>
        <extracomment>ssbgui/yard/build/layout.py</extracomment>
        <translation>{tag} in {other} sta na istem mestu: sklad {stack}, plast {tier}, mesto {slot}.</translation>
    </message>
    <message>
        <source>{tag} floats in stack {stack}: tier {tier} below it is empty.</source>
        <extracomment>ssbgui/yard/build/layout.py</extracomment>
        <translation>{tag} v skladu {stack} lebdi: plast {tier} pod njim je prazna.</translation>
    </message>
    <message>
        <source>Occupancy is in percent, from 1 to 100, not {value:g}.</source>
        <extracomment>ssbgui/yard/build/random_yards.py</extracomment>
        <translation>Zasedenost je v odstotkih, od 1 do 100, ne {value:g}.</translation>
    </message>
    <message>
        <source>Stacks must be 1 to {most}, not {value}.</source>
        <extracomment>ssbgui/yard/build/random_yards.py</extracomment>
        <translation>Število skladov mora biti od 1 do {most}, ne {value}.</translation>
    </message>
    <message>
        <source>The yard is empty, so nothing can leave.</source>
        <extracomment>ssbgui/yard/build/random_yards.py</extracomment>
        <translation>Skladišče je prazno, zato ni česa odpremiti.</translation>
    </message>
    <message>
        <source>Tiers must be 1 to {most}, not {value}.</source>
        <extracomment>ssbgui/yard/measures.py</extracomment>
        <translation>Število plasti mora biti od 1 do {most}, ne {value}.</translation>
    </message>
    <message>
        <source>Width must be 1 to {most}, not {value}.</source>
        <extracomment>ssbgui/yard/measures.py</extracomment>
        <translation>Širina mora biti od 1 do {most}, ne {value}.</translation>
    </message>
    <message>
        <source>Crane speeds must be 0.1 to 1000 metres a minute.</source>
        <extracomment>ssbgui/yard/measures.py</extracomment>
        <translation>Hitrosti žerjava morajo biti od 0,1 do 1000 metrov na minuto.</translation>
    </message>
    <message>
        <source>The hooking time must be 0 to 3600 seconds.</source>
        <extracomment>ssbgui/yard/measures.py</extracomment>
        <translation>Čas pripenjanja mora biti od 0 do 3600 sekund.</translation>
    </message>
    <message>
        <source>The height of a tier must be 0.01 to 10 metres.</source>
        <extracomment>ssbgui/yard/measures.py</extracomment>
        <translation>Višina plasti mora biti od 0,01 do 10 metrov.</translation>
    </message>
    <message>
        <source>{tag}: stack {start} → {end}</source>
        <extracomment>ssbgui/yard/move.py</extracomment>
        <translation>{tag}: sklad {start} → {end}</translation>
    </message>
    <message>
        <source>{tag}: stack {start} → {truck}</source>
        <extracomment>ssbgui/yard/move.py</extracomment>
        <translation>{tag}: sklad {start} → {truck}</translation>
    </message>
    <message>
        <source>{tag}: stack {start} → truck</source>
        <extracomment>ssbgui/yard/move.py</extracomment>
        <translation>{tag}: sklad {start} → tovornjak</translation>
    </message>
    <message>
        <source>{tag}: truck → stack {end}</source>
        <extracomment>ssbgui/yard/move.py</extracomment>
        <translation>{tag}: tovornjak → sklad {end}</translation>
    </message>
    <message>
        <source>{tag}: {door} → stack {end}</source>
        <extracomment>ssbgui/yard/move.py</extracomment>
        <translation>{tag}: {door} → sklad {end}</translation>
    </message>
    <message>
        <source>{tag}: production → stack {end}</source>
        <extracomment>ssbgui/yard/move.py</extracomment>
        <translation>{tag}: proizvodnja → sklad {end}</translation>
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
        <translation>{line} iz šarže {heat}</translation>
    </message>
    <message>
        <source>{line} of one heat</source>
        <extracomment>ssbgui/yard/orders/loads.py</extracomment>
        <translation>{line} iz ene šarže</translation>
    </message>
    <message>
        <source>{tag} is on hold</source>
        <extracomment>ssbgui/yard/orders/loads.py</extracomment>
        <translation>{tag} je zadržan</translation>
    </message>
    <message>
        <source>{tag} has not come in</source>
        <extracomment>ssbgui/yard/orders/loads.py</extracomment>
        <translation>{tag} še ni prispel</translation>
    </message>
    <message>
        <source>Truck {name}: {shortage}.</source>
        <extracomment>ssbgui/yard/orders/loads.py</extracomment>
        <translation>Tovornjak {name}: {shortage}.</translation>
    </message>
    <message numerus="yes">
        <source>{tag} is under {n} [bundle|bundles].</source>
        <extracomment>ssbgui/yard/physics.py</extracomment>
        <translation>
            <numerusform>{tag} je pod {n} snopom.</numerusform>
            <numerusform>{tag} je pod {n} snopoma.</numerusform>
            <numerusform>{tag} je pod {n} snopi.</numerusform>
            <numerusform>{tag} je pod {n} snopi.</numerusform>
        </translation>
    </message>
    <message>
        <source>{tag} is in stack {stack}, tier {tier}, slot {slot}.</source>
        <extracomment>ssbgui/yard/physics.py</extracomment>
        <translation>{tag} je v skladu {stack}, v plasti {tier}, na mestu {slot}.</translation>
    </message>
    <message>
        <source>{tag} would land in stack {stack}, tier {tier}, slot {slot}.</source>
        <extracomment>ssbgui/yard/physics.py</extracomment>
        <translation>Snop {tag} bi šel na sklad {stack}, v plast {tier}, na mesto {slot}.</translation>
    </message>
    <message>
        <source>Takes only</source>
        <extracomment>ssbgui/yard/rules/accepts.py</extracomment>
        <translation>Sprejme le</translation>
    </message>
    <message>
        <source>it takes only {detail} {values}</source>
        <extracomment>ssbgui/yard/rules/accepts.py</extracomment>
        <translation>sprejme le {detail} {values}</translation>
    </message>
    <message>
        <source>{why}.</source>
        <extracomment>ssbgui/yard/rules/base.py</extracomment>
        <translation>{why}.</translation>
    </message>
    <message>
        <source>A limit must be above 0, not “{value}”. Leave it blank for none.</source>
        <extracomment>ssbgui/yard/rules/base.py</extracomment>
        <translation>Omejitev mora biti večja od 0, ne »{value}«. Prazno pomeni brez omejitve.</translation>
    </message>
    <message>
        <source>it is closed</source>
        <extracomment>ssbgui/yard/rules/closed.py</extracomment>
        <translation>zaprt je</translation>
    </message>
    <message>
        <source>Crane limit</source>
        <extracomment>ssbgui/yard/rules/crane_max_mass.py</extracomment>
        <translation>Nosilnost žerjava</translation>
    </message>
    <message>
        <source>{tag} weighs {tonnes:g} t, and the crane may lift {most:g}</source>
        <extracomment>ssbgui/yard/rules/crane_max_mass.py</extracomment>
        <translation>{tag} tehta {tonnes:g} t, žerjav pa sme dvigniti {most:g}</translation>
    </message>
    <message>
        <source>{tag} has no mass on record and may weigh {tonnes:g} t, and the crane may lift {most:g}</source>
        <extracomment>ssbgui/yard/rules/crane_max_mass.py</extracomment>
        <translation>{tag} nima zapisane mase in lahko tehta {tonnes:g} t, žerjav pa sme dvigniti {most:g}</translation>
    </message>
    <message>
        <source>{tag} can&apos;t be fetched: {why}. Use other gear for {other}, or overrule the limit.</source>
        <extracomment>ssbgui/yard/rules/dig.py</extracomment>
        <translation>{tag} ni mogoče vzeti: {why}. Za {other} uporabite drugo dvigalo ali preglasite omejitev.</translation>
    </message>
    <message>
        <source>No way was found to dig out {tag} within the site rules.</source>
        <extracomment>ssbgui/yard/rules/dig.py</extracomment>
        <translation>Ni bilo mogoče najti načina, da bi {tag} odkopali po pravilih obrata.</translation>
    </message>
    <message>
        <source>{tag} can&apos;t be dug out within the site rules.</source>
        <extracomment>ssbgui/yard/rules/dig.py</extracomment>
        <translation>{tag} po pravilih obrata ni mogoče odkopati.</translation>
    </message>
    <message>
        <source>{start} No place is left for {blocker}. {why} A temporary floor stack would help.</source>
        <extracomment>ssbgui/yard/rules/dig.py</extracomment>
        <translation>{start} Za {blocker} ne ostane nobeno mesto. {why} Pomagal bi začasni sklad na tleh.</translation>
    </message>
    <message>
        <source>The other stacks are full or closed.</source>
        <extracomment>ssbgui/yard/rules/dig.py</extracomment>
        <translation>Drugi skladi so polni ali zaprti.</translation>
    </message>
    <message>
        <source>Keep apart by</source>
        <extracomment>ssbgui/yard/rules/keep_apart.py</extracomment>
        <translation>Ločuj po</translation>
    </message>
    <message>
        <source>the {detail} of {tag} is not known</source>
        <extracomment>ssbgui/yard/rules/keep_apart.py</extracomment>
        <translation>podatek »{detail}« snopa {tag} ni znan</translation>
    </message>
    <message>
        <source>{detail} {theirs} is kept apart from {own}</source>
        <extracomment>ssbgui/yard/rules/keep_apart.py</extracomment>
        <translation>{detail} {theirs} se ločuje od {own}</translation>
    </message>
    <message>
        <source>Length limit</source>
        <extracomment>ssbgui/yard/rules/max_length.py</extracomment>
        <translation>Največja dolžina</translation>
    </message>
    <message>
        <source>it takes up to {most:g} m, not {metres:g}</source>
        <extracomment>ssbgui/yard/rules/max_length.py</extracomment>
        <translation>sprejme do {most:g} m, ne {metres:g}</translation>
    </message>
    <message>
        <source>Mass limit</source>
        <extracomment>ssbgui/yard/rules/max_mass.py</extracomment>
        <translation>Največja masa</translation>
    </message>
    <message>
        <source>it would hold {tonnes:g} t of {most:g}</source>
        <extracomment>ssbgui/yard/rules/max_mass.py</extracomment>
        <translation>nosil bi {tonnes:g} t od {most:g}</translation>
    </message>
    <message>
        <source>Overhang limit</source>
        <extracomment>ssbgui/yard/rules/overhang.py</extracomment>
        <translation>Največji previs</translation>
    </message>
    <message>
        <source>{metres:g} m would overhang {under:g} m</source>
        <extracomment>ssbgui/yard/rules/overhang.py</extracomment>
        <translation>{metres:g} m bi štrlelo čez {under:g} m</translation>
    </message>
    <message>
        <source>Most tiers</source>
        <extracomment>ssbgui/yard/rules/tiers.py</extracomment>
        <translation>Največ plasti</translation>
    </message>
    <message numerus="yes">
        <source>its limit is {n} [tier|tiers]</source>
        <extracomment>ssbgui/yard/rules/tiers.py</extracomment>
        <translation>
            <numerusform>njegova meja je {n} plast</numerusform>
            <numerusform>njegova meja sta {n} plasti</numerusform>
            <numerusform>njegova meja so {n} plasti</numerusform>
            <numerusform>njegova meja je {n} plasti</numerusform>
        </translation>
    </message>
    <message>
        <source>The maximum age must be 0 to 36500 days.</source>
        <extracomment>ssbgui/yard/site.py</extracomment>
        <translation>Največja starost mora biti od 0 do 36500 dni.</translation>
    </message>
    <message>
        <source>There are more than {most} doors, which is the limit.</source>
        <extracomment>ssbgui/yard/site.py</extracomment>
        <translation>Vrat je več kot dovoljenih {most}.</translation>
    </message>
    <message>
        <source>A door needs a name.</source>
        <extracomment>ssbgui/yard/site.py</extracomment>
        <translation>Vrata morajo imeti ime.</translation>
    </message>
    <message>
        <source>Two doors are named {door}.</source>
        <extracomment>ssbgui/yard/site.py</extracomment>
        <translation>Dvoje vrat ima ime {door}.</translation>
    </message>
    <message>
        <source>“{door}” is not a door for goods in. The hall has: {all}.</source>
        <extracomment>ssbgui/yard/site.py</extracomment>
        <translation>»{door}« niso vrata za prevzem. Hala ima: {all}.</translation>
    </message>
    <message>
        <source>“{door}” is not a door for goods out. The hall has: {all}.</source>
        <extracomment>ssbgui/yard/site.py</extracomment>
        <translation>»{door}« niso vrata za odpremo. Hala ima: {all}.</translation>
    </message>
    <message>
        <source>Not {stack}: {why}.</source>
        <extracomment>ssbgui/yard/stack.py</extracomment>
        <translation>Ne {stack}: {why}.</translation>
    </message>
    <message>
        <source>The unit “{unit}” is not known.</source>
        <extracomment>ssbgui/yard/text/values.py</extracomment>
        <translation>Enota »{unit}« ni znana.</translation>
    </message>
    <message>
        <source>“{value}” is too long for metres. Is it in mm?</source>
        <extracomment>ssbgui/yard/text/values.py</extracomment>
        <translation>»{value}« je za metre preveč. So to mm?</translation>
    </message>
    <message>
        <source>In “{value}”, the day or the month could come first.</source>
        <extracomment>ssbgui/yard/text/values.py</extracomment>
        <translation>Pri »{value}« je lahko najprej dan ali mesec.</translation>
    </message>
    <message>
        <source>“{value}” could be tonnes or kilograms.</source>
        <extracomment>ssbgui/yard/text/values.py</extracomment>
        <translation>»{value}« so lahko tone ali kilogrami.</translation>
    </message>
    <message>
        <source>“{value}” is not a number with a known unit.</source>
        <extracomment>ssbgui/yard/text/values.py</extracomment>
        <translation>»{value}« ni število z znano enoto.</translation>
    </message>
    <message>
        <source>“{value}” is below 0.</source>
        <extracomment>ssbgui/yard/text/values.py</extracomment>
        <translation>»{value}« je manj kot 0.</translation>
    </message>
    <message>
        <source>material</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>material</translation>
    </message>
    <message>
        <source>due date</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>rok</translation>
    </message>
    <message>
        <source>Received</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Prejeto</translation>
    </message>
    <message>
        <source>date received</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>datum prejema</translation>
    </message>
    <message>
        <source>hold</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>zadržanje</translation>
    </message>
    <message>
        <source>bundle tag</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>oznaka snopa</translation>
    </message>
    <message>
        <source>stack</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>sklad</translation>
    </message>
    <message>
        <source>Tier</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Plast</translation>
    </message>
    <message>
        <source>tier</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>plast</translation>
    </message>
    <message>
        <source>Slot</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Mesto</translation>
    </message>
    <message>
        <source>slot</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>mesto</translation>
    </message>
    <message>
        <source>order number</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>zaporedna številka</translation>
    </message>
    <message>
        <source>truck</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>tovornjak</translation>
    </message>
    <message>
        <source>door</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>vrata</translation>
    </message>
    <message>
        <source>date</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>datum</translation>
    </message>
    <message>
        <source>time</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>čas</translation>
    </message>
    <message>
        <source>In or out</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Prejem ali izdaja</translation>
    </message>
    <message>
        <source>direction, in or out</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>smer, prejem ali izdaja</translation>
    </message>
    <message>
        <source>Quantity</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Količina</translation>
    </message>
    <message>
        <source>number of bundles</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>število snopov</translation>
    </message>
    <message>
        <source>tonnes</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>tone</translation>
    </message>
    <message>
        <source>One heat</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>Ena šarža</translation>
    </message>
    <message>
        <source>single heat</source>
        <extracomment>ssbgui/yard/text/vocabulary.py</extracomment>
        <translation>ena šarža</translation>
    </message>
    <message>
        <source>Not {stack}: under the site rules, a later blocker needs it.</source>
        <extracomment>ssbgui/yard/view.py</extracomment>
        <translation>Ne {stack}: po pravilih obrata ga potrebuje poznejši snop.</translation>
    </message>
    <message numerus="yes">
        <source>{tag} is under {n} [bundle|bundles]; the other stacks have room for {room}.</source>
        <extracomment>ssbgui/yard/yard.py</extracomment>
        <translation>
            <numerusform>{tag} je pod {n} snopom, na drugih skladih pa je prostora za {room}.</numerusform>
            <numerusform>{tag} je pod {n} snopoma, na drugih skladih pa je prostora za {room}.</numerusform>
            <numerusform>{tag} je pod {n} snopi, na drugih skladih pa je prostora za {room}.</numerusform>
            <numerusform>{tag} je pod {n} snopi, na drugih skladih pa je prostora za {room}.</numerusform>
        </translation>
    </message>
    <message>
        <source>{why}. Use other gear, or overrule the limit.</source>
        <extracomment>ssbgui/yard/yard.py</extracomment>
        <translation>{why}. Uporabite drugo dvigalo ali preglasite omejitev.</translation>
    </message>
    <message>
        <source>No stack has room for {tag}.</source>
        <extracomment>ssbgui/yard/yard.py</extracomment>
        <translation>Noben sklad nima prostora za {tag}.</translation>
    </message>
    <message>
        <source>The site rules leave no place for {tag}. {why} A temporary floor stack would help.</source>
        <extracomment>ssbgui/yard/yard.py</extracomment>
        <translation>Pravila obrata ne puščajo mesta za {tag}. {why} Pomagal bi začasni sklad na tleh.</translation>
    </message>
    <message>
        <source>{tag} is not the next to leave.</source>
        <extracomment>ssbgui/yard/yard.py</extracomment>
        <translation>{tag} ni naslednji za odpremo.</translation>
    </message>
    <message>
        <source>{tag} is not in the way of the wanted bundle.</source>
        <extracomment>ssbgui/yard/yard.py</extracomment>
        <translation>{tag} ne ovira iskanega snopa.</translation>
    </message>
    <message>
        <source>The truck is waiting for the blue bundle, {target}. The orange one, {tag}, lies in a higher tier and is in its way. Click the orange one and then stack {stack}, or drag it there.</source>
        <extracomment>resources/lessons/01-blocking.json</extracomment>
        <translation>Tovornjak čaka na modri snop {target}. Oranžni snop {tag} leži v višji plasti in mu je v napoto. Kliknite oranžnega in nato sklad {stack} ali pa ga povlecite tja.</translation>
    </message>
    <message>
        <source>What blocks what</source>
        <extracomment>resources/lessons/01-blocking.json</extracomment>
        <translation>Kaj ovira kaj</translation>
    </message>
    <message>
        <source>A stack is built in tiers, three bundles side by side. Only the top tier can be lifted. A bundle blocks everything in lower tiers, but not its neighbours. So put it beside others where you can, and not on top of them.</source>
        <extracomment>resources/lessons/01-blocking.json</extracomment>
        <translation>Sklad je zložen v plasteh, po trije snopi drug ob drugem. Dvigujete lahko samo z zgornje plasti. Snop ovira vse v nižjih plasteh, sosedov pa ne. Zato ga, če se da, odložite ob druge in ne nanje.</translation>
    </message>
    <message>
        <source>Get three wanted bundles onto the truck, and cover as few others as you can.</source>
        <extracomment>resources/lessons/01-blocking.json</extracomment>
        <translation>Naložite tri iskane snope na tovornjak in prekrijte čim manj drugih.</translation>
    </message>
    <message>
        <source>Moving a bundle only to get at another is a reshuffle. It takes crane time and loads no truck, so the fewer the better.</source>
        <extracomment>resources/lessons/01-blocking.json</extracomment>
        <translation>Če snop premaknete samo zato, da pridete do drugega, je to prelaganje. Žerjavu jemlje čas, tovornjaka pa ne naloži, zato naj jih bo čim manj.</translation>
    </message>
    <message>
        <source>{tag} lies across the whole tier below it, and so across {target}. Put {tag} on stack {stack}, and watch the crane turn it.</source>
        <extracomment>resources/lessons/02-frame-and-floor.json</extracomment>
        <translation>{tag} leži prek vse plasti pod seboj, torej tudi prek snopa {target}. Odložite {tag} na sklad {stack} in poglejte, kako ga žerjav obrne.</translation>
    </message>
    <message>
        <source>Frame and floor</source>
        <extracomment>resources/lessons/02-frame-and-floor.json</extracomment>
        <translation>Stojalo in tla</translation>
    </message>
    <message>
        <source>In a frame all bundles lie the same way. On the floor, as here, each tier lies across the one below. One bundle laid across a stack then covers every bundle in it, so count what you would cover.</source>
        <extracomment>resources/lessons/02-frame-and-floor.json</extracomment>
        <translation>V stojalu ležijo vsi snopi v isti smeri. Na tleh, kot tukaj, leži vsaka plast prečno na spodnjo. En sam prečno položen snop tako prekrije vse snope v skladu, zato preštejte, kaj bi prekrili.</translation>
    </message>
    <message>
        <source>Get three wanted bundles out of the floor stacks, and cover as few others as you can.</source>
        <extracomment>resources/lessons/02-frame-and-floor.json</extracomment>
        <translation>Iz talnih skladov odpremite tri iskane snope in prekrijte čim manj drugih.</translation>
    </message>
    <message>
        <source>Frame or floor, the flat board shows a stack the same way, and the same moves are right.</source>
        <extracomment>resources/lessons/02-frame-and-floor.json</extracomment>
        <translation>Shema pokaže sklad enako, naj bo v stojalu ali na tleh, in pravilni so isti premiki.</translation>
    </message>
    <message>
        <source>Stack B is nearest, but tall. Put {tag} on stack {stack}, where it covers far less.</source>
        <extracomment>resources/lessons/03-nearest-costs-more.json</extracomment>
        <translation>Sklad B je najbližji, a visok. Odložite {tag} na sklad {stack}, kjer prekrije veliko manj.</translation>
    </message>
    <message>
        <source>Why the nearest stack costs more</source>
        <extracomment>resources/lessons/03-nearest-costs-more.json</extracomment>
        <translation>Zakaj je najbližji sklad dražji</translation>
    </message>
    <message>
        <source>The nearest stack is quick now. But if it is tall, the bundle covers many others, and any of them may be wanted next.</source>
        <extracomment>resources/lessons/03-nearest-costs-more.json</extracomment>
        <translation>Do najbližjega sklada ste hitro. Če pa je visok, snop prekrije veliko drugih in katerikoli od njih je lahko naslednji na vrsti.</translation>
    </message>
    <message>
        <source>Fetch five bundles, covering as few others as you can.</source>
        <extracomment>resources/lessons/03-nearest-costs-more.json</extracomment>
        <translation>Odpremite pet snopov in pri tem prekrijte čim manj drugih.</translation>
    </message>
    <message>
        <source>A few seconds of travel are cheap. Moving the same bundle a second time is not.</source>
        <extracomment>resources/lessons/03-nearest-costs-more.json</extracomment>
        <translation>Nekaj sekund vožnje stane malo. Še enkrat preložiti isti snop pa veliko.</translation>
    </message>
    <message>
        <source>Stack {stack} has the most room. Put {tag} there, and then compare the stacks again.</source>
        <extracomment>resources/lessons/04-lowest-slot.json</extracomment>
        <translation>Sklad {stack} ima največ prostora. Odložite {tag} tja, nato sklade znova primerjajte.</translation>
    </message>
    <message>
        <source>The lowest slot</source>
        <extracomment>resources/lessons/04-lowest-slot.json</extracomment>
        <translation>Najnižje mesto</translation>
    </message>
    <message>
        <source>When you don&apos;t know what is wanted next, put each bundle on the stack with the most room. Look again before every lift, because that stack changes. This pays while all the stacks are near.</source>
        <extracomment>resources/lessons/04-lowest-slot.json</extracomment>
        <translation>Ko ne veste, kaj bo naslednje na vrsti, odložite vsak snop na sklad z največ prostora. Pred vsakim dvigom poglejte znova, saj to ni vedno isti sklad. To se splača, dokler so vsi skladi blizu.</translation>
    </message>
    <message>
        <source>Fetch five bundles, always using the lowest free slot.</source>
        <extracomment>resources/lessons/04-lowest-slot.json</extracomment>
        <translation>Odpremite pet snopov in vedno odlagajte na najnižje prosto mesto.</translation>
    </message>
    <message>
        <source>This is the Lowest-Slot rule, and it saves reshuffles. It stops paying in a large yard that keeps receiving: the trip to the emptiest stack then takes longer than the reshuffles it saves. Lesson 9 weighs the two.</source>
        <extracomment>resources/lessons/04-lowest-slot.json</extracomment>
        <translation>To je pravilo Najnižje mesto, ki prihrani prelaganja. V velikem skladišču s stalnimi prevzemi se ne splača več: vožnja do najbolj praznega sklada tam traja dlje od prihranjenih prelaganj. Lekcija 9 pretehta oboje.</translation>
    </message>
    <message>
        <source>Several stacks have the same room. Stack {stack} is the nearest of them, so put {tag} there.</source>
        <extracomment>resources/lessons/05-ties.json</extracomment>
        <translation>Več skladov ima enako prostora. Sklad {stack} je med njimi najbližji, zato odložite {tag} tja.</translation>
    </message>
    <message>
        <source>Equal stacks and crane travel</source>
        <extracomment>resources/lessons/05-ties.json</extracomment>
        <translation>Enaki skladi in pot žerjava</translation>
    </message>
    <message>
        <source>Stacks with the same room are equally good, and each of them is graded best. Between those, the nearest saves crane time.</source>
        <extracomment>resources/lessons/05-ties.json</extracomment>
        <translation>Skladi z enako prostora so enako dobri in vsak dobi najboljšo oceno. Najbližji med njimi prihrani čas žerjava.</translation>
    </message>
    <message>
        <source>Fetch four bundles. Choose the most room first, and then the shortest way.</source>
        <extracomment>resources/lessons/05-ties.json</extracomment>
        <translation>Odpremite štiri snope. Najprej glejte, kje je največ prostora, nato, kam je najbližje.</translation>
    </message>
    <message>
        <source>Room comes first. Of stacks with equal room, take the nearest.</source>
        <extracomment>resources/lessons/05-ties.json</extracomment>
        <translation>Najprej šteje prostor. Med skladi z enako prostora izberite najbližjega.</translation>
    </message>
    <message>
        <source>Stack B is at its height limit, so put {tag} on stack {stack}.</source>
        <extracomment>resources/lessons/06-dead-ends.json</extracomment>
        <translation>Sklad B je že na največji višini, zato odložite {tag} na sklad {stack}.</translation>
    </message>
    <message>
        <source>A nearly full yard</source>
        <extracomment>resources/lessons/06-dead-ends.json</extracomment>
        <translation>Skoraj polno skladišče</translation>
    </message>
    <message>
        <source>No stack may pass its height limit. When more bundles lie on the wanted one than the other stacks have room for, that is a dead end, and you need a temporary floor stack.</source>
        <extracomment>resources/lessons/06-dead-ends.json</extracomment>
        <translation>Noben sklad ne sme preseči največje višine. Če je na iskanem snopu več snopov, kot je prostora na drugih skladih, je to slepa ulica in potrebujete začasni talni sklad.</translation>
    </message>
    <message>
        <source>Fetch four bundles. Count the room before each dig, and use it well.</source>
        <extracomment>resources/lessons/06-dead-ends.json</extracomment>
        <translation>Odpremite štiri snope. Preden začnete prelagati, preštejte prosta mesta in jih dobro izrabite.</translation>
    </message>
    <message>
        <source>A dead end can be seen before the first lift: count the bundles on top, and count the room.</source>
        <extracomment>resources/lessons/06-dead-ends.json</extracomment>
        <translation>Slepo ulico lahko vidite že pred prvim dvigom: preštejte snope nad iskanim in prosta mesta.</translation>
    </message>
    <message>
        <source>The stack with the most room holds a bundle that is wanted soon. Put {tag} on stack {stack} instead.</source>
        <extracomment>resources/lessons/07-next-few.json</extracomment>
        <translation>V skladu z največ prostora je snop, ki bo kmalu na vrsti. Zato raje odložite {tag} na sklad {stack}.</translation>
    </message>
    <message>
        <source>Knowing the next few</source>
        <extracomment>resources/lessons/07-next-few.json</extracomment>
        <translation>Ko poznate naslednje snope</translation>
    </message>
    <message>
        <source>Now you can see the next three to leave. Don&apos;t bury them, even when their stack has the most room.</source>
        <extracomment>resources/lessons/07-next-few.json</extracomment>
        <translation>Zdaj vidite naslednje tri snope za odpremo. Ne prekrijte jih, tudi če ima njihov sklad največ prostora.</translation>
    </message>
    <message>
        <source>Fetch six bundles without burying those that are wanted soon.</source>
        <extracomment>resources/lessons/07-next-few.json</extracomment>
        <translation>Odpremite šest snopov in ne prekrijte tistih, ki bodo kmalu na vrsti.</translation>
    </message>
    <message>
        <source>Even a short look ahead saves reshuffles, so ask for the next few before you start.</source>
        <extracomment>resources/lessons/07-next-few.json</extracomment>
        <translation>Že kratek pogled naprej prihrani prelaganja, zato pred začetkom vprašajte, kateri snopi so naslednji.</translation>
    </message>
    <message>
        <source>On stack {stack}, nothing under {tag} leaves before it, so it will not have to move again. Put it there.</source>
        <extracomment>resources/lessons/08-truck-list.json</extracomment>
        <translation>Na skladu {stack} noben snop pod {tag} ne gre pred njim, zato ga ne bo treba znova prelagati. Odložite ga tja.</translation>
    </message>
    <message>
        <source>A whole truck list</source>
        <extracomment>resources/lessons/08-truck-list.json</extracomment>
        <translation>Cel odpremni seznam</translation>
    </message>
    <message>
        <source>Now you know the whole list, and bundles without a number stay. Put each bundle where everything below it leaves later. If several stacks allow that, take the tightest fit, and save the others.</source>
        <extracomment>resources/lessons/08-truck-list.json</extracomment>
        <translation>Zdaj poznate cel seznam, snopi brez številke pa ostanejo. Vsak snop odložite tja, kjer gre vse pod njim pozneje. Če je takih skladov več, izberite tistega, ki pride na vrsto najprej, druge pa prihranite.</translation>
    </message>
    <message>
        <source>Load the whole list with as few reshuffles as there can be.</source>
        <extracomment>resources/lessons/08-truck-list.json</extracomment>
        <translation>Naložite cel seznam z najmanjšim možnim številom prelaganj.</translation>
    </message>
    <message>
        <source>With the whole list, most bundles need to move once at most. Plan before the first lift.</source>
        <extracomment>resources/lessons/08-truck-list.json</extracomment>
        <translation>Če poznate cel seznam, je treba večino snopov preložiti največ enkrat. Načrtujte pred prvim dvigom.</translation>
    </message>
    <message>
        <source>Stack H is the emptiest, but it is a minute away, and the stacks next door are tall. On stack {stack}, {tag} covers nothing. Put it there.</source>
        <extracomment>resources/lessons/09-near-or-empty.json</extracomment>
        <translation>Sklad H je najbolj prazen, a je minuto daleč, sosednji skladi pa so visoki. Na skladu {stack} snop {tag} ne prekrije ničesar. Odložite ga tja.</translation>
    </message>
    <message>
        <source>Near or empty?</source>
        <extracomment>resources/lessons/09-near-or-empty.json</extracomment>
        <translation>Blizu ali prazno?</translation>
    </message>
    <message>
        <source>From here on, you are graded in crane seconds. A reshuffle takes about 80 s, and this crane needs 5 s from one stack to the next. A far stack is paid for twice: there and back now, and again when the bundle leaves. So look at the near stacks first, and take the lowest of those.</source>
        <extracomment>resources/lessons/09-near-or-empty.json</extracomment>
        <translation>Od tu naprej ste ocenjeni v sekundah žerjava. Prelaganje traja okoli 80 s, ta žerjav pa od sklada do sklada potrebuje 5 s. Oddaljen sklad plačate dvakrat: zdaj tja in nazaj ter znova ob odpremi. Zato najprej poglejte bližnje sklade in med njimi izberite najnižjega.</translation>
    </message>
    <message>
        <source>Load two trucks. Put each bundle on the lowest of the three nearest stacks.</source>
        <extracomment>resources/lessons/09-near-or-empty.json</extracomment>
        <translation>Naložite dva tovornjaka. Vsak snop odložite na najnižjega od treh najbližjih skladov.</translation>
    </message>
    <message>
        <source>A lower stack is worth a step or two, but not a trip across the hall. That is why always taking the emptiest stack costs time in a large yard.</source>
        <extracomment>resources/lessons/09-near-or-empty.json</extracomment>
        <translation>Nižji sklad je vreden koraka ali dveh, ne pa vožnje čez halo. Zato v velikem skladišču izgubljate čas, če vedno izberete najbolj praznega.</translation>
    </message>
    <message>
        <source>{tag} has come in, and is due in 19 days. Only in stack {stack} is everything due later. Click that stack.</source>
        <extracomment>resources/lessons/10-due-dates.json</extracomment>
        <translation>Prispel je snop {tag} z rokom čez 19 dni. Samo v skladu {stack} ima vse poznejši rok. Kliknite ta sklad.</translation>
    </message>
    <message>
        <source>An arrival and its due date</source>
        <extracomment>resources/lessons/10-due-dates.json</extracomment>
        <translation>Prevzem in njegov rok</translation>
    </message>
    <message>
        <source>Each bundle shows the days until it is due. Put an arrival on bundles that are due well after it, and it will leave before they are wanted. Dates slip by a few days, so leave a margin. Of the stacks that will do, take the nearest.</source>
        <extracomment>resources/lessons/10-due-dates.json</extracomment>
        <translation>Na vsakem snopu piše, koliko dni je do roka. Prevzeti snop odložite na snope s precej poznejšim rokom, pa bo odšel, preden bodo iskani. Roki se premaknejo za nekaj dni, zato pustite rezervo. Med ustreznimi skladi izberite najbližjega.</translation>
    </message>
    <message>
        <source>Put five arrivals away, so that none buries a bundle that is due sooner.</source>
        <extracomment>resources/lessons/10-due-dates.json</extracomment>
        <translation>Uskladiščite pet snopov tako, da nobeden ne prekrije snopa z zgodnejšim rokom.</translation>
    </message>
    <message>
        <source>Sooner on top of later. A good place found on arrival saves the reshuffle altogether.</source>
        <extracomment>resources/lessons/10-due-dates.json</extracomment>
        <translation>Zgodnejše na poznejše. Dobro mesto ob prevzemu prelaganje v celoti prihrani.</translation>
    </message>
    <message>
        <source>{tag} is C45, due in 5 days, like the bundles in stack {stack}. Click that stack.</source>
        <extracomment>resources/lessons/11-batches.json</extracomment>
        <translation>Snop {tag} je C45 z rokom čez 5 dni, tako kot snopi v skladu {stack}. Kliknite ta sklad.</translation>
    </message>
    <message>
        <source>Keeping a batch together</source>
        <extracomment>resources/lessons/11-batches.json</extracomment>
        <translation>Serija naj ostane skupaj</translation>
    </message>
    <message>
        <source>Bundles of one material with one due date are a batch, and leave on one truck. They are never in each other&apos;s way: the top one is simply loaded first. Another batch with the same date may well leave a day earlier.</source>
        <extracomment>resources/lessons/11-batches.json</extracomment>
        <translation>Snopi istega materiala z istim rokom so serija in odidejo z enim tovornjakom. Drug drugemu niso nikoli v napoto: zgornjega preprosto naložite prvega. Druga serija z istim rokom pa lahko odide dan prej.</translation>
    </message>
    <message>
        <source>Put two arrivals away and load a truck, and keep each batch in one stack.</source>
        <extracomment>resources/lessons/11-batches.json</extracomment>
        <translation>Uskladiščite dva prevzema, naložite tovornjak in vsako serijo ohranite v enem skladu.</translation>
    </message>
    <message>
        <source>Put a bundle with its own batch, even if another stack is nearer or lower.</source>
        <extracomment>resources/lessons/11-batches.json</extracomment>
        <translation>Snop odložite k njegovi seriji, tudi če je drug sklad bližje ali nižji.</translation>
    </message>
    <message>
        <source>The truck needs one C45. Two lie buried in stack A, but {tag} lies free. Click it to load it.</source>
        <extracomment>resources/lessons/12-material-line.json</extracomment>
        <translation>Tovornjak potrebuje en snop C45. Dva sta prekrita v skladu A, {tag} pa leži prosto. Kliknite ga, da ga naložite.</translation>
    </message>
    <message>
        <source>Choosing a bundle for a truck</source>
        <extracomment>resources/lessons/12-material-line.json</extracomment>
        <translation>Izbira snopa za tovornjak</translation>
    </message>
    <message>
        <source>A truck often asks for a material, and any bundle of it will do. Don&apos;t dig while one lies free, even a far one. Of the free ones, take one that lies on bundles due soon: it would have had to be moved anyway.</source>
        <extracomment>resources/lessons/12-material-line.json</extracomment>
        <translation>Tovornjak pogosto zahteva material in ustreza kateri koli njegov snop. Ne odkopavajte, dokler kateri leži prosto, četudi daleč. Med prostimi vzemite tistega, ki leži na snopih s skorajšnjim rokom: tako ali tako bi ga bilo treba premakniti.</translation>
    </message>
    <message>
        <source>Load four trucks, choosing the bundles yourself. Dig for none while one lies free.</source>
        <extracomment>resources/lessons/12-material-line.json</extracomment>
        <translation>Naložite štiri tovornjake in snope izberite sami. Ne odkopavajte, dokler kateri leži prost.</translation>
    </message>
    <message>
        <source>Take the bundle that is most in the way and least buried. The nearest is seldom the cheapest.</source>
        <extracomment>resources/lessons/12-material-line.json</extracomment>
        <translation>Vzemite snop, ki je najbolj v napoto in najmanj prekrit. Najbližji je redko najcenejši.</translation>
    </message>
    <message>
        <source>The truck will take the blue bundles. {tag} is in its way, and stack C holds two of them. So put {tag} on stack {stack}.</source>
        <extracomment>resources/lessons/13-next-truck.json</extracomment>
        <translation>Tovornjak bo odpeljal modre snope. Snop {tag} je v napoto, v skladu C pa sta dva modra. Zato odložite {tag} na sklad {stack}.</translation>
    </message>
    <message>
        <source>Preparing for the next truck</source>
        <extracomment>resources/lessons/13-next-truck.json</extracomment>
        <translation>Priprava na naslednji tovornjak</translation>
    </message>
    <message>
        <source>When a truck is announced and the crane is idle, dig its bundles out before it comes. These moves keep nobody waiting, so their own seconds are not counted. Move only what is in its way, and never onto another bundle that it takes.</source>
        <extracomment>resources/lessons/13-next-truck.json</extracomment>
        <translation>Ko je tovornjak najavljen in žerjav prost, odkopljite njegove snope, preden pride. Na te premike nihče ne čaka, zato njihove sekunde ne štejejo. Premikajte samo to, kar mu je v napoto, in nikoli na drug snop, ki ga odpelje.</translation>
    </message>
    <message>
        <source>Clear the truck&apos;s way in six moves, and bury none of its bundles. Then load it.</source>
        <extracomment>resources/lessons/13-next-truck.json</extracomment>
        <translation>V šestih premikih odkopljite snope za tovornjak in nobenega od njih ne prekrijte. Nato ga naložite.</translation>
    </message>
    <message>
        <source>The same reshuffles, made before the truck comes, cost it no waiting at all.</source>
        <extracomment>resources/lessons/13-next-truck.json</extracomment>
        <translation>Ista prelaganja tovornjaku ne vzamejo nič časa, če so opravljena pred njegovim prihodom.</translation>
    </message>
    <message>
        <source>{tag} is stainless, and stack {stack} is kept for stainless. Put it there.</source>
        <extracomment>resources/lessons/14-site-rules.json</extracomment>
        <translation>Snop {tag} je nerjaven, sklad {stack} pa je namenjen nerjavnemu jeklu. Odložite ga tja.</translation>
    </message>
    <message>
        <source>A plant has rules of its own. Here stack A takes only stainless (V2A), stacks D and E only bundles up to 6 m, and stack C only two tiers. Take a bundle, and the forbidden stacks are hatched, with the reason. Think ahead: the 12 m bundles have only stack C.</source>
        <extracomment>resources/lessons/14-site-rules.json</extracomment>
        <translation>Vsak obrat ima svoja pravila. Tu sklad A sprejme samo nerjavno jeklo (V2A), D in E samo snope do 6 m, C pa samo dve plasti. Ko primete snop, so prepovedani skladi šrafirani, z razlogom. Mislite vnaprej: 12-metrski snopi imajo samo sklad C.</translation>
    </message>
    <message>
        <source>Load the truck within the site rules, and leave room for the long bundles.</source>
        <extracomment>resources/lessons/14-site-rules.json</extracomment>
        <translation>Naložite tovornjak v skladu s pravili obrata in pustite prostor za dolge snope.</translation>
    </message>
    <message>
        <source>Rules leave some bundles few places. Keep those for them, and send the others where the rules leave a choice.</source>
        <extracomment>resources/lessons/14-site-rules.json</extracomment>
        <translation>Pravila nekaterim snopom puščajo le malo mest. Prihranite jih zanje, druge pa odložite tja, kjer pravila dopuščajo izbiro.</translation>
    </message>
    <message>
        <source>This is the real Advise screen, and nothing here is kept. You have moved {tag} to stack {stack}, as shown. Press Done (F9).</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>To je pravi zaslon »Svetovanje«, le da se tu nič ne shrani. Snop {tag} ste preložili na sklad {stack}, kot je prikazano. Pritisnite Opravljeno (F9).</translation>
    </message>
    <message>
        <source>Moves between the same two stacks are one step. You have made both. Confirm the whole step with one press (Shift+F9).</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>Premiki med istima skladoma so en korak. Opravili ste oba. Potrdite cel korak z enim pritiskom (Shift+F9).</translation>
    </message>
    <message>
        <source>At the crane you have only the scanner. You move {tag} to stack {stack}. Scan its tag, and then the label of that stack, with the buttons below.</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>Pri žerjavu imate samo čitalnik. Snop {tag} preložite na sklad {stack}. S spodnjimi gumbi skenirajte njegovo oznako in nato nalepko tega sklada.</translation>
    </message>
    <message>
        <source>You are about to lift {tag}. Scan its tag first, and see what the screen says.</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>Pravkar boste dvignili {tag}. Najprej skenirajte njegovo oznako in poglejte, kaj pravi zaslon.</translation>
    </message>
    <message>
        <source>That was the wrong bundle, so you leave it. You lift {tag} instead, and put it on stack {stack}. Scan both.</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>To je bil napačen snop, zato ga pustite. Namesto njega dvignete {tag} in ga odložite na sklad {stack}. Skenirajte oba.</translation>
    </message>
    <message>
        <source>A forklift stands in the way, so you put {tag} on stack {stack}, against the advice. Scan the bundle, and the stack where it really went.</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>V napoto je viličar, zato {tag} v nasprotju z nasvetom odložite na sklad {stack}. Skenirajte snop in sklad, kamor je res šel.</translation>
    </message>
    <message>
        <source>You have worked on as shown, and confirmed nothing. Now you stand before {tag}. Scan it, and answer the question.</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>Delali ste naprej, kot je prikazano, in niste ničesar potrdili. Zdaj stojite pred snopom {tag}. Skenirajte ga in odgovorite na vprašanje.</translation>
    </message>
    <message>
        <source>The record has caught up. Put {tag} on the truck: scan it, and then the label of the bay.</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>Evidenca vas je dohitela. Naložite {tag} na tovornjak: skenirajte ga, nato pa nalepko nakladišča.</translation>
    </message>
    <message>
        <source>On the Advise screen</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>Na zaslonu »Svetovanje«</translation>
    </message>
    <message>
        <source>Advise only knows what you tell it.</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>»Svetovanje« ve le to, kar mu poveste.</translation>
    </message>
    <message>
        <source>Load a truck on the real Advise screen, with its buttons and by scanner.</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>Naložite tovornjak na pravem zaslonu »Svetovanje«, z gumbi in s čitalnikom.</translation>
    </message>
    <message>
        <source>Record what the crane really did, and the advice stays right.</source>
        <extracomment>resources/lessons/15-advise.json</extracomment>
        <translation>Beležite, kar je žerjav res naredil, in nasveti bodo ostali pravilni.</translation>
    </message>
    <message>
        <source>crane / truck</source>
        <extracomment>ssbgui/ui/compare/replay/tables.py</extracomment>
        <translation>žerjav / tovornjak</translation>
    </message>
</context>
</TS>
