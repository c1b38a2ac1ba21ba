<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
  <context>
    <name>Landesaufnahme</name>
    <message>
      <location filename="../core/gdal_errors.py" />
      <source>This needs GDAL's Python package, osgeo.</source>
      <translation>Dafür braucht es osgeo, das Python-Paket von GDAL.</translation>
    </message>
    <message>
      <location filename="../core/geodesy/arc_measurement.py" />
      <source>An arc needs a positive length and two different latitudes.</source>
      <translation>Ein Bogen braucht eine positive Länge und zwei verschiedene Breiten.</translation>
    </message>
    <message>
      <location filename="../core/geodesy/arc_measurement.py" />
      <source>These arcs fit no flattened ellipsoid: a degree must be longer nearer the pole.</source>
      <translation>Diese Bögen passen zu keinem abgeplatteten Ellipsoid: Ein Grad muss zum Pol hin länger werden.</translation>
    </message>
    <message>
      <location filename="../core/geodesy/ellipsoid.py" />
      <source>An ellipsoid needs a positive axis and a flattening from 0 to 1/50.</source>
      <translation>Ein Ellipsoid braucht eine positive Halbachse und eine Abplattung von 0 bis 1/50.</translation>
    </message>
    <message>
      <location filename="../core/geodesy/gauss_series.py" />
      <source>The exponent α must lie between 1 and a/b.</source>
      <translation>Der Exponent α muss zwischen 1 und a/b liegen.</translation>
    </message>
    <message>
      <location filename="../core/geodesy/gauss_sphere.py" />
      <source>The normal latitude must lie between −90° and 90°.</source>
      <translation>Die Normalbreite muss zwischen −90° und 90° liegen.</translation>
    </message>
    <message>
      <location filename="../core/notation/angles.py" />
      <source>“{text}” has minutes or seconds of 60 or more.</source>
      <translation>„{text}“ hat 60 oder mehr Minuten oder Sekunden.</translation>
    </message>
    <message>
      <location filename="../core/notation/angles.py" />
      <source>“{text}” is too large for a latitude or longitude.</source>
      <translation>„{text}“ ist zu groß für eine Breite oder Länge.</translation>
    </message>
    <message>
      <location filename="../core/notation/angles.py" />
      <source>“{text}” is not an angle.</source>
      <translation>„{text}“ ist kein Winkel.</translation>
    </message>
    <message>
      <location filename="../core/notation/angles.py" />
      <source>The sign and the directions in “{text}” contradict each other.</source>
      <translation>Vorzeichen und Himmelsrichtungen in „{text}“ widersprechen sich.</translation>
    </message>
    <message>
      <location filename="../core/notation/citations.py" />
      <source>{problem} The candidates are {sheets}.</source>
      <translation>{problem} In Frage kommen {sheets}.</translation>
    </message>
    <message>
      <location filename="../core/notation/citations.py" />
      <source>As far as the table knows, sheet {sheet} was never published.</source>
      <translation>Soweit die Tabelle weiß, ist Blatt {sheet} nie erschienen.</translation>
    </message>
    <message>
      <location filename="../core/notation/citations.py" />
      <source>The name in “{text}” is not in the table, but resembles {old}.</source>
      <translation>Der Name in „{text}“ steht nicht in der Tabelle, ähnelt aber {old}.</translation>
    </message>
    <message>
      <location filename="../core/notation/citations.py" />
      <source>“{text}” is read by today's number, as {new}. The old number {number} is {old}: write “alt {number}” for that.</source>
      <translation>„{text}“ wird nach der heutigen Nummer als {new} gelesen. Die alte Nummer {number} ist {old}: Schreiben Sie dafür „alt {number}“.</translation>
    </message>
    <message>
      <location filename="../core/notation/citations.py" />
      <source>{number} is read as the old number of {old}; write {label} for {new}.</source>
      <translation>{number} wird als alte Nummer von {old} gelesen; schreiben Sie {label} für {new}.</translation>
    </message>
    <message>
      <location filename="../core/notation/citations.py" />
      <source>{number} is read as the old number of {old}.</source>
      <translation>{number} wird als alte Nummer von {old} gelesen.</translation>
    </message>
    <message>
      <location filename="../core/notation/columns.py" />
      <source>{ambiguity} The other coordinates do not settle it: set the decimal mark (DECIMAL).</source>
      <translation>{ambiguity} Die übrigen Koordinaten klären das nicht: Geben Sie das Dezimalzeichen (DECIMAL) an.</translation>
    </message>
    <message>
      <location filename="../core/notation/columns.py" />
      <source>The cell is empty.</source>
      <translation>Die Zelle ist leer.</translation>
    </message>
    <message>
      <location filename="../core/notation/columns.py" />
      <source>“{text}” is not a number.</source>
      <translation>„{text}“ ist keine Zahl.</translation>
    </message>
    <message>
      <location filename="../core/notation/columns.py" />
      <source>“{text}” is a longitude, but stands in the column of latitudes.</source>
      <translation>„{text}“ ist eine Länge, steht aber in der Spalte der Breiten.</translation>
    </message>
    <message>
      <location filename="../core/notation/columns.py" />
      <source>“{text}” is a latitude, but stands in the column of longitudes.</source>
      <translation>„{text}“ ist eine Breite, steht aber in der Spalte der Längen.</translation>
    </message>
    <message>
      <location filename="../core/notation/columns.py" />
      <source>“{text}” counts from Greenwich, but the system (SYSTEM) from Ferro.</source>
      <translation>„{text}“ zählt von Greenwich, das System (SYSTEM) aber von Ferro.</translation>
    </message>
    <message>
      <location filename="../core/notation/columns.py" />
      <source>“{text}” counts from Ferro, but the system (SYSTEM) from Greenwich.</source>
      <translation>„{text}“ zählt von Ferro, das System (SYSTEM) aber von Greenwich.</translation>
    </message>
    <message>
      <location filename="../core/notation/file_names.py" />
      <source>{problem} Set SHEET, or rename the file; the candidates are {sheets}.</source>
      <translation>{problem} Geben Sie das Blatt (SHEET) an oder benennen Sie die Datei um; in Frage kommen {sheets}.</translation>
    </message>
    <message>
      <location filename="../core/notation/file_names.py" />
      <source>{problem} Set SHEET, or put the sheet's number into the file's name.</source>
      <translation>{problem} Geben Sie das Blatt (SHEET) an oder schreiben Sie die Blattnummer in den Dateinamen.</translation>
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>Only one catalogue gives the name in “{text}” to {sheets}.</source>
      <translation>Nur ein Katalog führt {sheets} unter dem Namen in „{text}“.</translation>
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>The number in “{text}” may be a year or a serial number.</source>
      <translation>Die Zahl in „{text}“ kann ein Jahr oder eine laufende Nummer sein.</translation>
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>“{text}” names a series or scale that is not among ours.</source>
      <translation>„{text}“ nennt ein Kartenwerk oder einen Maßstab, den das Plugin nicht kennt.</translation>
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>“{text}” names several quadrants.</source>
      <translation>„{text}“ nennt mehrere Quadranten.</translation>
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>“{text}” names no sheet of the series {series}.</source>
      <translation>„{text}“ nennt kein Blatt des Kartenwerks {series}.</translation>
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>The number and the name in “{text}” contradict each other.</source>
      <translation>Nummer und Name in „{text}“ widersprechen sich.</translation>
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>“{text}” has no valid quadrant, which is up to three digits from 1 to 4.</source>
      <translation>„{text}“ hat keinen gültigen Quadranten; der besteht aus bis zu drei Ziffern von 1 bis 4.</translation>
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>“{text}” does not say which state's Flurkarte it is; set SERIES.</source>
      <translation>„{text}“ sagt nicht, zu welchem Land die Flurkarte gehört; geben Sie das Kartenwerk (SERIES) an.</translation>
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>By its form, “{text}” is taken to be {sheets}.</source>
      <translation>Der Form nach wird „{text}“ als {sheets} gelesen.</translation>
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>“{text}” only resembles the name of a sheet.</source>
      <translation>„{text}“ ähnelt einem Blattnamen nur.</translation>
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>Several sheets bear the name in “{text}”.</source>
      <translation>Mehrere Blätter tragen den Namen in „{text}“.</translation>
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>“{text}” names several sheets.</source>
      <translation>„{text}“ nennt mehrere Blätter.</translation>
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>“{text}” is taken to be {sheets}, but the table lacks its addition.</source>
      <translation>„{text}“ wird als {sheets} gelesen, doch der Namenszusatz fehlt in der Tabelle.</translation>
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>By another spelling or catalogue, “{text}” could also be {sheets}.</source>
      <translation>Nach anderer Schreibung oder anderem Katalog könnte „{text}“ auch {sheets} sein.</translation>
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>“{text}” is {sheets}, but the table does not confirm its other number.</source>
      <translation>„{text}“ ist {sheets}, doch die Tabelle bestätigt die andere Nummer nicht.</translation>
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>The numbers in “{text}” belong to different sheets.</source>
      <translation>Die Nummern in „{text}“ gehören zu verschiedenen Blättern.</translation>
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>“{text}” is {sheets}, unless its number is a year.</source>
      <translation>„{text}“ ist {sheets}, sofern die Zahl kein Jahr ist.</translation>
    </message>
    <message>
      <location filename="../core/notation/findings.py" />
      <source>The table has no numbers with a letter, as in “{text}”.</source>
      <translation>Die Tabelle hat keine Nummern mit Buchstaben wie in „{text}“.</translation>
    </message>
    <message>
      <location filename="../core/notation/holdings.py" />
      <source>Numbers that could be old or new are read as new: {count} others in the column can only be new, and none only old. NUMBERING overrides this.</source>
      <translation>Nummern, die alt oder neu sein können, werden als neu gelesen: {count} andere in der Spalte können nur neu sein, keine nur alt. NUMBERING geht vor.</translation>
    </message>
    <message>
      <location filename="../core/notation/holdings.py" />
      <source>Numbers that could be old or new are read as old: {count} others in the column can only be old, and none only new. NUMBERING overrides this.</source>
      <translation>Nummern, die alt oder neu sein können, werden als alt gelesen: {count} andere in der Spalte können nur alt sein, keine nur neu. NUMBERING geht vor.</translation>
    </message>
    <message>
      <location filename="../core/notation/holdings.py" />
      <source>Some letters are lost: set the input layer's encoding.</source>
      <translation>Einige Buchstaben sind verloren: Stellen Sie die Kodierung des Eingabelayers ein.</translation>
    </message>
    <message>
      <location filename="../core/notation/holdings.py" />
      <source>The table knows no name in “{text}”; its number may be a shelf mark.</source>
      <translation>Die Tabelle kennt keinen Namen in „{text}“; die Zahl kann eine Signatur sein.</translation>
    </message>
    <message>
      <location filename="../core/notation/holdings.py" />
      <source>A quadrant or “TK25” makes “{text}” a new number among old ones.</source>
      <translation>Ein Quadrant oder „TK25“ macht „{text}“ zu einer neuen Nummer unter alten.</translation>
    </message>
    <message>
      <location filename="../core/notation/holdings.py" />
      <source>“{text}” can be an old or a new number; set NUMBERING, or add the name.</source>
      <translation>„{text}“ kann eine alte oder eine neue Nummer sein; geben Sie die Zählung (NUMBERING) an oder ergänzen Sie den Namen.</translation>
    </message>
    <message>
      <location filename="../core/notation/holdings.py" />
      <source>“{text}” could also be an old number that the table cannot place.</source>
      <translation>„{text}“ könnte auch eine alte Nummer sein, die die Tabelle nicht zuordnen kann.</translation>
    </message>
    <message>
      <location filename="../core/notation/holdings.py" />
      <source>The table has no sheet with the old number in “{text}”.</source>
      <translation>Die Tabelle hat kein Blatt mit der alten Nummer in „{text}“.</translation>
    </message>
    <message>
      <location filename="../core/notation/holdings.py" />
      <source>No sheet was published with the new number in “{text}”.</source>
      <translation>Mit der neuen Nummer in „{text}“ ist kein Blatt erschienen.</translation>
    </message>
    <message>
      <location filename="../core/notation/holdings.py" />
      <source>The name in “{text}” resembles that of the number's other reading.</source>
      <translation>Der Name in „{text}“ ähnelt dem Blatt, das die Nummer in der anderen Zählung bezeichnet.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/coordinate_columns.py" />
      <source>Both column {first} (“{first_name}”) and column {second} (“{second_name}”) could hold {axis}: set the columns (X_FIELD, Y_FIELD) to a header or a number.</source>
      <translation>Sowohl Spalte {first} („{first_name}“) als auch Spalte {second} („{second_name}“) könnte {axis} enthalten: Geben Sie die Spalten (X_FIELD, Y_FIELD) mit Überschrift oder Nummer an.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/layout.py" />
      <source>The columns for x and y (X_FIELD, Y_FIELD) are the same.</source>
      <translation>Die Spalten für x und y (X_FIELD, Y_FIELD) sind dieselben.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/layout.py" />
      <source>The list is empty.</source>
      <translation>Das Verzeichnis ist leer.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/layout.py" />
      <source>The columns for x and y (X_FIELD “{x}”, Y_FIELD “{y}”) were not found in the list, which begins with “{row}”: give each as its header or its number.</source>
      <translation>Die Spalten für x und y (X_FIELD „{x}“, Y_FIELD „{y}“) fehlen im Verzeichnis, das mit „{row}“ beginnt: Geben Sie jede mit Überschrift oder Nummer an.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/layout.py" />
      <source>No header names the coordinates (such as x and y, Hochwert and Rechtswert, or Breite and Länge) in the list, which begins with “{row}”: set the columns (X_FIELD, Y_FIELD) to a header or a number, and if need be the separator (SEPARATOR).</source>
      <translation>Keine Überschrift benennt die Koordinaten (etwa x und y, Hochwert und Rechtswert oder Breite und Länge) im Verzeichnis, das mit „{row}“ beginnt: Geben Sie die Spalten (X_FIELD, Y_FIELD) mit Überschrift oder Nummer an, nötigenfalls auch das Trennzeichen (SEPARATOR).</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>The file “{name}” cannot be read: {cause}.</source>
      <translation>Die Datei „{name}“ lässt sich nicht lesen: {cause}.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>A list can have at most {rows} rows and {columns} columns.</source>
      <translation>Ein Verzeichnis darf höchstens {rows} Zeilen und {columns} Spalten haben.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>The decimal mark is “{mark}”.</source>
      <translation>Das Dezimalzeichen ist „{mark}“.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>Comments and repeated headers, left out: {count}.</source>
      <translation>Ausgelassene Kommentare und wiederholte Kopfzeilen: {count}.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>The list has no rows below its header.</source>
      <translation>Das Verzeichnis hat unter der Kopfzeile keine Zeilen.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>Line {line}: {problem}</source>
      <translation>Zeile {line}: {problem}</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>Both point and comma occur as decimal marks; each number is read by its own.</source>
      <translation>Punkt und Komma kommen beide als Dezimalzeichen vor; jede Zahl wird nach ihrem eigenen gelesen.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>The header is in line {line}.</source>
      <translation>Die Kopfzeile steht in Zeile {line}.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>There is no header.</source>
      <translation>Es gibt keine Kopfzeile.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>Titles: {titles}.</source>
      <translation>Titel: {titles}.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>{axis} is read from column {number}, “{header}”.</source>
      <translation>{axis} wird aus Spalte {number}, „{header}“, gelesen.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>{axis} is read from column {number}.</source>
      <translation>{axis} wird aus Spalte {number} gelesen.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>As its header states, {axis} is multiplied by {factor}.</source>
      <translation>Wie die Überschrift angibt, wird {axis} mit {factor} multipliziert.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/reader.py" />
      <source>Coordinates could also be in {headers}; to use those, set the columns (X_FIELD, Y_FIELD).</source>
      <translation>Koordinaten könnten auch in {headers} stehen; um diese zu nehmen, geben Sie die Spalten (X_FIELD, Y_FIELD) an.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/records.py" />
      <source>The row stands above the header.</source>
      <translation>Die Zeile steht über der Kopfzeile.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/records.py" />
      <source>The spaces in this row do not mark off exactly two readable coordinates.</source>
      <translation>Die Leerzeichen dieser Zeile grenzen nicht genau zwei lesbare Koordinaten ab.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/records.py" />
      <source>The row is a total, not a point.</source>
      <translation>Die Zeile ist eine Summe, kein Punkt.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/records.py" />
      <source>The row only numbers the columns.</source>
      <translation>Die Zeile nummeriert nur die Spalten.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/records.py" />
      <source>The header in line {line} has other columns than the first: import the rows below it from a file of their own.</source>
      <translation>Die Kopfzeile in Zeile {line} hat andere Spalten als die erste: Importieren Sie die Zeilen darunter aus einer eigenen Datei.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/records.py" />
      <source>The row has {found} cells instead of {expected}, so a name or number in it may contain the separator; if not, give the columns by number (X_FIELD, Y_FIELD).</source>
      <translation>Die Zeile hat {found} statt {expected} Zellen, ein Name oder eine Zahl enthält also wohl das Trennzeichen; falls nicht, geben Sie die Spalten mit Nummern an (X_FIELD, Y_FIELD).</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/statements.py" />
      <source>The column “{header}” holds plane coordinates, but the system (SYSTEM) is geographic.</source>
      <translation>Die Spalte „{header}“ enthält ebene Koordinaten, das System (SYSTEM) ist aber geographisch.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/statements.py" />
      <source>The header “{header}” names another prime meridian than the system (SYSTEM) has.</source>
      <translation>Die Überschrift „{header}“ nennt einen anderen Nullmeridian als das System (SYSTEM).</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/statements.py" />
      <source>The header “{header}” names a unit that cannot be read.</source>
      <translation>Die Überschrift „{header}“ nennt eine Einheit, die sich nicht lesen lässt.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/statements.py" />
      <source>The column “{header}” holds angles, but the system (SYSTEM) is not geographic.</source>
      <translation>Die Spalte „{header}“ enthält Winkel, das System (SYSTEM) ist aber nicht geographisch.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/statements.py" />
      <source>The header “{header}” counts north or east, but the axes of the system (SYSTEM) do not: if the column does hold the system's x or y, set it (X_FIELD, Y_FIELD).</source>
      <translation>Die Überschrift „{header}“ zählt nach Norden oder Osten, die Achsen des Systems (SYSTEM) aber nicht: Enthält die Spalte doch dessen x oder y, geben Sie sie an (X_FIELD, Y_FIELD).</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/statements.py" />
      <source>The header “{header}” names another unit than the one in use: set the unit (UNIT).</source>
      <translation>Die Überschrift „{header}“ nennt eine andere als die eingestellte Einheit: Geben Sie die Einheit (UNIT) an.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/statements.py" />
      <source>The column “{header}” is in metres: set the unit (UNIT).</source>
      <translation>Die Spalte „{header}“ ist in Metern: Geben Sie die Einheit (UNIT) an.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/statements.py" />
      <source>“{text}” names a datum of today, but the system (SYSTEM) is on DHDN.</source>
      <translation>„{text}“ nennt ein heutiges Datum, das System (SYSTEM) beruht aber auf dem DHDN.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/statements.py" />
      <source>“{text}” names another prime meridian than the system (SYSTEM) has.</source>
      <translation>„{text}“ nennt einen anderen Nullmeridian als das System (SYSTEM).</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/statements.py" />
      <source>“{text}” names another unit than the one in use (UNIT).</source>
      <translation>„{text}“ nennt eine andere als die eingestellte Einheit (UNIT).</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/statements.py" />
      <source>The title “{title}” suggests the system {named}, but the system (SYSTEM) is {chosen}.</source>
      <translation>Der Titel „{title}“ deutet auf das System {named}, eingestellt (SYSTEM) ist aber {chosen}.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/tables.py" />
      <source>Read as {encoding} text, separated by tabs.</source>
      <translation>Als Text in {encoding} gelesen, durch Tabulatoren getrennt.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/tables.py" />
      <source>Read as {encoding} text, separated by semicolons.</source>
      <translation>Als Text in {encoding} gelesen, durch Semikolons getrennt.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/tables.py" />
      <source>Read as {encoding} text, separated by commas.</source>
      <translation>Als Text in {encoding} gelesen, durch Kommas getrennt.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/tables.py" />
      <source>Read as {encoding} text, separated by “{separator}”.</source>
      <translation>Als Text in {encoding} gelesen, durch „{separator}“ getrennt.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/tables.py" />
      <source>Read as {encoding} text, in columns parted by spaces.</source>
      <translation>Als Text in {encoding} gelesen, mit Leerzeichen zwischen den Spalten.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/tables.py" />
      <source>Only worksheet “{sheet}” was read. There are also lists in {others}: set the worksheet (WORKSHEET) to import them.</source>
      <translation>Nur das Tabellenblatt „{sheet}“ wurde gelesen. Auch {others} enthalten Verzeichnisse: Geben Sie dafür das Tabellenblatt (WORKSHEET) an.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/tables.py" />
      <source>Read worksheet “{sheet}” of the {format} workbook.</source>
      <translation>Tabellenblatt „{sheet}“ der {format}-Arbeitsmappe gelesen.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/tables.py" />
      <source>There is no worksheet “{sheet}” (WORKSHEET), only {others}.</source>
      <translation>Es gibt kein Tabellenblatt „{sheet}“ (WORKSHEET), nur {others}.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/text_files.py" />
      <source>The file is neither text nor an XLSX or ODS workbook.</source>
      <translation>Die Datei ist weder Text noch eine XLSX- oder ODS-Arbeitsmappe.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/text_files.py" />
      <source>The file is only partly UTF-8; the rest was read as Windows-1252.</source>
      <translation>Die Datei ist nur zum Teil UTF-8; der Rest wurde als Windows-1252 gelesen.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/text_files.py" />
      <source>The file was read as {encoding}, which may be wrong: if names look garbled, set the encoding (ENCODING), such as Windows-1250 for Polish or Czech.</source>
      <translation>Die Datei wurde als {encoding} gelesen, was falsch sein kann: Sind Namen entstellt, geben Sie die Kodierung (ENCODING) an, etwa Windows-1250 für Polnisch oder Tschechisch.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/text_files.py" />
      <source>Line {line} is too long for a row of a list.</source>
      <translation>Zeile {line} ist zu lang für ein Verzeichnis.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/text_files.py" />
      <source>The file is not {encoding} throughout: set the encoding (ENCODING).</source>
      <translation>Die Datei ist nicht durchgehend {encoding}: Geben Sie die Kodierung (ENCODING) an.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/text_files.py" />
      <source>Line {line} is not {encoding}: check the encoding (ENCODING).</source>
      <translation>Zeile {line} ist nicht {encoding}: Prüfen Sie die Kodierung (ENCODING).</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/text_files.py" />
      <source>“{encoding}” is not a known encoding (ENCODING).</source>
      <translation>„{encoding}“ ist keine bekannte Kodierung (ENCODING).</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/workbooks.py" />
      <source>The file is an old or password-protected Excel workbook: save it as XLSX, ODS or CSV without a password.</source>
      <translation>Die Datei ist eine alte oder kennwortgeschützte Excel-Arbeitsmappe: Speichern Sie sie ohne Kennwort als XLSX, ODS oder CSV.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/workbooks.py" />
      <source>The workbook is too large: save the list as CSV.</source>
      <translation>Die Arbeitsmappe ist zu groß: Speichern Sie das Verzeichnis als CSV.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/workbooks.py" />
      <source>The file is damaged, or not an XLSX or ODS workbook.</source>
      <translation>Die Datei ist beschädigt oder keine XLSX- oder ODS-Arbeitsmappe.</translation>
    </message>
    <message>
      <location filename="../core/notation/lists/workbooks.py" />
      <source>GDAL cannot read row {row} of the workbook: save the list as CSV.</source>
      <translation>GDAL kann Zeile {row} der Arbeitsmappe nicht lesen: Speichern Sie das Verzeichnis als CSV.</translation>
    </message>
    <message>
      <location filename="../core/notation/numbers.py" />
      <source>“{text}” can be a decimal fraction or {whole} with a thousands separator.</source>
      <translation>„{text}“ kann ein Dezimalbruch sein oder {whole} mit Tausendertrennzeichen.</translation>
    </message>
    <message>
      <location filename="../core/notation/numbers.py" />
      <source>“{text}” cannot be read with “{mark}” as the decimal mark.</source>
      <translation>„{text}“ lässt sich mit „{mark}“ als Dezimalzeichen nicht lesen.</translation>
    </message>
    <message>
      <location filename="../core/notation/pairs.py" />
      <source>“{text}” cannot be read as two coordinates.</source>
      <translation>„{text}“ lässt sich nicht als zwei Koordinaten lesen.</translation>
    </message>
    <message>
      <location filename="../core/notation/sheet_numbers.py" />
      <source>No catalogue attests the old number of {sheet}; check the sheet's name.</source>
      <translation>Kein Katalog belegt die alte Nummer von {sheet}; prüfen Sie den Blattnamen.</translation>
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>outside the series</source>
      <translation>außerhalb des Kartenwerks</translation>
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>Bessel, Ferro</source>
      <translation>Bessel, Ferro</translation>
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>Bessel, Greenwich</source>
      <translation>Bessel, Greenwich</translation>
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>Double projection</source>
      <translation>Doppelprojektion</translation>
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>Gauss-Krüger</source>
      <translation>Gauß-Krüger</translation>
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>Convergence, scale</source>
      <translation>Meridiankonvergenz, Maßstab</translation>
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>in the double projection</source>
      <translation>in der Doppelprojektion</translation>
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>Gauss sphere</source>
      <translation>Gaußsche Kugel</translation>
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>not in the catalogues</source>
      <translation>in keinem Katalog</translation>
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>nearest origin: {system}</source>
      <translation>nächster Nullpunkt: {system}</translation>
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>This place lies far outside the system's region.</source>
      <translation>Dieser Ort liegt weit außerhalb des Geltungsbereichs des Systems.</translation>
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>on the survey's own ellipsoid and origin; not DHDN</source>
      <translation>auf Ellipsoid und Nullpunkt der Landesvermessung; nicht DHDN</translation>
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>The BeTA2007 grid is not installed.</source>
      <translation>Das BeTA2007-Gitter ist nicht installiert.</translation>
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>Extrapolated here: may be 6 m off, or more.</source>
      <translation>Hier extrapoliert: kann um 6 m oder mehr abweichen.</translation>
    </message>
    <message>
      <location filename="../core/query/describe.py" />
      <source>Datum shift</source>
      <translation>Datumsübergang</translation>
    </message>
    <message>
      <location filename="../core/query/locate.py" />
      <source>“{text}” is only one coordinate; type the other beside it.</source>
      <translation>„{text}“ ist nur eine Koordinate; schreiben Sie die andere daneben.</translation>
    </message>
    <message>
      <location filename="../core/query/locate.py" />
      <source>“{text}” is neither a pair of coordinates nor a known sheet.</source>
      <translation>„{text}“ ist weder ein Koordinatenpaar noch ein bekanntes Blatt.</translation>
    </message>
    <message>
      <location filename="../core/query/locate.py" />
      <source>“{text}” is no place on earth in any system.</source>
      <translation>„{text}“ ist in keinem System ein Ort auf der Erde.</translation>
    </message>
    <message>
      <location filename="../core/query/locate.py" />
      <source>This lies far outside the old surveys; check the system and the order of x and y.</source>
      <translation>Das liegt weit außerhalb der alten Vermessungen; prüfen Sie das System und die Reihenfolge von x und y.</translation>
    </message>
    <message>
      <location filename="../core/query/locate.py" />
      <source>Move the map to the rough location first.</source>
      <translation>Verschieben Sie die Karte zuerst an den ungefähren Ort.</translation>
    </message>
    <message>
      <location filename="../core/query/locate.py" />
      <source>{km:.1f} km: {reading}</source>
      <translation>{km:.1f} km: {reading}</translation>
    </message>
    <message>
      <location filename="../core/query/locate.py" />
      <source>The Württemberg survey's own latitude and longitude: {angles}</source>
      <translation>Eigene Breite und Länge der württembergischen Landesvermessung: {angles}</translation>
    </message>
    <message>
      <location filename="../core/query/preferences.py" />
      <source>Give the custom origin with its prime meridian, as in 52°30′ 31°00′ Ferro.</source>
      <translation>Geben Sie den eigenen Nullpunkt mit seinem Nullmeridian an, etwa 52°30′ 31°00′ Ferro.</translation>
    </message>
    <message>
      <location filename="../core/scans/files.py" />
      <source>{path} cannot be written ({cause}).</source>
      <translation>{path} lässt sich nicht schreiben ({cause}).</translation>
    </message>
    <message>
      <location filename="../core/scans/files.py" />
      <source>The name {path} has letters in an unknown encoding; rename it.</source>
      <translation>Der Name {path} enthält Buchstaben in unbekannter Kodierung; benennen Sie ihn um.</translation>
    </message>
    <message>
      <location filename="../core/scans/fit.py" />
      <source>CORNERS must be four pixel positions x,y;x,y;x,y;x,y with decimal points, in the order north-west, north-east, south-east, south-west.</source>
      <translation>CORNERS muss vier Pixelpositionen x,y;x,y;x,y;x,y mit Dezimalpunkt enthalten, in der Reihenfolge Nordwest, Nordost, Südost, Südwest.</translation>
    </message>
    <message>
      <location filename="../core/scans/fit.py" />
      <source>A corner lies outside the scan, which has {width} × {height} pixels, counted from the top left.</source>
      <translation>Eine Ecke liegt außerhalb des Scans, der {width} × {height} Pixel hat, von links oben gezählt.</translation>
    </message>
    <message>
      <location filename="../core/scans/fit.py" />
      <source>Two of the corners lie too close together.</source>
      <translation>Zwei der Ecken liegen zu dicht beieinander.</translation>
    </message>
    <message>
      <location filename="../core/scans/folder.py" />
      <source>There are no scans in {folder}.</source>
      <translation>In {folder} liegen keine Scans.</translation>
    </message>
    <message>
      <location filename="../core/scans/folder.py" />
      <source>The result would overwrite the scan {path}; choose another OUTPUT.</source>
      <translation>Das Ergebnis würde den Scan {path} überschreiben; wählen Sie eine andere Ausgabe (OUTPUT).</translation>
    </message>
    <message>
      <location filename="../core/scans/folder.py" />
      <source>The run was cancelled before this scan was done.</source>
      <translation>Der Lauf wurde abgebrochen, bevor dieser Scan fertig war.</translation>
    </message>
    <message>
      <location filename="../core/scans/folder.py" />
      <source>The scan could not be processed ({cause}).</source>
      <translation>Der Scan ließ sich nicht verarbeiten ({cause}).</translation>
    </message>
    <message>
      <location filename="../core/scans/folder.py" />
      <source>The folder {folder} does not exist.</source>
      <translation>Den Ordner {folder} gibt es nicht.</translation>
    </message>
    <message>
      <location filename="../core/scans/folder.py" />
      <source>The folder {folder} cannot be read ({cause}).</source>
      <translation>Der Ordner {folder} lässt sich nicht lesen ({cause}).</translation>
    </message>
    <message>
      <location filename="../core/scans/frame.py" />
      <source>BOUNDS is no place on earth in {crs}: check its CRS.</source>
      <translation>Die Blattgrenzen (BOUNDS) sind in {crs} kein Ort auf der Erde: Prüfen Sie ihr KBS.</translation>
    </message>
    <message>
      <location filename="../core/scans/frame.py" />
      <source>BOUNDS must be the west, east, south and north edge of one sheet, at most {limit}° across.</source>
      <translation>BOUNDS muss West-, Ost-, Süd- und Nordrand eines Blattes angeben, höchstens {limit}° groß.</translation>
    </message>
    <message>
      <location filename="../core/scans/georeference.py" />
      <source>BOUNDS is taken as whole half minutes: {west:.6f}, {east:.6f}, {south:.6f}, {north:.6f}.</source>
      <translation>Die Blattgrenzen (BOUNDS) werden als ganze halbe Minuten gelesen: {west:.6f}, {east:.6f}, {south:.6f}, {north:.6f}.</translation>
    </message>
    <message>
      <location filename="../core/scans/georeference.py" />
      <source>Target CRS: {crs}.</source>
      <translation>Ziel-KBS: {crs}.</translation>
    </message>
    <message>
      <location filename="../core/scans/georeference.py" />
      <source>{path} is the scan itself, which is never changed; choose another name.</source>
      <translation>{path} ist der Scan selbst, der nie verändert wird; wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <location filename="../core/scans/georeference.py" />
      <source>Two outputs have the same name, {path}.</source>
      <translation>Zwei Ausgaben haben denselben Namen, {path}.</translation>
    </message>
    <message>
      <location filename="../core/scans/georeference.py" />
      <source>The result is a GeoTIFF, so the name in OUTPUT must end in .tif.</source>
      <translation>Das Ergebnis ist ein GeoTIFF, der Name in OUTPUT muss also auf .tif enden.</translation>
    </message>
    <message>
      <location filename="../core/scans/mosaic.py" />
      <source>Before GDAL 3.3 a mosaic ignores masks, so each sheet hides a rim of the next.</source>
      <translation>Vor GDAL 3.3 übergeht ein Mosaik die Masken, jedes Blatt verdeckt also einen Saum des nächsten.</translation>
    </message>
    <message>
      <location filename="../core/scans/mosaic.py" />
      <source>{path} cannot be read for the mosaic.</source>
      <translation>{path} lässt sich für das Mosaik nicht lesen.</translation>
    </message>
    <message>
      <location filename="../core/scans/neatline/find.py" />
      <source>The picture is too small to show a neatline.</source>
      <translation>Das Bild ist zu klein, um eine Randlinie zu zeigen.</translation>
    </message>
    <message>
      <location filename="../core/scans/neatline/find.py" />
      <source>No frame of four long lines was found.</source>
      <translation>Kein Rahmen aus vier langen Linien gefunden.</translation>
    </message>
    <message>
      <location filename="../core/scans/neatline/shape.py" />
      <source>Four corners are needed, each with a finite x and y.</source>
      <translation>Es braucht vier Ecken, jede mit endlichem x und y.</translation>
    </message>
    <message>
      <location filename="../core/scans/neatline/shape.py" />
      <source>The corners do not run clockwise round the sheet: give them in the order north-west, north-east, south-east, south-west.</source>
      <translation>Die Ecken laufen nicht im Uhrzeigersinn um das Blatt: Geben Sie sie in der Reihenfolge Nordwest, Nordost, Südost, Südwest an.</translation>
    </message>
    <message>
      <location filename="../core/scans/neatline/shape.py" />
      <source>The frame is {found:.3f} times as wide as it is high, but this sheet is {true:.3f} times: check the series and the sheet, and that north is at the top.</source>
      <translation>Der Rahmen ist {found:.3f}-mal so breit wie hoch, dieses Blatt aber {true:.3f}-mal: Prüfen Sie Kartenwerk und Blatt und ob Norden oben ist.</translation>
    </message>
    <message>
      <location filename="../core/scans/neatline/shape.py" />
      <source>The frame is out of square by {angle:.1f}°.</source>
      <translation>Der Rahmen ist um {angle:.1f}° aus dem Winkel.</translation>
    </message>
    <message>
      <location filename="../core/scans/neatline/shape.py" />
      <source>One corner is out of place by {percent:.1f} % of the sheet's size, judged by the other three.</source>
      <translation>Gemessen an den anderen drei liegt eine Ecke um {percent:.1f} % der Blattgröße falsch.</translation>
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>The neatline is faint or broken along the northern edge.</source>
      <translation>Die Randlinie ist am Nordrand schwach oder unterbrochen.</translation>
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>The neatline is faint or broken along the eastern edge.</source>
      <translation>Die Randlinie ist am Ostrand schwach oder unterbrochen.</translation>
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>The neatline is faint or broken along the southern edge.</source>
      <translation>Die Randlinie ist am Südrand schwach oder unterbrochen.</translation>
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>The neatline is faint or broken along the western edge.</source>
      <translation>Die Randlinie ist am Westrand schwach oder unterbrochen.</translation>
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>The line found along the northern edge may not be the neatline.</source>
      <translation>Die am Nordrand gefundene Linie ist vielleicht nicht die Randlinie.</translation>
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>The line found along the eastern edge may not be the neatline.</source>
      <translation>Die am Ostrand gefundene Linie ist vielleicht nicht die Randlinie.</translation>
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>The line found along the southern edge may not be the neatline.</source>
      <translation>Die am Südrand gefundene Linie ist vielleicht nicht die Randlinie.</translation>
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>The line found along the western edge may not be the neatline.</source>
      <translation>Die am Westrand gefundene Linie ist vielleicht nicht die Randlinie.</translation>
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>A corner of the frame lies outside the scan.</source>
      <translation>Eine Ecke des Rahmens liegt außerhalb des Scans.</translation>
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>The map begins inside the frame that was found, which may be the outer frame.</source>
      <translation>Das Kartenbild beginnt erst innerhalb des gefundenen Rahmens, der also der Außenrahmen sein kann.</translation>
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>Only the heavy outer frame was found, and no neatline inside it.</source>
      <translation>Nur der starke Außenrahmen wurde gefunden, keine Randlinie darin.</translation>
    </message>
    <message>
      <location filename="../core/scans/neatline/verdict.py" />
      <source>The frame is {percent:.1f} % larger than the sheet should be at the scan's resolution, so it may be the outer frame.</source>
      <translation>Der Rahmen ist {percent:.1f} % größer, als das Blatt bei der Auflösung des Scans sein sollte; er kann also der Außenrahmen sein.</translation>
    </message>
    <message>
      <location filename="../core/scans/placement.py" />
      <source>The sheet cannot be drawn in {crs}; choose another TARGET_CRS.</source>
      <translation>Das Blatt lässt sich in {crs} nicht darstellen; wählen Sie ein anderes Ziel-KBS (TARGET_CRS).</translation>
    </message>
    <message>
      <location filename="../core/scans/placement.py" />
      <source>The frame is not on DHDN: PROJ takes it from {source} to {target}.</source>
      <translation>Der Rahmen beruht nicht auf dem DHDN: PROJ überführt ihn von {source} nach {target}.</translation>
    </message>
    <message>
      <location filename="../core/scans/placement.py" />
      <source>PROJ knows no datum shift from {source} to {target}: the sheet may lie some hundred metres off.</source>
      <translation>PROJ kennt keinen Datumsübergang von {source} nach {target}: Das Blatt kann um einige hundert Meter falsch liegen.</translation>
    </message>
    <message>
      <location filename="../core/scans/placement.py" />
      <source>BOUNDS lies outside the area in which {crs} was used: check its CRS, and whether the longitudes count from Ferro or from Greenwich.</source>
      <translation>Die Blattgrenzen (BOUNDS) liegen außerhalb des Geltungsbereichs von {crs}: Prüfen Sie ihr KBS und ob die Längen von Ferro oder von Greenwich zählen.</translation>
    </message>
    <message>
      <location filename="../core/scans/record.py" />
      <source>{path} was written by a later release of Landesaufnahme; update the plugin, or choose another OUTPUT.</source>
      <translation>{path} stammt von einer späteren Version von Landesaufnahme; aktualisieren Sie das Plugin oder wählen Sie eine andere Ausgabe (OUTPUT).</translation>
    </message>
    <message>
      <location filename="../core/scans/review.py" />
      <source>The review picture {path} cannot be written ({cause}).</source>
      <translation>Das Prüfbild {path} lässt sich nicht schreiben ({cause}).</translation>
    </message>
    <message>
      <location filename="../core/scans/scan.py" />
      <source>The scan {name} is truncated or damaged ({cause}).</source>
      <translation>Der Scan {name} ist abgeschnitten oder beschädigt ({cause}).</translation>
    </message>
    <message>
      <location filename="../core/scans/scan.py" />
      <source>The scan {path} does not exist.</source>
      <translation>Den Scan {path} gibt es nicht.</translation>
    </message>
    <message>
      <location filename="../core/scans/scan.py" />
      <source>The scan {path} cannot be opened ({cause}).</source>
      <translation>Der Scan {path} lässt sich nicht öffnen ({cause}).</translation>
    </message>
    <message>
      <location filename="../core/scans/scan.py" />
      <source>The file {name} cannot be read: it is truncated or damaged, or no TIFF, JPEG, PNG, JPEG 2000 or GIF picture.</source>
      <translation>Die Datei {name} lässt sich nicht lesen: Sie ist abgeschnitten, beschädigt oder kein Bild in TIFF, JPEG, PNG, JPEG 2000 oder GIF.</translation>
    </message>
    <message>
      <location filename="../core/scans/scan.py" />
      <source>The scan {name} is too large: it has {width} × {height} pixels, and the limit is {limit} million.</source>
      <translation>Der Scan {name} ist zu groß: Er hat {width} × {height} Pixel, die Grenze liegt bei {limit} Millionen.</translation>
    </message>
    <message>
      <location filename="../core/scans/warp.py" />
      <source>The scan {name} cannot be warped ({cause}).</source>
      <translation>Der Scan {name} lässt sich nicht entzerren ({cause}).</translation>
    </message>
    <message>
      <location filename="../core/sheets/catalogue.py" />
      <source>Übersichtskarte 1:300 000</source>
      <translation>Übersichtskarte 1:300 000</translation>
    </message>
    <message>
      <location filename="../core/sheets/catalogue.py" />
      <source>Degree cell</source>
      <translation>Gradabteilung</translation>
    </message>
    <message>
      <location filename="../core/sheets/catalogue.py" />
      <source>Flurkarte Bavaria</source>
      <translation>Flurkarte Bayern</translation>
    </message>
    <message>
      <location filename="../core/sheets/catalogue.py" />
      <source>There is no series “{series}”; choose one of {choices}.</source>
      <translation>Es gibt kein Kartenwerk „{series}“; zur Wahl stehen {choices}.</translation>
    </message>
    <message>
      <location filename="../core/sheets/catalogue.py" />
      <source>Among the series, REFINEMENT serves only the Flurkarten.</source>
      <translation>Unter den Kartenwerken gilt die Einpassung (REFINEMENT) nur für die Flurkarten.</translation>
    </message>
    <message>
      <location filename="../core/sheets/numbering.py" />
      <source>No list of this series is at hand: “published” gives the cells that hold a Messtischblatt or a sheet of the Karte des Deutschen Reiches.</source>
      <translation>Für dieses Kartenwerk liegt kein Blattverzeichnis vor: „published“ liefert die Felder, die ein Messtischblatt oder ein Blatt der Karte des Deutschen Reiches enthalten.</translation>
    </message>
    <message>
      <location filename="../core/sheets/numbering.py" />
      <source>No list of the printed Flurkarten is at hand: the index fills the box round the state.</source>
      <translation>Ein Verzeichnis der gedruckten Flurkarten liegt nicht vor: Der Blattschnitt füllt das Rechteck um das Land.</translation>
    </message>
    <message>
      <location filename="../core/sheets/selection.py" />
      <source>No published sheet of {series} touches the extent; try the coverage “all”.</source>
      <translation>Kein erschienenes Blatt des Kartenwerks {series} berührt die Ausdehnung; versuchen Sie den Umfang „all“.</translation>
    </message>
    <message>
      <location filename="../core/sheets/selection.py" />
      <source>The extent lies outside the series {series}, which reaches from {west:.1f}° to {east:.1f}° east of Greenwich and from {south:.1f}° to {north:.1f}° north.</source>
      <translation>Die Ausdehnung liegt außerhalb des Kartenwerks {series}, das von {west:.1f}° bis {east:.1f}° östlich von Greenwich und von {south:.1f}° bis {north:.1f}° Nord reicht.</translation>
    </message>
    <message>
      <location filename="../core/sheets/series.py" />
      <source>{series} has no sheet “{label}”.</source>
      <translation>Das Kartenwerk {series} hat kein Blatt „{label}“.</translation>
    </message>
    <message>
      <location filename="../core/sheets/series.py" />
      <source>{sheet} (old {number})</source>
      <translation>{sheet} (alt {number})</translation>
    </message>
    <message>
      <location filename="../core/sheets/series.py" />
      <source>{sheet} (old {number}, interpolated)</source>
      <translation>{sheet} (alt {number}, interpoliert)</translation>
    </message>
    <message>
      <location filename="../core/sheets/series.py" />
      <source>{sheet} (old {number}, inferred)</source>
      <translation>{sheet} (alt {number}, erschlossen)</translation>
    </message>
    <message>
      <location filename="../core/sheets/series.py" />
      <source>A quadrant is up to three digits from 1 to 4, and “{quadrant}” is not.</source>
      <translation>Ein Quadrant besteht aus bis zu drei Ziffern von 1 bis 4, „{quadrant}“ nicht.</translation>
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>Gauss double projection</source>
      <translation>Gaußsche Doppelprojektion</translation>
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>Bessel, from Ferro</source>
      <translation>Bessel, von Ferro</translation>
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>Bessel, from Greenwich</source>
      <translation>Bessel, von Greenwich</translation>
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>There is no system “{system}”.</source>
      <translation>Es gibt kein System „{system}“.</translation>
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>ORIGIN serves only soldner-custom and double-projection-custom.</source>
      <translation>Der Nullpunkt (ORIGIN) gilt nur für soldner-custom und double-projection-custom.</translation>
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>A geographic system is in degrees; leave UNIT as it is.</source>
      <translation>Ein geographisches System zählt in Grad; lassen Sie die Einheit (UNIT) unverändert.</translation>
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>ZONE serves only gauss-krueger, and runs from 2 to 8.</source>
      <translation>Der Streifen (ZONE) gilt nur für gauss-krueger und reicht von 2 bis 8.</translation>
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>This needs a Soldner system, and {system} is none.</source>
      <translation>Dafür braucht es ein Soldner-System, und {system} ist keines.</translation>
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>The Württemberg survey is tied to DHDN by its origin alone, to ±20 m; its axis may be turned by 15.6″, which is 8 m in 100 km.</source>
      <translation>Die württembergische Landesvermessung ist nur über ihren Nullpunkt an das DHDN angeschlossen, auf ±20 m; ihre Achse kann um 15,6″ verdreht sein, das sind 8 m auf 100 km.</translation>
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>Soldner Bavaria</source>
      <translation>Soldner Bayern</translation>
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>The Bavarian survey is tied to DHDN by its origin alone. The tie is unchecked: the error of its orientation is not known, and grows with distance from Munich.</source>
      <translation>Die bayerische Landesvermessung ist nur über ihren Nullpunkt an das DHDN angeschlossen. Der Anschluss ist ungeprüft: Ihr Orientierungsfehler ist unbekannt und wächst mit dem Abstand von München.</translation>
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>The Baden survey is tied to DHDN by its origin alone, which is known to 1″ (±30 m). Its orientation is unchecked.</source>
      <translation>Die badische Landesvermessung ist nur über ihren Nullpunkt an das DHDN angeschlossen, der auf 1″ (±30 m) bekannt ist. Ihre Orientierung ist ungeprüft.</translation>
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>The system {system} needs an ORIGIN.</source>
      <translation>Das System {system} braucht einen Nullpunkt (ORIGIN).</translation>
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>ORIGIN is no place on earth; give it as longitude, latitude.</source>
      <translation>Der Nullpunkt (ORIGIN) ist kein Ort auf der Erde; geben Sie ihn als Länge, Breite an.</translation>
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>Soldner, custom origin</source>
      <translation>Soldner, eigener Nullpunkt</translation>
    </message>
    <message>
      <location filename="../core/systems/catalogue.py" />
      <source>Double projection, custom origin</source>
      <translation>Doppelprojektion, eigener Nullpunkt</translation>
    </message>
    <message>
      <location filename="../core/systems/datum.py" />
      <source>better than 1 m in today's Germany</source>
      <translation>besser als 1 m im heutigen Deutschland</translation>
    </message>
    <message>
      <location filename="../core/systems/datum.py" />
      <source>about 3 m in today's Germany</source>
      <translation>etwa 3 m im heutigen Deutschland</translation>
    </message>
    <message>
      <location filename="../core/systems/datum.py" />
      <source>about 2 m in the eastern German states</source>
      <translation>etwa 2 m in den östlichen Bundesländern</translation>
    </message>
    <message>
      <location filename="../core/systems/datum.py" />
      <source>There is no datum shift “{shift}”; choose one of {shifts}.</source>
      <translation>Es gibt keinen Datumsübergang „{shift}“; zur Wahl stehen {shifts}.</translation>
    </message>
    <message>
      <location filename="../core/systems/datum.py" />
      <source>The BeTA2007 grid (de_adv_BETA2007.tif) is not installed; install it, or choose the datum shift “auto”.</source>
      <translation>Das BeTA2007-Gitter (de_adv_BETA2007.tif) ist nicht installiert; installieren Sie es oder wählen Sie den Datumsübergang „auto“.</translation>
    </message>
    <message>
      <location filename="../core/systems/datum.py" />
      <source>{method} (accuracy: {accuracy})</source>
      <translation>{method} (Genauigkeit: {accuracy})</translation>
    </message>
    <message>
      <location filename="../core/systems/datum.py" />
      <source>Datum shift DHDN ↔ ETRS89: {method}.</source>
      <translation>Datumsübergang DHDN ↔ ETRS89: {method}.</translation>
    </message>
    <message>
      <location filename="../core/systems/datum.py" />
      <source>The BeTA2007 grid is not installed, so the shift falls back to EPSG:1776.</source>
      <translation>Das BeTA2007-Gitter ist nicht installiert, daher weicht der Übergang auf EPSG:1776 aus.</translation>
    </message>
    <message>
      <location filename="../core/systems/datum.py" />
      <source>At the edge of BeTA2007 (15°40′ E, 55°18′ N) the shift steps by 2–3 m.</source>
      <translation>Am Rand von BeTA2007 (15°40′ O, 55°18′ N) springt der Übergang um 2–3 m.</translation>
    </message>
    <message>
      <location filename="../core/systems/datum.py" />
      <source>Outside today's Germany the datum shift is an extrapolation: the German parameter sets differ there by up to 6 m.</source>
      <translation>Außerhalb des heutigen Deutschlands ist der Datumsübergang extrapoliert: Die deutschen Parametersätze weichen dort um bis zu 6 m voneinander ab.</translation>
    </message>
    <message>
      <location filename="../core/systems/extent.py" />
      <source>The extent has a coordinate that is not a number.</source>
      <translation>Eine Koordinate der Ausdehnung ist keine Zahl.</translation>
    </message>
    <message>
      <location filename="../core/systems/extent.py" />
      <source>The extent cannot be transformed. {reason}</source>
      <translation>Die Ausdehnung lässt sich nicht transformieren. {reason}</translation>
    </message>
    <message>
      <location filename="../core/systems/gauss_krueger.py" />
      <source>Gauss-Krüger, zone {zone}</source>
      <translation>Gauß-Krüger, Streifen {zone}</translation>
    </message>
    <message>
      <location filename="../core/systems/gauss_krueger.py" />
      <source>x (northing, Hochwert)</source>
      <translation>x (Hochwert)</translation>
    </message>
    <message>
      <location filename="../core/systems/gauss_krueger.py" />
      <source>y (easting, Rechtswert)</source>
      <translation>y (Rechtswert)</translation>
    </message>
    <message>
      <location filename="../core/systems/gauss_krueger.py" />
      <source>A Gauss-Krüger layer needs one zone; set ZONE.</source>
      <translation>Ein Gauß-Krüger-Layer braucht einen einzigen Streifen; geben Sie ZONE an.</translation>
    </message>
    <message>
      <location filename="../core/systems/gauss_krueger.py" />
      <source>The point lies outside the Gauss-Krüger zones 2 to 8 (4°30′ to 25°30′ E).</source>
      <translation>Der Punkt liegt außerhalb der Gauß-Krüger-Streifen 2 bis 8 (4°30′ bis 25°30′ O).</translation>
    </message>
    <message>
      <location filename="../core/systems/gauss_krueger.py" />
      <source>The Rechtswert {y:.10g} does not begin with a zone digit from 2 to 8; if the digit was left off, set ZONE.</source>
      <translation>Der Rechtswert {y:.10g} beginnt nicht mit einer Kennziffer von 2 bis 8; wurde sie weggelassen, geben Sie den Streifen (ZONE) an.</translation>
    </message>
    <message>
      <location filename="../core/systems/grid.py" />
      <source>The spacing must be greater than zero, and is {spacing:g}.</source>
      <translation>Die Maschenweite muss größer als null sein, ist aber {spacing:g}.</translation>
    </message>
    <message>
      <location filename="../core/systems/grid.py" />
      <source>The extent lies far outside the region of {system}.</source>
      <translation>Die Ausdehnung liegt weit außerhalb des Geltungsbereichs von {system}.</translation>
    </message>
    <message>
      <location filename="../core/systems/identify.py" />
      <source>x and y swapped</source>
      <translation>x und y vertauscht</translation>
    </message>
    <message>
      <location filename="../core/systems/identify.py" />
      <source>sign of x turned</source>
      <translation>Vorzeichen von x umgekehrt</translation>
    </message>
    <message>
      <location filename="../core/systems/identify.py" />
      <source>sign of y turned</source>
      <translation>Vorzeichen von y umgekehrt</translation>
    </message>
    <message>
      <location filename="../core/systems/identify.py" />
      <source>both signs turned</source>
      <translation>beide Vorzeichen umgekehrt</translation>
    </message>
    <message>
      <location filename="../core/systems/identify.py" />
      <source>zone digit left off</source>
      <translation>Kennziffer weggelassen</translation>
    </message>
    <message>
      <location filename="../core/systems/identify.py" />
      <source>The roughness of the location must be greater than zero.</source>
      <translation>Die Unsicherheit des Ortes muss größer als null sein.</translation>
    </message>
    <message>
      <location filename="../core/systems/identify.py" />
      <source>These figures are no place on earth in any system.</source>
      <translation>Diese Zahlen sind in keinem System ein Ort auf der Erde.</translation>
    </message>
    <message>
      <location filename="../core/systems/layer_conversion.py" />
      <source>Some points lie so far from the central meridian that their Rechtswert begins with another zone's digit; set ZONE when you convert them back.</source>
      <translation>Einige Punkte liegen so weit vom Mittelmeridian, dass ihr Rechtswert mit der Kennziffer eines anderen Streifens beginnt; geben Sie beim Zurückrechnen ZONE an.</translation>
    </message>
    <message>
      <location filename="../core/systems/layer_conversion.py" />
      <source>A CRS cannot hold the refinement's rotation: QGIS will show the result {metres:.1f} m off for every 100 km from the origin.</source>
      <translation>Ein KBS kann die Drehung der Einpassung nicht aufnehmen: QGIS zeigt das Ergebnis je 100 km Abstand vom Nullpunkt um {metres:.1f} m versetzt.</translation>
    </message>
    <message>
      <location filename="../core/systems/layer_conversion.py" />
      <source>The layer says that it is in {crs}, which would put it elsewhere. Its coordinates are read as {system}, with the unit {unit}; check SYSTEM and UNIT.</source>
      <translation>Der Layer gibt als KBS {crs} an und läge damit woanders. Seine Koordinaten werden als {system} mit der Einheit {unit} gelesen; prüfen Sie SYSTEM und UNIT.</translation>
    </message>
    <message>
      <location filename="../core/systems/methods.py" />
      <source>There is no method “{method}”; choose one of {methods}.</source>
      <translation>Es gibt kein Verfahren „{method}“; zur Wahl stehen {methods}.</translation>
    </message>
    <message>
      <location filename="../core/systems/methods.py" />
      <source>The method “{method}” is for Soldner systems, and {system} is none; set METHOD to “exact”.</source>
      <translation>Das Verfahren „{method}“ gilt für Soldner-Systeme, und {system} ist keines; setzen Sie METHOD auf „exact“.</translation>
    </message>
    <message>
      <location filename="../core/systems/methods.py" />
      <source>Method: the series of Jordan §78.</source>
      <translation>Verfahren: die Reihen nach Jordan §78.</translation>
    </message>
    <message>
      <location filename="../core/systems/methods.py" />
      <source>Method: Bohnenberger's polynomials, with the printed coefficients.</source>
      <translation>Verfahren: Bohnenbergers Polynome mit den gedruckten Koeffizienten.</translation>
    </message>
    <message>
      <location filename="../core/systems/methods.py" />
      <source>Method: Bohnenberger's polynomials, derived for this system's origin.</source>
      <translation>Verfahren: Bohnenbergers Polynome, für den Nullpunkt dieses Systems abgeleitet.</translation>
    </message>
    <message>
      <location filename="../core/systems/pipeline.py" />
      <source>A coordinate is not a number (NaN or infinite).</source>
      <translation>Eine Koordinate ist keine Zahl (NaN oder unendlich).</translation>
    </message>
    <message>
      <location filename="../core/systems/pipeline.py" />
      <source>The point lies outside the area in which {crs} is defined.</source>
      <translation>Der Punkt liegt außerhalb des Gebiets, in dem {crs} definiert ist.</translation>
    </message>
    <message>
      <location filename="../core/systems/pipeline.py" />
      <source>The BeTA2007 grid does not reach this place; choose the datum shift “auto”.</source>
      <translation>Das BeTA2007-Gitter reicht nicht bis hierher; wählen Sie den Datumsübergang „auto“.</translation>
    </message>
    <message>
      <location filename="../core/systems/pipeline.py" />
      <source>No datum shift is needed: the CRS “{crs}” is on DHDN.</source>
      <translation>Kein Datumsübergang nötig: Das KBS „{crs}“ beruht auf dem DHDN.</translation>
    </message>
    <message>
      <location filename="../core/systems/pipeline.py" />
      <source>The CRS {crs} is on Bessel but names no known datum; it is taken as DHDN.</source>
      <translation>Das KBS {crs} liegt auf dem Bessel-Ellipsoid, nennt aber kein bekanntes Datum; es wird als DHDN behandelt.</translation>
    </message>
    <message>
      <location filename="../core/systems/pipeline.py" />
      <source>PROJ knows no shift between ETRS89 and the datum of {crs}: positions may be some hundred metres off.</source>
      <translation>PROJ kennt keinen Übergang zwischen ETRS89 und dem Datum von {crs}: Die Lage kann um einige hundert Meter abweichen.</translation>
    </message>
    <message>
      <location filename="../core/systems/pipeline.py" />
      <source>The latitude {value:g}° is not between −90° and 90°.</source>
      <translation>Die Breite {value:g}° liegt nicht zwischen −90° und 90°.</translation>
    </message>
    <message>
      <location filename="../core/systems/pipeline.py" />
      <source>The longitude {value:g}° is not between −360° and 360°.</source>
      <translation>Die Länge {value:g}° liegt nicht zwischen −360° und 360°.</translation>
    </message>
    <message>
      <location filename="../core/systems/pipeline.py" />
      <source>The result is on DHDN and lies east of today's Germany, where QGIS and GDAL may show it without any datum shift, up to 260 m off. To lay it over modern maps, have this plugin write it in a modern CRS.</source>
      <translation>Das Ergebnis beruht auf dem DHDN und liegt östlich des heutigen Deutschlands, wo QGIS und GDAL es ohne Datumsübergang zeigen können, um bis zu 260 m versetzt. Um es über heutige Karten zu legen, lassen Sie es von diesem Plugin in einem heutigen KBS schreiben.</translation>
    </message>
    <message>
      <location filename="../core/systems/plausibility.py" />
      <source>x and y may be swapped.</source>
      <translation>Vielleicht sind x und y vertauscht.</translation>
    </message>
    <message>
      <location filename="../core/systems/plausibility.py" />
      <source>The signs may be turned: this system has {x} and {y}.</source>
      <translation>Vielleicht sind die Vorzeichen umgekehrt: Dieses System hat {x} und {y}.</translation>
    </message>
    <message>
      <location filename="../core/systems/plausibility.py" />
      <source>The system may have the wrong origin, or the wrong unit.</source>
      <translation>Vielleicht hat das System den falschen Nullpunkt oder die falsche Einheit.</translation>
    </message>
    <message>
      <location filename="../core/systems/plausibility.py" />
      <source>The layer's axes may be swapped.</source>
      <translation>Vielleicht sind die Achsen des Layers vertauscht.</translation>
    </message>
    <message>
      <location filename="../core/systems/plausibility.py" />
      <source>The system may have the wrong origin, or the layer the wrong CRS.</source>
      <translation>Vielleicht hat das System den falschen Nullpunkt oder der Layer das falsche KBS.</translation>
    </message>
    <message>
      <location filename="../core/systems/plausibility.py" />
      <source>The system may have the wrong origin; the nearest is {system}.</source>
      <translation>Vielleicht hat das System den falschen Nullpunkt; am nächsten liegt {system}.</translation>
    </message>
    <message>
      <location filename="../core/systems/plausibility.py" />
      <source>Points far outside the region of {system}: {count}. {cause}</source>
      <translation>Punkte weit außerhalb des Geltungsbereichs von {system}: {count}. {cause}</translation>
    </message>
    <message>
      <location filename="../core/systems/plausibility.py" />
      <source>The longitudes may count from Ferro, not Greenwich.</source>
      <translation>Vielleicht zählen die Längen von Ferro statt von Greenwich.</translation>
    </message>
    <message>
      <location filename="../core/systems/plausibility.py" />
      <source>The longitudes may count from Greenwich, not Ferro.</source>
      <translation>Vielleicht zählen die Längen von Greenwich statt von Ferro.</translation>
    </message>
    <message>
      <location filename="../core/systems/proj.py" />
      <source>“{crs}” is not a geographic or projected CRS.</source>
      <translation>„{crs}“ ist kein geographisches oder projiziertes KBS.</translation>
    </message>
    <message>
      <location filename="../core/systems/proj.py" />
      <source>PROJ cannot set up the transformation for this CRS.</source>
      <translation>PROJ kann die Transformation für dieses KBS nicht einrichten.</translation>
    </message>
    <message>
      <location filename="../core/systems/projected.py" />
      <source>x (north)</source>
      <translation>x (Nord)</translation>
    </message>
    <message>
      <location filename="../core/systems/projected.py" />
      <source>x (south)</source>
      <translation>x (Süd)</translation>
    </message>
    <message>
      <location filename="../core/systems/projected.py" />
      <source>y (east)</source>
      <translation>y (Ost)</translation>
    </message>
    <message>
      <location filename="../core/systems/projected.py" />
      <source>y (west)</source>
      <translation>y (West)</translation>
    </message>
    <message>
      <location filename="../core/systems/projected.py" />
      <source>{system} is refined by {north:.2f} m north, {east:.2f} m east and {rotation:.2f}″ clockwise, and is as accurate as the control points behind that.</source>
      <translation>{system} ist um {north:.2f} m nach Norden, {east:.2f} m nach Osten und {rotation:.2f}″ im Uhrzeigersinn eingepasst und so genau wie die Passpunkte dazu.</translation>
    </message>
    <message>
      <location filename="../core/systems/refinement.py" />
      <source>A refinement is three numbers with decimal points, as in 3.2,-1.5,15.6: metres north, metres east and arc seconds clockwise. “{text}” is not.</source>
      <translation>Eine Einpassung besteht aus drei Zahlen mit Dezimalpunkt, etwa 3.2,-1.5,15.6: Meter nach Norden, Meter nach Osten und Bogensekunden im Uhrzeigersinn. „{text}“ ist keine.</translation>
    </message>
    <message>
      <location filename="../core/systems/system.py" />
      <source>degree</source>
      <translation>Grad</translation>
    </message>
    <message>
      <location filename="../core/systems/system.py" />
      <source>The point is too far from the origin of {system}.</source>
      <translation>Der Punkt liegt zu weit vom Nullpunkt von {system}.</translation>
    </message>
    <message>
      <location filename="../core/systems/system.py" />
      <source>x = {x:.10g}, y = {y:.10g} is no place on earth in {system}.</source>
      <translation>x = {x:.10g}, y = {y:.10g} ist in {system} kein Ort auf der Erde.</translation>
    </message>
    <message>
      <location filename="../core/systems/system.py" />
      <source>Longitude (Ferro)</source>
      <translation>Länge (Ferro)</translation>
    </message>
    <message>
      <location filename="../core/systems/system.py" />
      <source>Longitude (Greenwich)</source>
      <translation>Länge (Greenwich)</translation>
    </message>
    <message>
      <location filename="../core/systems/system.py" />
      <source>Latitude</source>
      <translation>Breite</translation>
    </message>
    <message>
      <location filename="../core/systems/units.py" />
      <source>metre</source>
      <translation>Meter</translation>
    </message>
    <message>
      <location filename="../core/systems/units.py" />
      <source>Prussian Rute</source>
      <translation>Preußische Rute</translation>
    </message>
    <message>
      <location filename="../core/systems/units.py" />
      <source>Prussian foot</source>
      <translation>Preußischer Fuß</translation>
    </message>
    <message>
      <location filename="../core/systems/units.py" />
      <source>Prussian decimal foot</source>
      <translation>Preußischer Dezimalfuß</translation>
    </message>
    <message>
      <location filename="../core/systems/units.py" />
      <source>Württemberg foot</source>
      <translation>Württembergischer Fuß</translation>
    </message>
    <message>
      <location filename="../core/systems/units.py" />
      <source>Bavarian Rute</source>
      <translation>Bayerische Rute</translation>
    </message>
    <message>
      <location filename="../core/systems/units.py" />
      <source>Bavarian foot</source>
      <translation>Bayerischer Fuß</translation>
    </message>
    <message>
      <location filename="../core/systems/units.py" />
      <source>Baden Rute</source>
      <translation>Badische Rute</translation>
    </message>
    <message>
      <location filename="../core/systems/units.py" />
      <source>There is no unit “{unit}”; choose one of {units}.</source>
      <translation>Es gibt keine Einheit „{unit}“; zur Wahl stehen {units}.</translation>
    </message>
    <message>
      <location filename="../processing_algs/add_sheet.py" />
      <source>Add sheet number and name (Messtischblatt and other series)</source>
      <translation>Blattnummer und Blattname anfügen (Messtischblatt und andere Kartenwerke)</translation>
    </message>
    <message>
      <location filename="../processing_algs/add_sheet.py" />
      <source>Gives each feature the number, name and old number of the sheet that it lies on. A point on an edge belongs to the sheet north or east of it. A line or an area gets the sheet of one point on it.

A feature outside the series keeps its row, with empty values, and the log says so.</source>
      <translation>Gibt jedem Objekt Nummer, Namen und alte Nummer des Blattes, auf dem es liegt. Ein Punkt auf dem Blattrand gehört zum Blatt nördlich oder östlich davon. Eine Linie oder Fläche erhält das Blatt eines ihrer Punkte.

Ein Objekt außerhalb des Kartenwerks behält seine Zeile mit leeren Werten, und das Protokoll sagt es.</translation>
    </message>
    <message>
      <location filename="../processing_algs/add_sheet.py" />
      <source>with two quadrant levels, a find near Teltow gets 3545/44.</source>
      <translation>Mit zwei Quadrantenstufen erhält ein Fund bei Teltow 3545/44.</translation>
    </message>
    <message>
      <location filename="../processing_algs/add_sheet.py" />
      <source>Layer</source>
      <translation>Layer</translation>
    </message>
    <message>
      <location filename="../processing_algs/add_sheet.py" />
      <source>With sheet numbers</source>
      <translation>Mit Blattnummern</translation>
    </message>
    <message>
      <location filename="../processing_algs/algorithm.py" />
      <source>Historical coordinates</source>
      <translation>Historische Koordinaten</translation>
    </message>
    <message>
      <location filename="../processing_algs/algorithm.py" />
      <source>Map sheets</source>
      <translation>Kartenblätter</translation>
    </message>
    <message>
      <location filename="../processing_algs/algorithm.py" />
      <source>Scans</source>
      <translation>Scans</translation>
    </message>
    <message>
      <location filename="../processing_algs/algorithm.py" />
      <source>Geodesy</source>
      <translation>Geodäsie</translation>
    </message>
    <message>
      <location filename="../processing_algs/algorithm.py" />
      <source>Cancelled: the results are incomplete.</source>
      <translation>Abgebrochen: Die Ergebnisse sind unvollständig.</translation>
    </message>
    <message>
      <location filename="../processing_algs/algorithm.py" />
      <source>Example: {example}</source>
      <translation>Beispiel: {example}</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/arguments.py" />
      <source>System: {system}; {x} and {y}; unit: {unit}.</source>
      <translation>System: {system}; {x} und {y}; Einheit: {unit}.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/arguments.py" />
      <source>Origin on DHDN: {latitude:.8f}° N, {longitude:.8f}° east of Greenwich.</source>
      <translation>Nullpunkt im DHDN: {latitude:.8f}° N, {longitude:.8f}° östlich von Greenwich.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/arguments.py" />
      <source>The input layer has no CRS; assign one in its properties.</source>
      <translation>Der Eingabelayer hat kein KBS; weisen Sie ihm in seinen Eigenschaften eines zu.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/arguments.py" />
      <source>{name} names no CRS, and is taken to be in {crs}.</source>
      <translation>{name} nennt kein KBS und wird in {crs} gelesen.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/arguments.py" />
      <source>{name} has no valid CRS.</source>
      <translation>{name} hat kein gültiges KBS.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/coordinate_fields.py" />
      <source>The input has no field “{field}” ({name}); it has: {fields}.</source>
      <translation>Die Eingabe hat kein Feld „{field}“ ({name}); sie hat: {fields}.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/coordinate_fields.py" />
      <source>“{text}” is in metres: set the unit (UNIT).</source>
      <translation>„{text}“ ist in Metern: Geben Sie die Einheit (UNIT) an.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/fields.py" />
      <source>Reason</source>
      <translation>Grund</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/geodesy_arguments.py" />
      <source>A custom ellipsoid needs AXIS and INVERSE_FLATTENING.</source>
      <translation>Ein eigenes Ellipsoid braucht AXIS und INVERSE_FLATTENING.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/geodesy_arguments.py" />
      <source>AXIS and INVERSE_FLATTENING serve the ELLIPSOID “custom”, and AXIS also “sphere”.</source>
      <translation>AXIS und INVERSE_FLATTENING gelten für das ELLIPSOID „custom“, AXIS auch für „sphere“.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/geodesy_arguments.py" />
      <source>Ellipsoid “{name}”: a = {a:.3f} m, 1/f = {inverse:.7f}.</source>
      <translation>Ellipsoid „{name}“: a = {a:.3f} m, 1/f = {inverse:.7f}.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/geodesy_arguments.py" />
      <source>Sphere of radius {radius:.3f} m.</source>
      <translation>Kugel mit dem Radius {radius:.3f} m.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/geodesy_arguments.py" />
      <source>“{text}” names a direction that does not fit here; give the angle alone.</source>
      <translation>„{text}“ nennt eine Himmelsrichtung, die hier nicht passt; geben Sie nur den Winkel an.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/index_map_fields.py" />
      <source>OpenIndexMaps wants other values under the name “{name}”; the input's field is carried along as “{new}”.</source>
      <translation>OpenIndexMaps erwartet unter dem Namen „{name}“ andere Werte; das Feld der Eingabe wird als „{new}“ mitgeführt.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/job.py" />
      <source>{name} has one value for the whole run, and cannot come from a field.</source>
      <translation>{name} hat für den ganzen Lauf einen einzigen Wert und kann nicht aus einem Feld kommen.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/job.py" />
      <source>The value of {name} cannot be used.</source>
      <translation>Der Wert von {name} ist nicht verwendbar.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/job.py" />
      <source>“{value}” is no choice for {name}; choose one of {choices}.</source>
      <translation>„{value}“ ist für {name} nicht wählbar; zur Wahl stehen {choices}.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/job.py" />
      <source>A GeoPackage needs the name “{name}”; that field is called “{new}”.</source>
      <translation>Ein GeoPackage braucht den Namen „{name}“ selbst; dieses Feld heißt „{new}“.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/job.py" />
      <source>The input has a field “{name}” already; the new one is called “{new}”.</source>
      <translation>Die Eingabe hat schon ein Feld „{name}“; das neue heißt „{new}“.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/job.py" />
      <source>This file format may lose the CRS and be misplaced; use GeoPackage instead.</source>
      <translation>Dieses Dateiformat kann das KBS verlieren und dann falsch liegen; nehmen Sie GeoPackage.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/job.py" />
      <source>This would make {count} features, and the limit is {limit}; choose a smaller range or a wider spacing.</source>
      <translation>Das ergäbe {count} Objekte, die Grenze ist {limit}; wählen Sie einen kleineren Bereich oder einen größeren Abstand.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>The input has no field “{name}”, so every line gets {value:g}; set {field} or {fixed}.</source>
      <translation>Die Eingabe hat kein Feld „{name}“, daher erhält jede Linie {value:g}; geben Sie {field} oder {fixed} an.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>Set either {field} or {fixed}, and not both.</source>
      <translation>Geben Sie entweder {field} oder {fixed} an, nicht beides.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>The feature has several parts; split it into single parts.</source>
      <translation>Das Objekt hat mehrere Teile; zerlegen Sie es in einteilige Objekte.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>The azimuth {value:g}° is not between −360° and 360°.</source>
      <translation>Das Azimut {value:g}° liegt nicht zwischen −360° und 360°.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>The distance {value:.10g} m must be positive, and at most once round the earth.</source>
      <translation>Die Strecke {value:.10g} m muss positiv sein und darf höchstens einmal um die Erde reichen.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>The direct problem needs points, or the fields lat1 and lon1 (LAT1_FIELD, LON1_FIELD); for lines, set PROBLEM to “inverse”.</source>
      <translation>Die erste Hauptaufgabe braucht Punkte oder die Felder lat1 und lon1 (LAT1_FIELD, LON1_FIELD); für Linien setzen Sie PROBLEM auf „inverse“.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/line_input.py" />
      <source>The inverse problem needs lines, or the fields lat1, lon1, lat2 and lon2 (LAT1_FIELD to LON2_FIELD); for points with azimuth and distance, set PROBLEM to “direct”.</source>
      <translation>Die zweite Hauptaufgabe braucht Linien oder die Felder lat1, lon1, lat2 und lon2 (LAT1_FIELD bis LON2_FIELD); für Punkte mit Azimut und Strecke setzen Sie PROBLEM auf „direct“.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/output.py" />
      <source>Could not write to {destination}: {error}</source>
      <translation>Schreiben nach {destination} fehlgeschlagen: {error}</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/placing.py" />
      <source>Latitude of the survey</source>
      <translation>Breite der Landesvermessung</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/placing.py" />
      <source>Convergence (°)</source>
      <translation>Meridiankonvergenz (°)</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/placing.py" />
      <source>Distance from the exact result (m)</source>
      <translation>Abstand vom strengen Ergebnis (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/placing.py" />
      <source>Line</source>
      <translation>Zeile</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/placing.py" />
      <source>The point is too far out for this series; set METHOD to “exact”.</source>
      <translation>Der Punkt liegt für diese Reihe zu weit draußen; setzen Sie METHOD auf „exact“.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/placing.py" />
      <source>Line {id}</source>
      <translation>Zeile {id}</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/placing.py" />
      <source>Feature {id}</source>
      <translation>Objekt {id}</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/placing.py" />
      <source>Points that the period's formula puts more than {limit:g} m from the exact result: {count}, by up to {farthest:.0f} m. For mapping, set METHOD to “exact”.</source>
      <translation>Punkte, die nach der zeitgenössischen Formel mehr als {limit:g} m vom strengen Ergebnis liegen: {count}, um bis zu {farthest:.0f} m. Zum Kartieren setzen Sie METHOD auf „exact“.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/placing.py" />
      <source>The period's formula is at most {farthest:.3f} m from the exact result.</source>
      <translation>Die zeitgenössische Formel weicht höchstens {farthest:.3f} m vom strengen Ergebnis ab.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/point_fields.py" />
      <source>Scale along x</source>
      <translation>Maßstab längs x</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/point_fields.py" />
      <source>Scale along y</source>
      <translation>Maßstab längs y</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/reading.py" />
      <source>The input layer is empty: it has no features.</source>
      <translation>Der Eingabelayer ist leer: Er hat keine Objekte.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/reading.py" />
      <source>The geometry is null.</source>
      <translation>Die Geometrie fehlt (NULL).</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/reading.py" />
      <source>The geometry is empty, or NaN.</source>
      <translation>Die Geometrie ist leer oder NaN.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/reading.py" />
      <source>The feature has several points; split it into single parts.</source>
      <translation>Das Objekt hat mehrere Punkte; zerlegen Sie es in einteilige Objekte.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/reading.py" />
      <source>Rows rejected: {count}. They are in REJECTED, each with its reason.</source>
      <translation>Abgewiesene Zeilen: {count}. Sie stehen mit ihrem Grund in REJECTED.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/reading.py" />
      <source>REJECTED is a temporary layer; name a file for it to keep those rows.</source>
      <translation>REJECTED ist ein temporärer Layer; geben Sie dafür eine Datei an, um diese Zeilen zu behalten.</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>Scan</source>
      <translation>Scan</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>Sheet</source>
      <translation>Blatt</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>Series</source>
      <translation>Kartenwerk</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>Year</source>
      <translation>Jahr</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>Status</source>
      <translation>Status</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>In the mosaic</source>
      <translation>Im Mosaik</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>Edition in the mosaic</source>
      <translation>Ausgabe im Mosaik</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>Affine residual (m)</source>
      <translation>Affine Restklaffe (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>Shrinkage across (%)</source>
      <translation>Papiereingang quer (%)</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>Corners in the scan</source>
      <translation>Ecken im Scan</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>Georeferenced sheet</source>
      <translation>Georeferenziertes Blatt</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>Review picture</source>
      <translation>Prüfbild</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>ok</source>
      <translation>in Ordnung</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>check</source>
      <translation>prüfen</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/scan_report.py" />
      <source>failed</source>
      <translation>fehlgeschlagen</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>Old number</source>
      <translation>Alte Nummer</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>Other names</source>
      <translation>Andere Namen</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>West (Bessel, Greenwich)</source>
      <translation>West (Bessel, Greenwich)</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>East (Bessel, Greenwich)</source>
      <translation>Ost (Bessel, Greenwich)</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>North (Bessel)</source>
      <translation>Nord (Bessel)</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>South (Bessel)</source>
      <translation>Süd (Bessel)</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>Map scale</source>
      <translation>Kartenmaßstab</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>Prime meridian of the old editions</source>
      <translation>Nullmeridian der alten Ausgaben</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>West (Ferro)</source>
      <translation>West (Ferro)</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>East (Ferro)</source>
      <translation>Ost (Ferro)</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>Number in the degree cell</source>
      <translation>Nummer in der Gradabteilung</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>Area (km²)</source>
      <translation>Fläche (km²)</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>North edge (m)</source>
      <translation>Nordrand (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>South edge (m)</source>
      <translation>Südrand (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>West and east edge (m)</source>
      <translation>West- und Ostrand (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/sheet_fields.py" />
      <source>Basis of the old number</source>
      <translation>Grundlage der alten Nummer</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/styles.py" />
      <source>old</source>
      <translation>alt</translation>
    </message>
    <message>
      <location filename="../processing_algs/common/styles.py" />
      <source>inferred</source>
      <translation>erschlossen</translation>
    </message>
    <message>
      <location filename="../processing_algs/from_historical.py" />
      <source>Points from historical coordinates (Gauss, Soldner, Ferro)</source>
      <translation>Punkte aus historischen Koordinaten (Gauß, Soldner, Ferro)</translation>
    </message>
    <message>
      <location filename="../processing_algs/from_historical.py" />
      <source>Makes points from a table with x and y in an old survey system, and adds the survey's own latitude, longitude from Ferro and convergence. In Prussia x points north and y east. Text fields may hold decimal commas, thousands separators, complements (×961422,62) or angles in degrees, minutes and seconds.

To check an archive's figures, a Soldner system can be computed by a formula of the period; the field off_exact then gives the distance from the exact result.

Rows that cannot be read or converted go to the rejected rows, with their reasons.</source>
      <translation>Erzeugt Punkte aus einer Tabelle mit x und y eines alten Vermessungssystems und fügt dessen eigene Breite, Länge von Ferro und Meridiankonvergenz an. In Preußen weist x nach Norden und y nach Osten. Textfelder dürfen Dezimalkommas, Tausendertrennzeichen, dekadische Ergänzungen (×961422,62) oder Winkel in Grad, Minuten und Sekunden enthalten.

Um die Zahlen eines Archivs zu prüfen, lässt sich ein Soldner-System nach einer zeitgenössischen Formel rechnen; das Feld off_exact gibt dann den Abstand vom strengen Ergebnis an.

Zeilen, die sich nicht lesen oder umrechnen lassen, kommen mit ihrem Grund zu den abgewiesenen Zeilen.</translation>
    </message>
    <message>
      <location filename="../processing_algs/from_historical.py" />
      <source>in soldner-wuerttemberg, x = 99 715.04 and y = 32 552.36 is the Stiftskirche in Stuttgart.</source>
      <translation>In soldner-wuerttemberg ist x = 99 715,04 und y = 32 552,36 die Stiftskirche in Stuttgart.</translation>
    </message>
    <message>
      <location filename="../processing_algs/from_historical.py" />
      <source>Table</source>
      <translation>Tabelle</translation>
    </message>
    <message>
      <location filename="../processing_algs/from_historical.py" />
      <source>Method</source>
      <translation>Verfahren</translation>
    </message>
    <message>
      <location filename="../processing_algs/from_historical.py" />
      <source>“jordan” is the series of Jordan §78. “bohnenberger” has the printed coefficients in Württemberg and derives them elsewhere; “bohnenberger-derived” always does.</source>
      <translation>„jordan“ sind die Reihen nach Jordan §78. „bohnenberger“ nimmt in Württemberg die gedruckten Koeffizienten und leitet sie sonst ab; „bohnenberger-derived“ leitet sie immer ab.</translation>
    </message>
    <message>
      <location filename="../processing_algs/from_historical.py" />
      <source>Points</source>
      <translation>Punkte</translation>
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Geodetic line (distance, azimuths, vertical sections)</source>
      <translation>Geodätische Linie (Strecke, Azimute, Vertikalschnitte)</translation>
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>The inverse problem gives distance and azimuths from the first to the last vertex of each line. The direct problem gives the end of a line from a point, an azimuth and a distance in metres. Both also take a table with the fields lat1, lon1 (and lat2, lon2). The lines that are drawn follow the geodesic.

“mid-latitude” uses Gauss's series (Jordan §77); off_exact then says how far they miss the exact end. At 50° they hold to 1 cm for 250 km.

Each line also gets the angles of its two vertical sections. All angles are degrees. Azimuths count clockwise from north; add 180° for the old count from the south. azimuth_2 points onwards, and the fields ending in 21 look from the end back to the start.

On Bessel's ellipsoid the points are first shifted to DHDN; on grs80 and wgs84, to ETRS89 or WGS 84. Any other ellipsoid, and the sphere, has no datum: latitudes and longitudes are put on it as they are, on DHDN if the layer is, else on ETRS89 or WGS 84. A table's coordinates are taken to be on the chosen ellipsoid already.</source>
      <translation>Die zweite Hauptaufgabe („inverse“) liefert Strecke und Azimute vom ersten zum letzten Stützpunkt jeder Linie. Die erste Hauptaufgabe („direct“) liefert den Endpunkt aus Anfangspunkt, Azimut und Strecke in Metern. Beide nehmen auch eine Tabelle mit den Feldern lat1, lon1 (und lat2, lon2). Die gezeichneten Linien folgen der geodätischen Linie.

„mid-latitude“ rechnet mit den Gaußschen Mittelbreitenformeln (Jordan §77); off_exact sagt dann, wie weit sie den strengen Endpunkt verfehlen. Bei 50° halten sie auf 250 km 1 cm ein.

Jede Linie erhält auch die Winkel ihrer beiden Vertikalschnitte. Alle Winkel sind in Grad. Azimute zählen von Norden im Uhrzeigersinn; für die alte Zählung von Süden addieren Sie 180°. azimuth_2 weist vorwärts, und die Felder auf 21 blicken vom Endpunkt zum Anfang zurück.

Auf dem Bessel-Ellipsoid werden die Punkte zuerst ins DHDN überführt, auf grs80 und wgs84 nach ETRS89 oder WGS 84. Jedes andere Ellipsoid und die Kugel haben kein Datum: Breiten und Längen werden unverändert übernommen, im DHDN, wenn der Layer darauf beruht, sonst in ETRS89 oder WGS 84. Die Koordinaten einer Tabelle gelten als schon auf dem gewählten Ellipsoid.</translation>
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>on DHDN, from 49°30′ to 50°30′ and 1° further east is 132 315.375 m, setting out at 32°25′21.511″.</source>
      <translation>Im DHDN sind es von 49°30′ bis 50°30′ und 1° weiter östlich 132 315,375 m, mit dem Anfangsazimut 32°25′21,511″.</translation>
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Lines (inverse), points (direct) or a table</source>
      <translation>Linien (inverse), Punkte (direct) oder eine Tabelle</translation>
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Problem</source>
      <translation>Hauptaufgabe</translation>
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>For lines far from Germany, choose wgs84.</source>
      <translation>Für Linien fern von Deutschland wählen Sie wgs84.</translation>
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Geodetic lines</source>
      <translation>Geodätische Linien</translation>
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>By default the field “{field}”, if there is one.</source>
      <translation>Voreingestellt ist das Feld „{field}“, wenn es eines gibt.</translation>
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Direct: azimuth field</source>
      <translation>Erste Hauptaufgabe: Feld mit dem Azimut</translation>
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Direct: fixed azimuth</source>
      <translation>Erste Hauptaufgabe: festes Azimut</translation>
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Clockwise from north, as 32.4226 or 32°25′21.5″. With no field or value: 0°.</source>
      <translation>Von Norden im Uhrzeigersinn, als 32,4226 oder 32°25′21,5″. Ohne Feld und Wert: 0°.</translation>
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Direct: distance field (m)</source>
      <translation>Erste Hauptaufgabe: Feld mit der Strecke (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Direct: fixed distance (m)</source>
      <translation>Erste Hauptaufgabe: feste Strecke (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>With no field or value: 1000 m.</source>
      <translation>Ohne Feld und Wert: 1000 m.</translation>
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Table: latitude of the start</source>
      <translation>Tabelle: Breite des Anfangspunkts</translation>
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Table: longitude of the start</source>
      <translation>Tabelle: Länge des Anfangspunkts</translation>
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Table: latitude of the end</source>
      <translation>Tabelle: Breite des Endpunkts</translation>
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Table: longitude of the end</source>
      <translation>Tabelle: Länge des Endpunkts</translation>
    </message>
    <message>
      <location filename="../processing_algs/geodetic_line.py" />
      <source>Table: longitudes count from</source>
      <translation>Tabelle: Längen zählen von</translation>
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>Georeference a scanned sheet (Messtischblatt and other series)</source>
      <translation>Gescanntes Blatt georeferenzieren (Messtischblatt und andere Kartenwerke)</translation>
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>Finds the inner neatline of a scan with north at the top, fits it to the sheet's corners, cuts the margin and writes a GeoTIFF. The sheet is read from the file name unless you name it. For an extended frame, or a sheet of another series, give the bounds as printed, with the CRS of the map's own datum.

A doubtful sheet is written with a warning and the status “check”: look at its review picture. Corners given by hand replace the search. The scan is never changed, and a georeference that it has is ignored.</source>
      <translation>Findet die innere Randlinie eines genordeten Scans, passt sie auf die Blattecken ein, schneidet den Kartenrand ab und schreibt ein GeoTIFF. Das Blatt wird aus dem Dateinamen gelesen, wenn Sie es nicht angeben. Für einen erweiterten Rahmen oder ein Blatt eines anderen Kartenwerks geben Sie die gedruckten Blattgrenzen an, mit dem KBS des Kartendatums.

Ein zweifelhaftes Blatt wird mit einer Warnung und dem Status „check“ geschrieben: Sehen Sie sich sein Prüfbild an. Von Hand angegebene Ecken ersetzen die Suche. Der Scan wird nie verändert, und eine vorhandene Georeferenz wird übergangen.</translation>
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>df_dk_0010001_3545_1919.tif needs no other setting.</source>
      <translation>df_dk_0010001_3545_1919.tif braucht keine weitere Angabe.</translation>
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>Sheet (number or name)</source>
      <translation>Blatt (Nummer oder Name)</translation>
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>By default it is read from the file name.</source>
      <translation>Ohne Angabe wird es aus dem Dateinamen gelesen.</translation>
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>Bounds of the frame</source>
      <translation>Blattgrenzen</translation>
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>West, east, south, north and the map's own CRS: 13,13.2,52.4,52.5 [EPSG:4314].</source>
      <translation>West, Ost, Süd, Nord und das KBS der Karte: 13,13.2,52.4,52.5 [EPSG:4314].</translation>
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>Pixels from the top left as x,y;x,y;x,y;x,y, clockwise from the north-west.</source>
      <translation>Pixel von links oben als x,y;x,y;x,y;x,y, von Nordwest im Uhrzeigersinn.</translation>
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>Control points (else beside the sheet)</source>
      <translation>Passpunkte (sonst neben dem Blatt)</translation>
    </message>
    <message>
      <location filename="../processing_algs/georeference.py" />
      <source>Review picture (else beside the sheet)</source>
      <translation>Prüfbild (sonst neben dem Blatt)</translation>
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>Georeference a folder of scans into a mosaic</source>
      <translation>Ordner mit Scans zu einem Mosaik georeferenzieren</translation>
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>Georeferences every scan in a folder and its subfolders, reading each sheet from its file name, and joins them in a mosaic. The report has a row for each scan, coloured by status: ok, check or failed. Sheets to check stay out of the mosaic unless you ask for them. Of several editions of a sheet all are georeferenced, and the latest is in the mosaic.

A second run into the same folder skips what is finished, and keeps corners set by hand.</source>
      <translation>Georeferenziert jeden Scan eines Ordners und seiner Unterordner, liest dabei das Blatt aus dem Dateinamen und fügt alle zu einem Mosaik. Der Bericht hat eine Zeile je Scan, gefärbt nach dem Status ok, check oder failed. Zu prüfende Blätter bleiben dem Mosaik fern, wenn Sie es nicht anders wünschen. Von mehreren Ausgaben eines Blattes werden alle georeferenziert, und die jüngste steht im Mosaik.

Ein zweiter Lauf in denselben Ordner überspringt Fertiges und behält von Hand gesetzte Ecken.</translation>
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>3544_1903.jpg, 3545_1903.jpg and 3545_1919.jpg give two sheets.</source>
      <translation>3544_1903.jpg, 3545_1903.jpg und 3545_1919.jpg ergeben zwei Blätter.</translation>
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>Folder of scans</source>
      <translation>Ordner mit Scans</translation>
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>Put sheets with the status “check” in the mosaic too</source>
      <translation>Auch Blätter mit dem Status „check“ ins Mosaik nehmen</translation>
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>Output folder</source>
      <translation>Ausgabeordner</translation>
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>Mosaic (else in the output folder)</source>
      <translation>Mosaik (sonst im Ausgabeordner)</translation>
    </message>
    <message>
      <location filename="../processing_algs/georeference_folder.py" />
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <location filename="../processing_algs/grid.py" />
      <source>Historical grid (Soldner, Gauss, Ferro graticule)</source>
      <translation>Historisches Gitter (Soldner, Gauß, Ferro-Gradnetz)</translation>
    </message>
    <message>
      <location filename="../processing_algs/grid.py" />
      <source>Draws the grid of an old survey system over an extent, as lines, crossing points or cells at whole multiples of the spacing. Points carry the convergence and the scale.

The spacing is in the system's unit. For a graticule that is degrees: 0.1 is 6′, and 0.16667 is taken as 10′. Left empty, it gives about ten lines each way.</source>
      <translation>Zeichnet das Gitter eines alten Vermessungssystems über eine Ausdehnung, als Linien, Gitterkreuze oder Maschen bei ganzen Vielfachen der Maschenweite. Die Punkte tragen Meridiankonvergenz und Maßstab.

Die Maschenweite gilt in der Einheit des Systems. Beim Gradnetz sind das Grad: 0,1 ist 6′, und 0,16667 gilt als 10′. Bleibt sie leer, entstehen etwa zehn Linien je Richtung.</translation>
    </message>
    <message>
      <location filename="../processing_algs/grid.py" />
      <source>soldner-berlin with a spacing of 1000 gives the kilometre grid of the Berlin city maps.</source>
      <translation>soldner-berlin mit der Maschenweite 1000 ergibt das Kilometergitter der Berliner Stadtkarten.</translation>
    </message>
    <message>
      <location filename="../processing_algs/grid.py" />
      <source>Extent</source>
      <translation>Ausdehnung</translation>
    </message>
    <message>
      <location filename="../processing_algs/grid.py" />
      <source>Spacing (in the system's unit, or degrees)</source>
      <translation>Maschenweite (in der Einheit des Systems oder in Grad)</translation>
    </message>
    <message>
      <location filename="../processing_algs/grid.py" />
      <source>Type</source>
      <translation>Art</translation>
    </message>
    <message>
      <location filename="../processing_algs/grid.py" />
      <source>Grid</source>
      <translation>Gitter</translation>
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>Identify the system of a coordinate (Soldner origin)</source>
      <translation>System einer Koordinate bestimmen (Soldner-Nullpunkt)</translation>
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>Old plans often give x and y without naming their origin. Given the pair and a rough location, this puts the pair into every system and lists the results, nearest first.

It also tries the axes swapped, the signs turned, and the old units of each state. Such a reading must fall much nearer than a plain one to be listed before it.</source>
      <translation>Alte Risse geben oft x und y an, ohne den Nullpunkt zu nennen. Mit dem Wertepaar und dem ungefähren Ort wird das Paar in jedes System eingesetzt; die Ergebnisse stehen nach Abstand geordnet.

Auch vertauschte Achsen, umgekehrte Vorzeichen und die alten Maße jedes Landes werden versucht. Eine solche Lesart muss viel näher liegen als eine unveränderte, um vor ihr zu stehen.</translation>
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>x = 12 345,67 and y = −38 577,38 near 9.5° E, 52.7° N is in soldner-27-celle.</source>
      <translation>x = 12 345,67 und y = −38 577,38 bei 9,5° O, 52,7° N gehört zu soldner-27-celle.</translation>
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>x as the plan has it</source>
      <translation>x wie im Riss</translation>
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>y as the plan has it</source>
      <translation>y wie im Riss</translation>
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>Rough location</source>
      <translation>Ungefährer Ort</translation>
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>How rough the location is (m)</source>
      <translation>Unsicherheit des Ortes (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/identify_system.py" />
      <source>Possible systems</source>
      <translation>Mögliche Systeme</translation>
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>Import a coordinate list (CSV, TXT, XLSX, ODS)</source>
      <translation>Koordinatenverzeichnis importieren (CSV, TXT, XLSX, ODS)</translation>
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>Makes points from a list that was typed from old documents. The encoding, the separator, the header and the columns are found for you, and the log says how the file was read. Headers can be German or English: x, Abszisse, Hochwert or Breite; y, Ordinate, Rechtswert or Länge.

Numbers may have decimal commas, thousands separators and typographic signs, or be complements (×961422,62). Angles may fill one cell or three columns. All columns are carried along as text, and hist_x and hist_y hold the coordinates as they were read.

A row that cannot be read goes to the rejected rows, with its line number and the reason.</source>
      <translation>Erzeugt Punkte aus einem Verzeichnis, das aus alten Unterlagen abgeschrieben wurde. Kodierung, Trennzeichen, Kopfzeile und Spalten werden erkannt, und das Protokoll sagt, wie die Datei gelesen wurde. Die Überschriften können deutsch oder englisch sein: x, Abszisse, Hochwert oder Breite; y, Ordinate, Rechtswert oder Länge.

Zahlen dürfen Dezimalkommas, Tausendertrennzeichen und typographische Vorzeichen haben oder dekadische Ergänzungen sein (×961422,62). Winkel dürfen in einer Zelle oder in drei Spalten stehen. Alle Spalten werden als Text mitgeführt, und hist_x und hist_y enthalten die Koordinaten, wie sie gelesen wurden.

Eine unlesbare Zeile kommt mit Zeilennummer und Grund zu den abgewiesenen Zeilen.</translation>
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>with the header “Punkt;Ordinate y;Abszisse x”, the row “Mühle;4.410,90;-8.210,05” in soldner-27-celle lies at 52°33′ N, 10°09′ E.</source>
      <translation>Mit der Kopfzeile „Punkt;Ordinate y;Abszisse x“ liegt die Zeile „Mühle;4.410,90;-8.210,05“ in soldner-27-celle bei 52°33′ N, 10°09′ O.</translation>
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>Lists (*.csv *.txt *.tsv *.dat *.xlsx *.xlsm *.ods);;All files (*.*)</source>
      <translation>Verzeichnisse (*.csv *.txt *.tsv *.dat *.xlsx *.xlsm *.ods);;Alle Dateien (*.*)</translation>
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>List</source>
      <translation>Verzeichnis</translation>
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>Needed only where no header names it: a header, a column number from 1, or numbers such as 2-4 for degrees, minutes and seconds.</source>
      <translation>Nur nötig, wenn keine Überschrift sie benennt: eine Überschrift, eine Spaltennummer ab 1 oder Nummern wie 2-4 für Grad, Minuten und Sekunden.</translation>
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>x column (abscissa, Hochwert or latitude)</source>
      <translation>x-Spalte (Abszisse, Hochwert oder Breite)</translation>
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>y column (ordinate, Rechtswert or longitude)</source>
      <translation>y-Spalte (Ordinate, Rechtswert oder Länge)</translation>
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>Worksheet</source>
      <translation>Tabellenblatt</translation>
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>A name or number; by default the first list.</source>
      <translation>Name oder Nummer; ohne Angabe das erste Verzeichnis.</translation>
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>Encoding</source>
      <translation>Kodierung</translation>
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>Set it if names look garbled; Polish and Czech lists are often windows-1250.</source>
      <translation>Angeben, wenn Namen entstellt sind; polnische und tschechische Listen sind oft windows-1250.</translation>
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>Separator</source>
      <translation>Trennzeichen</translation>
    </message>
    <message>
      <location filename="../processing_algs/import_list.py" />
      <source>“spaces” stands for aligned columns.</source>
      <translation>„spaces“ steht für mit Leerzeichen ausgerichtete Spalten.</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Normal latitude B₀ on the ellipsoid</source>
      <translation>Normalbreite B₀ auf dem Ellipsoid</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Normal latitude b₀ on the sphere</source>
      <translation>Normalbreite b₀ auf der Kugel</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Exponent α</source>
      <translation>Exponent α</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Radius A of the Gauss sphere (m)</source>
      <translation>Radius A der Gaußschen Kugel (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>log A</source>
      <translation>log A</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Constant k</source>
      <translation>Konstante k</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>log (1/k)</source>
      <translation>log (1/k)</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Auxiliary angle χ (Jordan's φ)</source>
      <translation>Hilfswinkel χ (bei Jordan φ)</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Auxiliary angle ζ</source>
      <translation>Hilfswinkel ζ</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Auxiliary angle η</source>
      <translation>Hilfswinkel η</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Auxiliary angle θ</source>
      <translation>Hilfswinkel θ</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Radius of the sphere of equal area (m)</source>
      <translation>Radius der flächengleichen Kugel (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Meridian quadrant (m)</source>
      <translation>Meridianquadrant (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Surface (km²)</source>
      <translation>Oberfläche (km²)</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Latitude table (Gauss sphere, arcs, areas)</source>
      <translation>Breitentafel (Gaußsche Kugel, Bögen, Flächen)</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Rebuilds the tables of Haentzschel's “Das Erdsphäroid und seine Abbildung” (1903) for any range, ellipsoid and normal latitude: the auxiliary latitudes, B − b and log m of the Gauss sphere, scales, radii, arcs and areas. Each latitude comes in degrees, and in degrees, minutes and seconds. The sphere's constants and Gauss's auxiliary angles go to the log and to the outputs.

Type angles as 52.5, 52°30′ or 10′. The argument says which latitude runs in equal steps.

Degrees of meridian and sheets run north from the row's latitude, and are empty where they would pass the pole. log m is empty at the poles, where m is zero.</source>
      <translation>Berechnet die Tafeln aus Haentzschels „Das Erdsphäroid und seine Abbildung“ (1903) für jeden Bereich, jedes Ellipsoid und jede Normalbreite: die Hilfsbreiten, B − b und log m der Gaußschen Kugel, Maßstäbe, Halbmesser, Bögen und Flächen. Jede Breite steht in Grad und in Grad, Minuten und Sekunden. Die Konstanten der Kugel und die Gaußschen Hilfswinkel stehen im Protokoll und in den Ausgaben.

Geben Sie Winkel als 52,5, 52°30′ oder 10′ ein. Das Argument sagt, welche Breite in gleichen Schritten läuft.

Meridiangrade und Blätter reichen von der Breite der Zeile nach Norden und bleiben leer, wo sie über den Pol gingen. log m bleibt an den Polen leer, wo m null ist.</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>with the argument gauss-sphere, from 45° to 61° by 30′, you get Schreiber's table: B − b = 1′59.43754″ at b = 52°.</source>
      <translation>Mit dem Argument gauss-sphere, von 45° bis 61° in Schritten von 30′, entsteht Schreibers Tafel: B − b = 1′59,43754″ bei b = 52°.</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>First latitude</source>
      <translation>Erste Breite</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Last latitude</source>
      <translation>Letzte Breite</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Step</source>
      <translation>Schrittweite</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Argument</source>
      <translation>Argument</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>The latitude that runs in equal steps. In Schreiber's table it is “gauss-sphere”.</source>
      <translation>Die Breite, die in gleichen Schritten läuft. In Schreibers Tafel ist es „gauss-sphere“.</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Normal latitude of the Gauss sphere</source>
      <translation>Normalbreite der Gaußschen Kugel</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>The normal latitude is on</source>
      <translation>Die Normalbreite liegt auf</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Gauss chose b₀ on the sphere; B₀ on the ellipsoid follows from it.</source>
      <translation>Gauß wählte b₀ auf der Kugel; B₀ auf dem Ellipsoid folgt daraus.</translation>
    </message>
    <message>
      <location filename="../processing_algs/latitude_table.py" />
      <source>Latitude table</source>
      <translation>Breitentafel</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>Rejected rows</source>
      <translation>Abgewiesene Zeilen</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>Historical system</source>
      <translation>Historisches System</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>The Prussian cadastral systems carry their number and their origin's name.</source>
      <translation>Die preußischen Katastersysteme tragen ihre Nummer und den Namen ihres Nullpunkts.</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>Unit</source>
      <translation>Einheit</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>“system” is the system's own: feet in Württemberg, and metres elsewhere.</source>
      <translation>„system“ ist die des Systems: Fuß in Württemberg, sonst Meter.</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>Origin of a custom system</source>
      <translation>Nullpunkt eines eigenen Systems</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>A point with its CRS. Without one: longitude from Greenwich, latitude, on DHDN.</source>
      <translation>Ein Punkt mit seinem KBS. Ohne KBS: Länge von Greenwich, Breite, im DHDN.</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>Gauss-Krüger zone</source>
      <translation>Gauß-Krüger-Streifen</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>By default the longitude or the Rechtswert's leading digit settles the zone.</source>
      <translation>Ohne Angabe bestimmt die Länge oder die Kennziffer des Rechtswerts den Streifen.</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>Refinement</source>
      <translation>Einpassung</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>For a Soldner system or a Flurkarte: the result of “Refine a Soldner system”.</source>
      <translation>Für ein Soldner-System oder eine Flurkarte: das Ergebnis von „Soldner-System über Passpunkte einpassen“.</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>Quadrant levels</source>
      <translation>Quadrantenstufen</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>How often a sheet is halved each way: 0 gives 3545, 1 gives 3545/2, 3 gives 3545/241.</source>
      <translation>Wie oft ein Blatt in jeder Richtung halbiert wird: 0 ergibt 3545, 1 ergibt 3545/2, 3 ergibt 3545/241.</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>“auto” takes BeTA2007 where it is installed and covers the point, else EPSG:1776.</source>
      <translation>„auto“ nimmt BeTA2007, wo es installiert ist und den Punkt abdeckt, sonst EPSG:1776.</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>Target CRS</source>
      <translation>Ziel-KBS</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>Decimal mark</source>
      <translation>Dezimalzeichen</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>Needed only where all coordinates look like 12.345, which could be 12 345.</source>
      <translation>Nur nötig, wenn alle Koordinaten wie 12.345 aussehen, was auch 12 345 sein kann.</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>x field (abscissa, Hochwert or latitude)</source>
      <translation>x-Feld (Abszisse, Hochwert oder Breite)</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>y field (ordinate, Rechtswert or longitude)</source>
      <translation>y-Feld (Ordinate, Rechtswert oder Länge)</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>Ellipsoid</source>
      <translation>Ellipsoid</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>Semi-major axis or radius (m)</source>
      <translation>Große Halbachse oder Radius (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>For “custom” and “sphere”. The default sphere has the surface of Bessel's ellipsoid.</source>
      <translation>Für „custom“ und „sphere“. Die voreingestellte Kugel hat die Oberfläche des Bessel-Ellipsoids.</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>Inverse flattening (1/f)</source>
      <translation>Kehrwert der Abplattung (1/f)</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>For “custom”: 50 or more, or 0 for a sphere.</source>
      <translation>Für „custom“: 50 oder mehr, oder 0 für eine Kugel.</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>By default the fitting UTM zone: on ETRS89 in Europe, and on WGS 84 elsewhere.</source>
      <translation>Ohne Angabe die passende UTM-Zone: in Europa im ETRS89, sonst im WGS 84.</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>Keep the margin</source>
      <translation>Kartenrand behalten</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>Compression</source>
      <translation>Kompression</translation>
    </message>
    <message>
      <location filename="../processing_algs/parameters.py" />
      <source>“deflate” loses nothing; “jpeg” makes far smaller files.</source>
      <translation>„deflate“ ist verlustfrei; „jpeg“ ergibt viel kleinere Dateien.</translation>
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>Refine a Soldner system by control points</source>
      <translation>Soldner-System über Passpunkte einpassen</translation>
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>Fits a Soldner system to control points by a shift and a rotation, and shows what is left at each point. The input has the true positions as its geometry, and the old x and y as fields. One point gives a shift alone; take three or more, far apart.

Pass the resulting text as “Refinement” to the other algorithms, or enter it in the dock.</source>
      <translation>Passt ein Soldner-System durch Verschiebung und Drehung auf Passpunkte ein und zeigt die Restklaffe an jedem Punkt. Die Eingabe hat die wahre Lage als Geometrie und die alten x und y als Felder. Ein Punkt ergibt nur eine Verschiebung; nehmen Sie drei oder mehr, weit auseinander.

Geben Sie den entstandenen Text als „Einpassung“ an die anderen Algorithmen weiter oder tragen Sie ihn im Bedienfeld ein.</translation>
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>three church towers with their coordinates in soldner-bavaria give a refinement such as 3.2,-1.5,15.6: metres north, metres east and arc seconds clockwise.</source>
      <translation>Drei Kirchtürme mit ihren Koordinaten in soldner-bavaria ergeben eine Einpassung wie 3.2,-1.5,15.6: Meter nach Norden, Meter nach Osten und Bogensekunden im Uhrzeigersinn.</translation>
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>Control points</source>
      <translation>Passpunkte</translation>
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>Residuals</source>
      <translation>Restklaffen</translation>
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>Shift north (m)</source>
      <translation>Verschiebung nach Norden (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>Shift east (m)</source>
      <translation>Verschiebung nach Osten (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>Rotation clockwise (″)</source>
      <translation>Drehung im Uhrzeigersinn (″)</translation>
    </message>
    <message>
      <location filename="../processing_algs/refine_system.py" />
      <source>Root mean square residual (m)</source>
      <translation>Quadratisches Mittel der Restklaffen (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/reproject.py" />
      <source>Reproject to or from a historical system (Gauss, Soldner)</source>
      <translation>In ein oder aus einem historischen System umprojizieren (Gauß, Soldner)</translation>
    </message>
    <message>
      <location filename="../processing_algs/reproject.py" />
      <source>Moves every vertex of a layer into an old survey system, or out of one into the target CRS. Z, M and attributes are kept. Geometries are easting and northing, whichever way the survey's own axes point.

From a historical system, the layer needs no CRS: its coordinates are read as the system's. A feature that cannot be moved keeps its row, without a geometry.</source>
      <translation>Überführt jeden Stützpunkt eines Layers in ein altes Vermessungssystem oder aus einem solchen in das Ziel-KBS. Z, M und Attribute bleiben erhalten. Geometrien stehen als Rechtswert und Hochwert, gleich wohin die Achsen der Vermessung weisen.

Aus einem historischen System heraus braucht der Layer kein KBS: Seine Koordinaten werden als die des Systems gelesen. Ein Objekt, das sich nicht überführen lässt, behält seine Zeile ohne Geometrie.</translation>
    </message>
    <message>
      <location filename="../processing_algs/reproject.py" />
      <source>a mine plan digitised in soldner-33-bochum, with the direction from-historical and the target EPSG:25832, lies on today's maps.</source>
      <translation>Ein in soldner-33-bochum digitalisierter Grubenriss liegt mit der Richtung from-historical und dem Ziel EPSG:25832 auf heutigen Karten.</translation>
    </message>
    <message>
      <location filename="../processing_algs/reproject.py" />
      <source>Direction</source>
      <translation>Richtung</translation>
    </message>
    <message>
      <location filename="../processing_algs/reproject.py" />
      <source>The target CRS serves only the direction from-historical.</source>
      <translation>Das Ziel-KBS gilt nur für die Richtung from-historical.</translation>
    </message>
    <message>
      <location filename="../processing_algs/reproject.py" />
      <source>Reprojected</source>
      <translation>Umprojiziert</translation>
    </message>
    <message>
      <location filename="../processing_algs/sheet_corners.py" />
      <source>Sheet corners and minute ticks (Messtischblatt and other series)</source>
      <translation>Blattecken und Minutenmarken (Messtischblatt und andere Kartenwerke)</translation>
    </message>
    <message>
      <location filename="../processing_algs/sheet_corners.py" />
      <source>Gives the four corners of a sheet and the minute ticks on its frame as points, with their coordinates in the old systems: from Ferro and Greenwich, in the double projection, in Gauss-Krüger, and in the Soldner system with the nearest origin (for a Flurkarte, its own). They serve as control points.</source>
      <translation>Liefert die vier Ecken eines Blattes und die Minutenmarken seines Rahmens als Punkte, mit ihren Koordinaten in den alten Systemen: von Ferro und Greenwich, in der Doppelprojektion, in Gauß-Krüger und im Soldner-System mit dem nächsten Nullpunkt (bei einer Flurkarte in ihrem eigenen). Sie dienen als Passpunkte.</translation>
    </message>
    <message>
      <location filename="../processing_algs/sheet_corners.py" />
      <source>3545, Teltow and “alt 1907” all give the same sheet.</source>
      <translation>3545, Teltow und „alt 1907“ ergeben dasselbe Blatt.</translation>
    </message>
    <message>
      <location filename="../processing_algs/sheet_corners.py" />
      <source>Sheet corners</source>
      <translation>Blattecken</translation>
    </message>
    <message>
      <location filename="../processing_algs/sheet_index.py" />
      <source>Sheet index (Messtischblatt and other series)</source>
      <translation>Blattschnitt (Messtischblatt und andere Kartenwerke)</translation>
    </message>
    <message>
      <location filename="../processing_algs/sheet_index.py" />
      <source>Draws the sheets of a series as polygons, with number, name, old number, printed bounds, area and edge lengths. With an extent, it gives just the sheets that touch it.

The field old_basis says whether an old number is attested in a catalogue, interpolated between attested neighbours, or only inferred.</source>
      <translation>Zeichnet die Blätter eines Kartenwerks als Polygone, mit Nummer, Name, alter Nummer, gedruckten Blattgrenzen, Fläche und Randlängen. Mit einer Ausdehnung entstehen nur die Blätter, die sie berühren.

Das Feld old_basis sagt, ob eine alte Nummer in einem Katalog belegt (attested), zwischen belegten Nachbarn interpoliert (interpolated) oder nur erschlossen (inferred) ist.</translation>
    </message>
    <message>
      <location filename="../processing_algs/sheet_index.py" />
      <source>with nothing changed it gives all 4,824 Messtischblätter, among them 3545 Teltow.</source>
      <translation>Ohne Änderung entstehen alle 4824 Messtischblätter, darunter 3545 Teltow.</translation>
    </message>
    <message>
      <location filename="../processing_algs/sheet_index.py" />
      <source>Coverage</source>
      <translation>Umfang</translation>
    </message>
    <message>
      <location filename="../processing_algs/sheet_index.py" />
      <source>“all” adds the cells that have a number but were never printed.</source>
      <translation>„all“ nimmt die Felder hinzu, die eine Nummer haben, aber nie gedruckt wurden.</translation>
    </message>
    <message>
      <location filename="../processing_algs/sheet_index.py" />
      <source>Sheet index</source>
      <translation>Blattschnitt</translation>
    </message>
    <message>
      <location filename="../processing_algs/sheets_from_table.py" />
      <source>Sheets from a table (holdings list, finds by quadrant)</source>
      <translation>Blätter aus einer Tabelle (Bestandsliste, Funde nach Quadranten)</translation>
    </message>
    <message>
      <location filename="../processing_algs/sheets_from_table.py" />
      <source>Turns a list of sheets into a map, with one polygon for each row. A cell may hold a number, a quadrant (3545/24), a name in old or new spelling, a catalogue's citation or an archive's file name.

A Messtischblatt number up to 3699 can be old or new. A name, a quadrant or “TK25” settles that; for bare numbers, set the numbering. Rows that stay ambiguous or contradict themselves go to the rejected rows, with the candidates. The field doubt marks rows that deserve a second look.

Saved as GeoJSON in EPSG:4326, the result is an OpenIndexMaps index map.</source>
      <translation>Macht aus einer Liste von Blättern eine Karte, mit einem Polygon je Zeile. Eine Zelle kann eine Nummer, einen Quadranten (3545/24), einen Namen in alter oder neuer Schreibung, eine Katalogangabe oder den Dateinamen eines Archivs enthalten.

Eine Messtischblattnummer bis 3699 kann alt oder neu sein. Ein Name, ein Quadrant oder „TK25“ entscheidet das; für bloße Nummern geben Sie die Zählung an. Zeilen, die mehrdeutig bleiben oder sich widersprechen, kommen mit den möglichen Blättern zu den abgewiesenen Zeilen. Das Feld doubt kennzeichnet Zeilen, die einen zweiten Blick verdienen.

Als GeoJSON in EPSG:4326 gespeichert ist das Ergebnis eine Blattübersicht nach OpenIndexMaps.</translation>
    </message>
    <message>
      <location filename="../processing_algs/sheets_from_table.py" />
      <source>“Meßtischblatt 1907 : Teltow, 1901” gives 3545 Teltow, whose old number is 1907.</source>
      <translation>„Meßtischblatt 1907 : Teltow, 1901“ ergibt 3545 Teltow mit der alten Nummer 1907.</translation>
    </message>
    <message>
      <location filename="../processing_algs/sheets_from_table.py" />
      <source>Field that names the sheet</source>
      <translation>Feld, das das Blatt nennt</translation>
    </message>
    <message>
      <location filename="../processing_algs/sheets_from_table.py" />
      <source>Numbering of bare numbers</source>
      <translation>Zählung bloßer Nummern</translation>
    </message>
    <message>
      <location filename="../processing_algs/sheets_from_table.py" />
      <source>“new” is today's row and column, “old” the Prussian serial number. “auto” rejects a number that can be either, unless many others in the column leave no doubt.</source>
      <translation>„new“ ist die heutige nach Reihe und Spalte, „old“ die laufende preußische Nummer. „auto“ weist eine Nummer ab, die beides sein kann, außer viele andere in der Spalte lassen keinen Zweifel.</translation>
    </message>
    <message>
      <location filename="../processing_algs/sheets_from_table.py" />
      <source>Sheets</source>
      <translation>Blätter</translation>
    </message>
    <message>
      <location filename="../processing_algs/to_historical.py" />
      <source>Add historical coordinates (Gauss, Soldner, Ferro)</source>
      <translation>Historische Koordinaten anfügen (Gauß, Soldner, Ferro)</translation>
    </message>
    <message>
      <location filename="../processing_algs/to_historical.py" />
      <source>Gives each point its x and y in an old survey system, with the convergence of the meridians and the scale. x and y are the survey's own: in Prussia x points north and y east. The geometry stays as it is.

A point that cannot be converted keeps its row, with empty values, and the log says why.</source>
      <translation>Gibt jedem Punkt sein x und y in einem alten Vermessungssystem, mit Meridiankonvergenz und Maßstab. x und y sind die der Vermessung: In Preußen weist x nach Norden und y nach Osten. Die Geometrie bleibt unverändert.

Ein Punkt, der sich nicht umrechnen lässt, behält seine Zeile mit leeren Werten, und das Protokoll nennt den Grund.</translation>
    </message>
    <message>
      <location filename="../processing_algs/to_historical.py" />
      <source>in the double projection, the south-west corner of the sheet Teltow gets x = −33 444.70 and y = −11 342.64.</source>
      <translation>In der Doppelprojektion erhält die Südwestecke des Blattes Teltow x = −33 444,70 und y = −11 342,64.</translation>
    </message>
    <message>
      <location filename="../processing_algs/to_historical.py" />
      <source>With historical coordinates</source>
      <translation>Mit historischen Koordinaten</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/add_sheet.py" />
      <source>A feature with several vertices gets the sheet of one point on it.</source>
      <translation>Ein Objekt mit mehreren Stützpunkten erhält das Blatt eines seiner Punkte.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/add_sheet.py" />
      <source>Sheet name</source>
      <translation>Blattname</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/add_sheet.py" />
      <source>The place lies outside the series {series}.</source>
      <translation>Der Ort liegt außerhalb des Kartenwerks {series}.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/add_sheet.py" />
      <source>Rows without a sheet: {count}. They are kept, with empty values.</source>
      <translation>Zeilen ohne Blatt: {count}. Sie bleiben mit leeren Werten erhalten.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>Angles are degrees, and azimuths count clockwise from north.</source>
      <translation>Winkel sind in Grad, und Azimute zählen von Norden im Uhrzeigersinn.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>Latitudes, longitudes and azimuths are on {datum}.</source>
      <translation>Breiten, Längen und Azimute beziehen sich auf {datum}.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>This figure of the earth has no datum: latitudes and longitudes on {datum} are put on it unconverted, so its distances are not those on the ground.</source>
      <translation>Diese Erdfigur hat kein Datum: Breiten und Längen in {datum} werden unverändert übernommen, ihre Strecken sind also nicht die in der Natur.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>The start and the end coincide, so there is no azimuth.</source>
      <translation>Anfangs- und Endpunkt fallen zusammen, es gibt also kein Azimut.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>The line is too long or too near a pole for the series; use METHOD “exact”.</source>
      <translation>Die Linie ist für die Reihen zu lang oder einem Pol zu nah; nehmen Sie METHOD „exact“.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>Lines too long for the mid-latitude series: {count}. They miss the exact end by up to {farthest:.2f} m (off_exact); set METHOD to “exact”.</source>
      <translation>Linien, die für die Mittelbreitenformeln zu lang sind: {count}. Sie verfehlen den strengen Endpunkt um bis zu {farthest:.2f} m (off_exact); setzen Sie METHOD auf „exact“.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>Distance s (m)</source>
      <translation>Strecke s (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>Azimuth at the start (°)</source>
      <translation>Azimut am Anfang (°)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>Azimuth at the end, onwards (°)</source>
      <translation>Azimut am Ende, vorwärts (°)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>Azimuth at the start (° ′ ″)</source>
      <translation>Azimut am Anfang (° ′ ″)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>Azimuth at the end, onwards (° ′ ″)</source>
      <translation>Azimut am Ende, vorwärts (° ′ ″)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>Convergence α₂ − α₁ (°)</source>
      <translation>Meridiankonvergenz α₂ − α₁ (°)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>Latitude of the start</source>
      <translation>Breite des Anfangspunkts</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>Longitude of the start (Greenwich)</source>
      <translation>Länge des Anfangspunkts (Greenwich)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>Latitude of the end</source>
      <translation>Breite des Endpunkts</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>Longitude of the end (Greenwich)</source>
      <translation>Länge des Endpunkts (Greenwich)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>Chord (m)</source>
      <translation>Sehne (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>Zenith distance z (°)</source>
      <translation>Zenitdistanz z (°)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>Angle ν between the vertical sections (°)</source>
      <translation>Flächenwinkel ν der Vertikalschnitte (°)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>Inclination n of the end's section at the start (°)</source>
      <translation>Neigung n des Gegenschnitts am Anfang (°)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>Inclination n of the start's section at the end (°)</source>
      <translation>Neigung n des Gegenschnitts am Ende (°)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>At the start: azimuth a of its own section (°)</source>
      <translation>Am Anfang: Azimut a des eigenen Vertikalschnitts (°)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>At the start: azimuth a′ of the end's section (°)</source>
      <translation>Am Anfang: Azimut a′ des Gegenschnitts (°)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>At the start: a − a′ (°)</source>
      <translation>Am Anfang: a − a′ (°)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>At the start: spherical azimuth (°)</source>
      <translation>Am Anfang: sphärisches Azimut (°)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>At the start: depression μ of the chord (°)</source>
      <translation>Am Anfang: Depressionswinkel μ der Sehne (°)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>At the end: azimuth a of its own section (°)</source>
      <translation>Am Ende: Azimut a des eigenen Vertikalschnitts (°)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>At the end: azimuth a′ of the start's section (°)</source>
      <translation>Am Ende: Azimut a′ des Gegenschnitts (°)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>At the end: a − a′ (°)</source>
      <translation>Am Ende: a − a′ (°)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>At the end: spherical azimuth (°)</source>
      <translation>Am Ende: sphärisches Azimut (°)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/geodetic_line.py" />
      <source>At the end: depression μ of the chord (°)</source>
      <translation>Am Ende: Depressionswinkel μ der Sehne (°)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/georeference.py" />
      <source>Sheet: {sheet}</source>
      <translation>Blatt: {sheet}</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/georeference.py" />
      <source>{name} cannot be georeferenced without CORNERS. {reason}</source>
      <translation>{name} lässt sich ohne Ecken (CORNERS) nicht georeferenzieren. {reason}</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/georeference.py" />
      <source>Check this sheet by its review picture, {path}. {reason}</source>
      <translation>Prüfen Sie dieses Blatt anhand seines Prüfbilds, {path}. {reason}</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/georeference.py" />
      <source>Affine residual: {residual:.2f} m, at {pixel_size:.2f} m a pixel. Shrinkage across, against down: {shrinkage:+.2f} %.</source>
      <translation>Affine Restklaffe: {residual:.2f} m, bei {pixel_size:.2f} m je Pixel. Papiereingang quer gegenüber längs: {shrinkage:+.2f} %.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/georeference.py" />
      <source>At {dpi:g} dpi, the paper has shrunk by {across:.2f} % across and {down:.2f} % down.</source>
      <translation>Bei {dpi:g} dpi ist das Papier quer um {across:.2f} % und längs um {down:.2f} % eingegangen.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/georeference.py" />
      <source>BOUNDS needs the CRS of the map's own datum, as in 13,13.2,52.4,52.5 [EPSG:4314].</source>
      <translation>BOUNDS braucht das KBS des Kartendatums, etwa 13,13.2,52.4,52.5 [EPSG:4314].</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/georeference_folder.py" />
      <source>The mosaic is a virtual raster, so MOSAIC must end in .vrt.</source>
      <translation>Das Mosaik ist ein virtuelles Raster, MOSAIC muss also auf .vrt enden.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/georeference_folder.py" />
      <source>Scans found: {count}.</source>
      <translation>Gefundene Scans: {count}.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/georeference_folder.py" />
      <source>With KEEP_MARGIN, each sheet hides a part of the next in the mosaic.</source>
      <translation>Mit KEEP_MARGIN verdeckt im Mosaik jedes Blatt einen Teil des nächsten.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/georeference_folder.py" />
      <source>{file}: failed. {reason}</source>
      <translation>{file}: fehlgeschlagen. {reason}</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/georeference_folder.py" />
      <source>{file}: {sheet}, to check. {reason}</source>
      <translation>{file}: {sheet}, zu prüfen. {reason}</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/georeference_folder.py" />
      <source>{file}: {sheet}, ok.</source>
      <translation>{file}: {sheet}, in Ordnung.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/georeference_folder.py" />
      <source>Ok: {ok}. To check: {check}. Failed: {failed}. Skipped as finished: {skipped}. In the mosaic: {shown}.</source>
      <translation>In Ordnung: {ok}. Zu prüfen: {check}. Fehlgeschlagen: {failed}. Als fertig übersprungen: {skipped}. Im Mosaik: {shown}.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/georeference_folder.py" />
      <source>The mosaic holds doubtful sheets; the report marks them.</source>
      <translation>Das Mosaik enthält zweifelhafte Blätter; der Bericht kennzeichnet sie.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/georeference_folder.py" />
      <source>Sheets to check are left out of the mosaic; INCLUDE_CHECK takes them in.</source>
      <translation>Zu prüfende Blätter fehlen im Mosaik; INCLUDE_CHECK nimmt sie auf.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/georeference_folder.py" />
      <source>Mosaic</source>
      <translation>Mosaik</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/grid.py" />
      <source>A grid needs an EXTENT.</source>
      <translation>Ein Gitter braucht eine Ausdehnung (EXTENT).</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/grid.py" />
      <source>Grid of {system}, spacing {spacing:.10g} ({unit}).</source>
      <translation>Gitter von {system}, Maschenweite {spacing:.10g} ({unit}).</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/grid.py" />
      <source>Label</source>
      <translation>Beschriftung</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/grid.py" />
      <source>The spacing is too wide: the grid would reach beyond a pole.</source>
      <translation>Die Maschenweite ist zu groß: Das Gitter würde über einen Pol hinausreichen.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/grid.py" />
      <source>The grid reaches far outside the region of {system}: is the origin right?</source>
      <translation>Das Gitter reicht weit über den Geltungsbereich von {system} hinaus: Stimmt der Nullpunkt?</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/grid.py" />
      <source>Constant coordinate</source>
      <translation>Konstante Koordinate</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/identify_system.py" />
      <source>Less likely, though nearer: {reading}, {km:.1f} km.</source>
      <translation>Weniger wahrscheinlich, obwohl näher: {reading}, {km:.1f} km.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/identify_system.py" />
      <source>Rank</source>
      <translation>Rang</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/identify_system.py" />
      <source>System</source>
      <translation>System</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/identify_system.py" />
      <source>Reading</source>
      <translation>Lesart</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/identify_system.py" />
      <source>Distance (m)</source>
      <translation>Abstand (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/identify_system.py" />
      <source>Likeliest: {reading}, {km:.1f} km from the location.</source>
      <translation>Am wahrscheinlichsten: {reading}, {km:.1f} km vom Ort.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/identify_system.py" />
      <source>No system puts the pair near the location; it may have a local origin.</source>
      <translation>Kein System legt das Paar in die Nähe des Ortes; vielleicht hat es einen örtlichen Nullpunkt.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/identify_system.py" />
      <source>Almost as likely: {reading}, {km:.1f} km.</source>
      <translation>Fast ebenso wahrscheinlich: {reading}, {km:.1f} km.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/import_list.py" />
      <source>Rows read: {count}.</source>
      <translation>Gelesene Zeilen: {count}.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/import_list.py" />
      <source>The name “{name}” is taken; that column is called “{new}”.</source>
      <translation>Der Name „{name}“ ist vergeben; diese Spalte heißt „{new}“.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>Geographic latitude B</source>
      <translation>Geographische Breite B</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>Reduced latitude ψ</source>
      <translation>Reduzierte Breite ψ</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>Geocentric latitude β</source>
      <translation>Geozentrische Breite β</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>Authalic latitude ω</source>
      <translation>Flächentreue Breite ω</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>Conformal latitude ψ₁</source>
      <translation>Konforme Breite ψ₁</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>Latitude b on the Gauss sphere</source>
      <translation>Breite b auf der Gaußschen Kugel</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>log m on the Gauss sphere</source>
      <translation>log m auf der Gaußschen Kugel</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>Equal-area scale along the meridian</source>
      <translation>Flächentreue Abbildung: Maßstab im Meridian</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>Equal-area scale along the parallel</source>
      <translation>Flächentreue Abbildung: Maßstab im Parallelkreis</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>Scale along the meridian by reduced latitudes</source>
      <translation>Maßstab im Meridian bei reduzierten Breiten</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>Scale on Mollweide's conformal sphere</source>
      <translation>Maßstab auf Mollweides konformer Kugel</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>Meridian radius M (m)</source>
      <translation>Meridiankrümmungshalbmesser M (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>Normal radius N (m)</source>
      <translation>Querkrümmungshalbmesser N (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>Mean radius √(MN) (m)</source>
      <translation>Mittlerer Krümmungshalbmesser √(MN) (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>Distance from the earth's centre (m)</source>
      <translation>Abstand vom Erdmittelpunkt (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>Meridian arc from the equator (m)</source>
      <translation>Meridianbogen vom Äquator (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>1° of meridian, northwards (m)</source>
      <translation>1° Meridianbogen, nach Norden (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>1° of parallel (m)</source>
      <translation>1° Parallelkreisbogen (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>Zone from the equator (km²)</source>
      <translation>Zone vom Äquator (km²)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>Degree cell, northwards (km²)</source>
      <translation>Gradabteilung, nach Norden (km²)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>Sheet 1:100 000, northwards (km²)</source>
      <translation>Blatt 1:100 000, nach Norden (km²)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>Messtischblatt, northwards (km²)</source>
      <translation>Messtischblatt, nach Norden (km²)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>{name} must lie between −90° and 90°.</source>
      <translation>{name} muss zwischen −90° und 90° liegen.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>STEP must not be zero.</source>
      <translation>Die Schrittweite (STEP) darf nicht null sein.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/latitude_table.py" />
      <source>A negative STEP cannot lead from START up to END.</source>
      <translation>Eine negative Schrittweite (STEP) führt nicht von START hinauf zu END.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/refine_system.py" />
      <source>Rows not used: {count}. They are kept, with empty values.</source>
      <translation>Nicht verwendete Zeilen: {count}. Sie bleiben mit leeren Werten erhalten.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/refine_system.py" />
      <source>There is no control point with both a position and coordinates.</source>
      <translation>Kein Passpunkt hat sowohl eine Lage als auch Koordinaten.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/refine_system.py" />
      <source>Misfit before (m)</source>
      <translation>Klaffe vorher (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/refine_system.py" />
      <source>Residual north (m)</source>
      <translation>Restklaffe Nord (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/refine_system.py" />
      <source>Residual east (m)</source>
      <translation>Restklaffe Ost (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/refine_system.py" />
      <source>Residual (m)</source>
      <translation>Restklaffe (m)</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/refine_system.py" />
      <source>Refinement {refinement} from {count} points; residuals: {rms:.2f} m root mean square, {worst:.2f} m at worst.</source>
      <translation>Einpassung {refinement} aus {count} Punkten; Restklaffen: {rms:.2f} m im quadratischen Mittel, höchstens {worst:.2f} m.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/refine_system.py" />
      <source>With fewer than three points, the residuals say little about the accuracy.</source>
      <translation>Bei weniger als drei Punkten sagen die Restklaffen wenig über die Genauigkeit.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/refine_system.py" />
      <source>A point is {metres:.0f} m from where the system puts it: check that point, the system, the unit and the order of x and y.</source>
      <translation>Ein Punkt liegt {metres:.0f} m von seiner Lage nach dem System entfernt: Prüfen Sie den Punkt, das System, die Einheit und die Reihenfolge von x und y.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/reproject.py" />
      <source>Features not moved: {count}. They are kept, without a geometry.</source>
      <translation>Nicht überführte Objekte: {count}. Sie bleiben ohne Geometrie erhalten.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/reproject.py" />
      <source>The result is in {crs}.</source>
      <translation>Das Ergebnis liegt in {crs} vor.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/sheet_corners.py" />
      <source>Corner or tick</source>
      <translation>Ecke oder Marke</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/sheet_corners.py" />
      <source>Position</source>
      <translation>Lage</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/sheet_corners.py" />
      <source>Soldner system</source>
      <translation>Soldner-System</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/sheets_from_table.py" />
      <source>Doubt</source>
      <translation>Zweifel</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/sheets_from_table.py" />
      <source>Candidates</source>
      <translation>Mögliche Blätter</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/sheets_from_table.py" />
      <source>Rows placed: {count}.</source>
      <translation>Verortete Zeilen: {count}.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/sheets_from_table.py" />
      <source>Rows placed with a doubt: {count}. See the field doubt.</source>
      <translation>Mit Zweifel verortete Zeilen: {count}. Siehe das Feld doubt.</translation>
    </message>
    <message>
      <location filename="../processing_algs/work/to_historical.py" />
      <source>Rows not converted: {count}. They are kept, with empty values.</source>
      <translation>Nicht umgerechnete Zeilen: {count}. Sie bleiben mit leeren Werten erhalten.</translation>
    </message>
    <message>
      <location filename="../plugin/desktop.py" />
      <source>Old coordinates and sheets</source>
      <translation>Alte Koordinaten und Blätter</translation>
    </message>
    <message>
      <location filename="../plugin/dock/layers.py" />
      <source>Kept points</source>
      <translation>Gemerkte Punkte</translation>
    </message>
    <message>
      <location filename="../plugin/dock/layers.py" />
      <source>Latitude (Bessel)</source>
      <translation>Breite (Bessel)</translation>
    </message>
    <message>
      <location filename="../plugin/dock/layers.py" />
      <source>Longitude (Bessel, Greenwich)</source>
      <translation>Länge (Bessel, Greenwich)</translation>
    </message>
    <message>
      <location filename="../plugin/dock/layers.py" />
      <source>No published sheet of {series} lies in the current view.</source>
      <translation>Im aktuellen Ausschnitt liegt kein erschienenes Blatt des Kartenwerks {series}.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/map_view.py" />
      <source>The project has no CRS; set one to work on the map.</source>
      <translation>Das Projekt hat kein KBS; legen Sie eines fest, um auf der Karte zu arbeiten.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel.py" />
      <source>Copied: {text}</source>
      <translation>Kopiert: {text}</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel.py" />
      <source>Click the map, or type 3545, Teltow, 52°24′ 30°50′ or x=… y=…</source>
      <translation>In die Karte klicken oder 3545, Teltow, 52°24′ 30°50′ oder x=… y=… eingeben</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel.py" />
      <source>That failed unexpectedly; the message log has the details.</source>
      <translation>Das ist unerwartet fehlgeschlagen; die Einzelheiten stehen im Protokoll.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel.py" />
      <source>Type the x and y, and move the map to their rough location.</source>
      <translation>Geben Sie x und y ein und verschieben Sie die Karte an deren ungefähren Ort.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel.py" />
      <source>This has {count} readings; choose one.</source>
      <translation>Es gibt {count} Lesarten; wählen Sie eine.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel.py" />
      <source>The coordinates are those of the sheet's centre.</source>
      <translation>Die Koordinaten sind die der Blattmitte.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel.py" />
      <source>Kept in the temporary layer “{layer}”.</source>
      <translation>Im temporären Layer „{layer}“ gemerkt.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel.py" />
      <source>Index: {series}</source>
      <translation>Blattschnitt: {series}</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel.py" />
      <source>Added the temporary layer “{layer}”.</source>
      <translation>Temporärer Layer „{layer}“ hinzugefügt.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Coordinate, sheet number or name</source>
      <translation>Koordinate, Blattnummer oder Name</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Go</source>
      <translation>Los</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Go there. With no text: query the map's centre.</source>
      <translation>Dorthin gehen. Ohne Text: die Kartenmitte abfragen.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Pick</source>
      <translation>Abgreifen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Click the map to query a point.</source>
      <translation>In die Karte klicken, um einen Punkt abzufragen.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Which system?</source>
      <translation>Welches System?</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>List the systems that put the typed x and y near the centre of the map.</source>
      <translation>Die Systeme auflisten, die das eingegebene x und y nahe der Kartenmitte verorten.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Settings</source>
      <translation>Einstellungen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Readings</source>
      <translation>Lesarten</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Keep point</source>
      <translation>Punkt merken</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Add it to a point layer.</source>
      <translation>Einem Punktlayer hinzufügen.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Add sheet</source>
      <translation>Blatt hinzufügen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Add it as a layer.</source>
      <translation>Als Layer hinzufügen.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Index of this view</source>
      <translation>Blattschnitt hier</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Add the sheet index for the current view.</source>
      <translation>Den Blattschnitt für den aktuellen Ausschnitt hinzufügen.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/panel_widgets.py" />
      <source>Georeference a scan…</source>
      <translation>Scan georeferenzieren…</translation>
    </message>
    <message>
      <location filename="../plugin/dock/result_list.py" />
      <source>Copy: {label}</source>
      <translation>Kopieren: {label}</translation>
    </message>
    <message>
      <location filename="../plugin/dock/settings_form.py" />
      <source>Soldner, nearest origin</source>
      <translation>Soldner, nächster Nullpunkt</translation>
    </message>
    <message>
      <location filename="../plugin/dock/settings_form.py" />
      <source>The system's own</source>
      <translation>Die des Systems</translation>
    </message>
    <message>
      <location filename="../plugin/dock/settings_form.py" />
      <source>Automatic</source>
      <translation>Automatisch</translation>
    </message>
    <message>
      <location filename="../plugin/dock/settings_form.py" />
      <source>north,east,rotation</source>
      <translation>Nord,Ost,Drehung</translation>
    </message>
    <message>
      <location filename="../plugin/dock/settings_form.py" />
      <source>Angles</source>
      <translation>Winkel</translation>
    </message>
    <message>
      <location filename="../plugin/dock/settings_form.py" />
      <source>Custom origin</source>
      <translation>Eigener Nullpunkt</translation>
    </message>
    <message>
      <location filename="../plugin/expression_values.py" />
      <source>“quadrants” must be 0, 1, 2 or 3.</source>
      <translation>„quadrants“ muss 0, 1, 2 oder 3 sein.</translation>
    </message>
    <message>
      <location filename="../plugin/expression_values.py" />
      <source>“format” must be 'number', 'dms' or 'dm'.</source>
      <translation>„format“ muss 'number', 'dms' oder 'dm' sein.</translation>
    </message>
    <message>
      <location filename="../plugin/expression_values.py" />
      <source>The first argument must be a geometry, such as $geometry.</source>
      <translation>Das erste Argument muss eine Geometrie sein, etwa $geometry.</translation>
    </message>
    <message>
      <location filename="../plugin/expression_values.py" />
      <source>There is no layer with a CRS here; give the point's CRS.</source>
      <translation>Hier gibt es keinen Layer mit KBS; geben Sie das KBS des Punktes an.</translation>
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>The number of the sheet that a point lies on.</source>
      <translation>Die Nummer des Blattes, auf dem ein Punkt liegt.</translation>
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>The name of the sheet that a point lies on.</source>
      <translation>Der Name des Blattes, auf dem ein Punkt liegt.</translation>
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>A point's x in an old survey system. In Prussia, x points north.</source>
      <translation>Das x eines Punktes in einem alten Vermessungssystem. In Preußen weist x nach Norden.</translation>
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>A point's y in an old survey system. In Prussia, y points east.</source>
      <translation>Das y eines Punktes in einem alten Vermessungssystem. In Preußen weist y nach Osten.</translation>
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>A point's longitude on Bessel, east of Ferro.</source>
      <translation>Die Länge eines Punktes auf dem Bessel-Ellipsoid, östlich von Ferro.</translation>
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>a geometry; a line or an area stands for one point on it</source>
      <translation>eine Geometrie; eine Linie oder Fläche steht für einen ihrer Punkte</translation>
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>a series as in the algorithms; by default 'messtischblatt'</source>
      <translation>ein Kartenwerk wie in den Algorithmen; voreingestellt 'messtischblatt'</translation>
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>a system as in the algorithms; by default 'double-projection'</source>
      <translation>ein System wie in den Algorithmen; voreingestellt 'double-projection'</translation>
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>the point's CRS; by default the layer's</source>
      <translation>das KBS des Punktes; voreingestellt das des Layers</translation>
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>how often the sheet is halved, from 0 to 3</source>
      <translation>wie oft das Blatt halbiert wird, von 0 bis 3</translation>
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>a unit as in the algorithms; by default the system's own</source>
      <translation>eine Einheit wie in den Algorithmen; voreingestellt die des Systems</translation>
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>'number' for decimal degrees (the default), or 'dms' or 'dm' for text</source>
      <translation>'number' für Dezimalgrad (voreingestellt), 'dms' oder 'dm' für Text</translation>
    </message>
    <message>
      <location filename="../plugin/expressions.py" />
      <source>NULL gives NULL. The datum shift is “auto”: better than 1 m with BeTA2007, about 3 m without, and extrapolated outside today's Germany. The systems and Flurkarten of Württemberg (±20 m), Baden (±30 m) and Bavaria (unchecked) are only roughly tied.</source>
      <translation>NULL ergibt NULL. Der Datumsübergang ist „auto“: besser als 1 m mit BeTA2007, etwa 3 m ohne, und außerhalb des heutigen Deutschlands extrapoliert. Die Systeme und Flurkarten von Württemberg (±20 m), Baden (±30 m) und Bayern (ungeprüft) sind nur genähert angeschlossen.</translation>
    </message>
    <message>
      <location filename="../plugin/locator.py" />
      <source>Map sheets (Messtischblatt)</source>
      <translation>Kartenblätter (Messtischblatt)</translation>
    </message>
    <message>
      <location filename="../plugin/locator.py" />
      <source>Finds a sheet by its number, its old number or any of its names.</source>
      <translation>Findet ein Blatt nach Nummer, alter Nummer oder einem seiner Namen.</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Georeference a scan</source>
      <translation>Scan georeferenzieren</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Scans ({patterns})</source>
      <translation>Scans ({patterns})</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Choose a scan</source>
      <translation>Scan wählen</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Wait for this sheet to be written, or cancel it.</source>
      <translation>Warten Sie, bis dieses Blatt geschrieben ist, oder brechen Sie ab.</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Reading the scan</source>
      <translation>Scan wird gelesen</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Reading the scan…</source>
      <translation>Scan wird gelesen…</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Finding the corners</source>
      <translation>Ecken werden gesucht</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Finding the corners…</source>
      <translation>Ecken werden gesucht…</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Georeferencing {name}</source>
      <translation>{name} wird georeferenziert</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Georeferencing…</source>
      <translation>Wird georeferenziert…</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>{name} is in the project.</source>
      <translation>{name} ist im Projekt.</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Cancelled.</source>
      <translation>Abgebrochen.</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Choose a scan.</source>
      <translation>Wählen Sie einen Scan.</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>Move the blue marks to the corners of the inner neatline.</source>
      <translation>Schieben Sie die blauen Marken auf die Ecken der inneren Randlinie.</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/dialog.py" />
      <source>The corners fit the sheet: residual {residual:.1f} m, shrinkage {shrinkage:+.2f} %.</source>
      <translation>Die Ecken passen zum Blatt: Restklaffe {residual:.1f} m, Papiereingang {shrinkage:+.2f} %.</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/form.py" />
      <source>Choose…</source>
      <translation>Wählen…</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/form.py" />
      <source>Number or name</source>
      <translation>Nummer oder Name</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/form.py" />
      <source>The fitting UTM zone</source>
      <translation>Die passende UTM-Zone</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/form.py" />
      <source>Find the corners</source>
      <translation>Ecken suchen</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/form.py" />
      <source>Georeference</source>
      <translation>Georeferenzieren</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/form.py" />
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/form.py" />
      <source>Close</source>
      <translation>Schließen</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/form.py" />
      <source>Result</source>
      <translation>Ergebnis</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/form.py" />
      <source>Click or drag to move a corner. The arrow keys move it by a pixel, with Shift by a tenth; the wheel zooms.</source>
      <translation>Klicken oder ziehen verschiebt eine Ecke. Die Pfeiltasten verschieben sie um ein Pixel, mit Umschalt um ein Zehntel; das Mausrad zoomt.</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/views.py" />
      <source>North-west</source>
      <translation>Nordwest</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/views.py" />
      <source>North-east</source>
      <translation>Nordost</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/views.py" />
      <source>South-east</source>
      <translation>Südost</translation>
    </message>
    <message>
      <location filename="../plugin/scan_review/views.py" />
      <source>South-west</source>
      <translation>Südwest</translation>
    </message>
  </context>
</TS>
