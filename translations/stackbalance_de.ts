<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
<context>
    <name>Text</name>
    <message>
        <source>This field takes percent or volts.</source>
        <translation>Dieses Feld nimmt Prozent oder Volt.</translation>
    </message>
    <message>
        <source>Allowed overvoltage</source>
        <translation>Zulässige Überspannung</translation>
    </message>
    <message>
        <source>How far one device may rise above the equal share: percent of that share, or volts.</source>
        <translation>Wie weit ein Schalter über den Sollanteil steigen darf: in Prozent dieses Anteils oder in Volt.</translation>
    </message>
    <message>
        <source>Late on, early off</source>
        <translation>Spät ein, früh aus</translation>
    </message>
    <message>
        <source>Late on both edges</source>
        <translation>Spät an beiden Flanken</translation>
    </message>
    <message>
        <source>DC-link ramp</source>
        <translation>Zwischenkreisrampe</translation>
    </message>
    <message>
        <source>Short circuit</source>
        <translation>Kurzschluss</translation>
    </message>
    <message>
        <source>Gate drive</source>
        <translation>Gate-Ansteuerung</translation>
    </message>
    <message>
        <source>Load current</source>
        <translation>Laststrom</translation>
    </message>
    <message>
        <source>The load current exceeds the pulse rating. Use a larger device.</source>
        <translation>Der Laststrom übersteigt den zulässigen Pulsstrom. Einen größeren Schalter verwenden.</translation>
    </message>
    <message>
        <source>Shortest on-time</source>
        <translation>Kürzeste Einschaltzeit</translation>
    </message>
    <message>
        <source>Duty cycle and frequency give a shorter pulse, which is used in its place.</source>
        <translation>Tastgrad und Frequenz ergeben einen kürzeren Puls, der stattdessen verwendet wird.</translation>
    </message>
    <message>
        <source>IGBT with antiparallel diode</source>
        <translation>IGBT mit antiparalleler Diode</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Verfügbarkeit</translation>
    </message>
    <message>
        <source>{0} would take more than {1} components. Raise the largest ratings under Components, or lower its stress.</source>
        <translation>{0} bräuchte mehr als {1} Einzelteile. Die größten Nennwerte unter „Bauteile“ erhöhen oder die Belastung senken.</translation>
    </message>
    <message>
        <source>Ratings in stock</source>
        <translation>Nennwerte im Lager</translation>
    </message>
    <message>
        <source>Value as built</source>
        <translation>Wert im Aufbau</translation>
    </message>
    <message>
        <source>{0} cannot be built as {1}. All results are for the nearest build, {2}.</source>
        <translation>{0} lässt sich nicht als {1} aufbauen. Alle Ergebnisse gelten für den nächstliegenden Aufbau, {2}.</translation>
    </message>
    <message>
        <source>The on level must exceed the threshold voltage of {0}.</source>
        <translation>Der Ein-Pegel muss über der Schwellenspannung von {0} liegen.</translation>
    </message>
    <message>
        <source>The skew must be below half the on-time of {0} and below the off-time of {1}.</source>
        <translation>Der Zeitversatz muss kleiner sein als die Hälfte der Einschaltzeit von {0} und als die Ausschaltzeit von {1}.</translation>
    </message>
    <message>
        <source>The format must be the whole number {0}.</source>
        <translation>Das Format muss die ganze Zahl {0} sein.</translation>
    </message>
    <message>
        <source>The file has format {0}, from a newer StackBalance. This one reads up to format {1}; please update it.</source>
        <translation>Die Datei hat das Format {0} einer neueren StackBalance-Version. Diese Version liest bis Format {1}; bitte aktualisieren.</translation>
    </message>
    <message>
        <source>This must be a number or text in quotes.</source>
        <translation>Hier gehört eine Zahl oder Text in Anführungszeichen hin.</translation>
    </message>
    <message>
        <source>This is the name of a table, not of a value.</source>
        <translation>Das ist der Name einer Tabelle, nicht der eines Werts.</translation>
    </message>
    <message>
        <source>Unknown key. Did you mean {0}?</source>
        <translation>Unbekannter Schlüssel. Ist {0} gemeint?</translation>
    </message>
    <message>
        <source>Unknown table. Did you mean [{0}]?</source>
        <translation>Unbekannte Tabelle. Ist [{0}] gemeint?</translation>
    </message>
    <message>
        <source>This key is given twice, in different letter case.</source>
        <translation>Dieser Schlüssel kommt zweimal vor, in verschiedener Groß- und Kleinschreibung.</translation>
    </message>
    <message>
        <source>Write table.key=value.</source>
        <translation>Bitte Tabelle.Schlüssel=Wert schreiben.</translation>
    </message>
    <message>
        <source>It gives {0}, which cannot be right.</source>
        <translation>Das ergibt {0}, was nicht stimmen kann.</translation>
    </message>
    <message>
        <source>The file gives no number for {0}.</source>
        <translation>Die Datei enthält keine Zahl für {0}.</translation>
    </message>
    <message>
        <source>Derived from the {0} curve at {1} and {2}.</source>
        <translation>Abgeleitet aus der Kurve {0} bei {1} und {2}.</translation>
    </message>
    <message>
        <source>The {0} curve cannot be read at {1}.</source>
        <translation>Die Kurve {0} lässt sich bei {1} nicht ablesen.</translation>
    </message>
    <message>
        <source>Derived from the output curve at {0}, {1} and a gate voltage of {2}.</source>
        <translation>Abgeleitet aus der Ausgangskennlinie bei {0}, {1} und einer Gate-Spannung von {2}.</translation>
    </message>
    <message>
        <source>No output curve for a gate voltage of {0} reaches the rated current i_cont.</source>
        <translation>Keine Ausgangskennlinie für eine Gate-Spannung von {0} erreicht den Nennstrom i_cont.</translation>
    </message>
    <message>
        <source>The file gives no name.</source>
        <translation>Die Datei enthält keinen Namen.</translation>
    </message>
    <message>
        <source>This format does not hold it.</source>
        <translation>Dieses Format enthält den Wert nicht.</translation>
    </message>
    <message>
        <source>This is not a transistordatabase file: it has neither v_abs_max nor switch.</source>
        <translation>Das ist keine transistordatabase-Datei: Sie enthält weder v_abs_max noch switch.</translation>
    </message>
    <message>
        <source>This is not valid JSON.</source>
        <translation>Das ist kein gültiges JSON.</translation>
    </message>
    <message>
        <source>The curves have more than {0} numbers.</source>
        <translation>Die Kurven enthalten mehr als {0} Zahlen.</translation>
    </message>
    <message>
        <source>The text is longer than {0} bytes.</source>
        <translation>Der Text ist länger als {0} Byte.</translation>
    </message>
    <message>
        <source>The value is empty.</source>
        <translation>Der Wert ist leer.</translation>
    </message>
    <message>
        <source>“{0}” could be a resistor or a capacitor. Add its unit, or a Kind column.</source>
        <translation>„{0}“ kann ein Widerstand oder ein Kondensator sein. Bitte die Einheit oder eine Spalte „Art“ ergänzen.</translation>
    </message>
    <message>
        <source>A quote is opened here and never closed.</source>
        <translation>Hier wird ein Anführungszeichen geöffnet und nie geschlossen.</translation>
    </message>
    <message>
        <source>The row has more cells than the header. Put quotes around any cell that contains the separator.</source>
        <translation>Die Zeile hat mehr Zellen als die Kopfzeile. Zellen, die das Trennzeichen enthalten, gehören in Anführungszeichen.</translation>
    </message>
    <message>
        <source>The list has more than {0} items.</source>
        <translation>Die Liste hat mehr als {0} Einträge.</translation>
    </message>
    <message>
        <source>This is not a text file, or its encoding is damaged. Save it as UTF-8.</source>
        <translation>Das ist keine Textdatei, oder ihre Kodierung ist beschädigt. Bitte als UTF-8 speichern.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Das ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>The file cannot be read: {0}.</source>
        <translation>Die Datei lässt sich nicht lesen: {0}.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of {0} MiB.</source>
        <translation>Die Datei ist größer als die Grenze von {0} MiB.</translation>
    </message>
    <message>
        <source>The nesting is deeper than the limit of {0} levels.</source>
        <translation>Die Verschachtelung ist tiefer als die Grenze von {0} Ebenen.</translation>
    </message>
    <message>
        <source>This is not valid TOML: {0}.</source>
        <translation>Das ist kein gültiges TOML: {0}.</translation>
    </message>
    <message>
        <source>Text, and any value with a unit, goes in straight quotes, as in &quot;2400 V&quot;.</source>
        <translation>Text und jeder Wert mit Einheit gehören in gerade Anführungszeichen, etwa &quot;2400 V&quot;.</translation>
    </message>
    <message>
        <source>{0}; the limit is {1}.</source>
        <translation>{0}; die Grenze ist {1}.</translation>
    </message>
    <message>
        <source>{0}; the minimum is {1}.</source>
        <translation>{0}; das Minimum ist {1}.</translation>
    </message>
    <message>
        <source>{0}; the usual range is {1} to {2}.</source>
        <translation>{0}; üblich sind {1} bis {2}.</translation>
    </message>
    <message>
        <source>{0} is missing.</source>
        <translation>{0} fehlt.</translation>
    </message>
    <message>
        <source>The work was cancelled.</source>
        <translation>Der Vorgang wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Item {0}:</source>
        <translation>Eintrag {0}:</translation>
    </message>
    <message>
        <source>Separate the items with semicolons.</source>
        <translation>Die Einträge bitte mit Semikolons trennen.</translation>
    </message>
    <message>
        <source>“{0}” is not one of: {1}.</source>
        <translation>„{0}“ ist keiner dieser Werte: {1}.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Voltage rating</source>
        <translation>Sperrspannung</translation>
    </message>
    <message>
        <source>Datasheet, maximum ratings: collector-emitter voltage VCES.</source>
        <translation>Datenblatt, Grenzwerte: Kollektor-Emitter-Spannung VCES.</translation>
    </message>
    <message>
        <source>Pulse current</source>
        <translation>Pulsstrom</translation>
    </message>
    <message>
        <source>Datasheet, maximum ratings: pulsed or repetitive peak collector current ICRM.</source>
        <translation>Datenblatt, Grenzwerte: gepulster oder periodischer Kollektor-Spitzenstrom ICRM.</translation>
    </message>
    <message>
        <source>Fall time</source>
        <translation>Fallzeit</translation>
    </message>
    <message>
        <source>Datasheet, switching characteristics: current fall time tf, hot.</source>
        <translation>Datenblatt, Schaltverhalten: Stromfallzeit tf, heiß.</translation>
    </message>
    <message>
        <source>Threshold voltage</source>
        <translation>Schwellenspannung</translation>
    </message>
    <message>
        <source>Transconductance</source>
        <translation>Steilheit</translation>
    </message>
    <message>
        <source>Saturation voltage</source>
        <translation>Sättigungsspannung</translation>
    </message>
    <message>
        <source>Datasheet: VCE(sat) at the load current, hot.</source>
        <translation>Datenblatt: VCE(sat) beim Laststrom, heiß.</translation>
    </message>
    <message>
        <source>Input capacitance</source>
        <translation>Eingangskapazität</translation>
    </message>
    <message>
        <source>Datasheet, dynamic characteristics: Cies.</source>
        <translation>Datenblatt, dynamische Kennwerte: Cies.</translation>
    </message>
    <message>
        <source>Output capacitance</source>
        <translation>Ausgangskapazität</translation>
    </message>
    <message>
        <source>Datasheet, dynamic characteristics: Coes.</source>
        <translation>Datenblatt, dynamische Kennwerte: Coes.</translation>
    </message>
    <message>
        <source>Reverse capacitance</source>
        <translation>Miller-Kapazität</translation>
    </message>
    <message>
        <source>Datasheet, dynamic characteristics: reverse transfer capacitance Cres.</source>
        <translation>Datenblatt, dynamische Kennwerte: Rückwirkungskapazität Cres.</translation>
    </message>
    <message>
        <source>Withstand time</source>
        <translation>Kurzschlussfestigkeit</translation>
    </message>
    <message>
        <source>Datasheet, maximum ratings: short-circuit withstand time tSC. It holds only up to the voltage stated with it.</source>
        <translation>Datenblatt, Grenzwerte: zulässige Kurzschlussdauer tSC. Sie gilt nur bis zur dort genannten Spannung.</translation>
    </message>
    <message>
        <source>On level</source>
        <translation>Ein-Pegel</translation>
    </message>
    <message>
        <source>The output of the gate driver while the device is on.</source>
        <translation>Die Ausgangsspannung des Gate-Treibers, solange der Schalter leitet.</translation>
    </message>
    <message>
        <source>Off level</source>
        <translation>Aus-Pegel</translation>
    </message>
    <message>
        <source>The output of the gate driver while the device is off: zero or negative.</source>
        <translation>Die Ausgangsspannung des Gate-Treibers, solange der Schalter sperrt: null oder negativ.</translation>
    </message>
    <message>
        <source>Gate resistor</source>
        <translation>Gate-Widerstand</translation>
    </message>
    <message>
        <source>Between the driver and the gate, with the output resistance of the driver.</source>
        <translation>Zwischen Treiber und Gate, einschließlich des Ausgangswiderstands des Treibers.</translation>
    </message>
    <message>
        <source>Forward voltage</source>
        <translation>Flussspannung</translation>
    </message>
    <message>
        <source>Datasheet of the diodes in the network: VF at their peak current.</source>
        <translation>Datenblatt der Dioden im Netzwerk: VF bei ihrem Spitzenstrom.</translation>
    </message>
    <message>
        <source>Voltage derating</source>
        <translation>Spannungs-Derating</translation>
    </message>
    <message>
        <source>The share of its voltage rating that a device or part may use.</source>
        <translation>Der Anteil seiner Nennspannung, den ein Schalter oder Bauteil nutzen darf.</translation>
    </message>
    <message>
        <source>Power derating</source>
        <translation>Leistungs-Derating</translation>
    </message>
    <message>
        <source>The share of its power rating that a part may use.</source>
        <translation>Der Anteil seiner Nennleistung, den ein Bauteil nutzen darf.</translation>
    </message>
    <message>
        <source>Loss budget</source>
        <translation>Verlustbudget</translation>
    </message>
    <message>
        <source>The most that the networks of the whole stack may dissipate.</source>
        <translation>Die höchste Verlustleistung aller Netzwerke des Stapels zusammen.</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>unbegrenzt</translation>
    </message>
    <message>
        <source>Capacitor tolerance</source>
        <translation>Toleranz der Kondensatoren</translation>
    </message>
    <message>
        <source>With drift over temperature and life.</source>
        <translation>Einschließlich der Drift über Temperatur und Lebensdauer.</translation>
    </message>
    <message>
        <source>Resistor tolerance</source>
        <translation>Toleranz der Widerstände</translation>
    </message>
    <message>
        <source>Inductor tolerance</source>
        <translation>Toleranz der Drossel</translation>
    </message>
    <message>
        <source>With drift over temperature and current.</source>
        <translation>Einschließlich der Drift über Temperatur und Strom.</translation>
    </message>
    <message>
        <source>Capacitor series</source>
        <translation>Reihe der Kondensatoren</translation>
    </message>
    <message>
        <source>The IEC 60063 series from which capacitors are chosen.</source>
        <translation>Die Reihe nach IEC 60063, aus der die Kondensatoren gewählt werden.</translation>
    </message>
    <message>
        <source>Resistor series</source>
        <translation>Reihe der Widerstände</translation>
    </message>
    <message>
        <source>The IEC 60063 series from which resistors are chosen.</source>
        <translation>Die Reihe nach IEC 60063, aus der die Widerstände gewählt werden.</translation>
    </message>
    <message>
        <source>Largest resistor power</source>
        <translation>Größte Leistung je Widerstand</translation>
    </message>
    <message>
        <source>The highest power rating of a single resistor. More is shared among several.</source>
        <translation>Die höchste Nennleistung eines einzelnen Widerstands. Mehr wird auf mehrere verteilt.</translation>
    </message>
    <message>
        <source>Largest resistor voltage</source>
        <translation>Größte Spannung je Widerstand</translation>
    </message>
    <message>
        <source>The highest voltage rating of a single resistor. More is shared in series.</source>
        <translation>Die höchste Nennspannung eines einzelnen Widerstands. Mehr wird auf eine Reihenschaltung verteilt.</translation>
    </message>
    <message>
        <source>Largest capacitor voltage</source>
        <translation>Größte Spannung je Kondensator</translation>
    </message>
    <message>
        <source>The highest voltage rating of a single capacitor. More is shared in series.</source>
        <translation>Die höchste Nennspannung eines einzelnen Kondensators. Mehr wird auf eine Reihenschaltung verteilt.</translation>
    </message>
    <message>
        <source>Largest diode voltage</source>
        <translation>Größte Spannung je Diode</translation>
    </message>
    <message>
        <source>The highest voltage rating of a single diode. More is shared in series.</source>
        <translation>Die höchste Nennspannung einer einzelnen Diode. Mehr wird auf eine Reihenschaltung verteilt.</translation>
    </message>
    <message>
        <source>Stock list</source>
        <translation>Lagerliste</translation>
    </message>
    <message>
        <source>any standard value</source>
        <translation>jeder Normwert</translation>
    </message>
    <message>
        <source>Stacks to build</source>
        <translation>Anzahl der Stapel</translation>
    </message>
    <message>
        <source>Multiplies the quantities in the bill of materials.</source>
        <translation>Vervielfacht die Mengen in der Stückliste.</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Stichproben</translation>
    </message>
    <message>
        <source>How many stacks the yield study builds at random.</source>
        <translation>Wie viele Stapel die Ausbeutestudie zufällig aufbaut.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>The same seed gives the same result.</source>
        <translation>Derselbe Startwert liefert dasselbe Ergebnis.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Names the design in the report.</source>
        <translation>Benennt den Entwurf im Bericht.</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Erstellt von</translation>
    </message>
    <message>
        <source>Appears in the title block of the report.</source>
        <translation>Erscheint im Schriftfeld des Berichts.</translation>
    </message>
    <message>
        <source>Devices in series</source>
        <translation>Schalter in Reihe</translation>
    </message>
    <message>
        <source>DC-link voltage</source>
        <translation>Spannung im Zwischenkreis</translation>
    </message>
    <message>
        <source>The highest voltage across the whole stack.</source>
        <translation>Die höchste Spannung über dem ganzen Stapel.</translation>
    </message>
    <message>
        <source>The highest current that the stack switches off in normal operation.</source>
        <translation>Der höchste Strom, den der Stapel im Normalbetrieb abschaltet.</translation>
    </message>
    <message>
        <source>Load resistance</source>
        <translation>Lastwiderstand</translation>
    </message>
    <message>
        <source>The resistance in series with the load inductance.</source>
        <translation>Der Widerstand in Reihe zur Lastinduktivität.</translation>
    </message>
    <message>
        <source>Load inductance</source>
        <translation>Lastinduktivität</translation>
    </message>
    <message>
        <source>The inductance of the load, with its cables.</source>
        <translation>Die Induktivität der Last samt ihren Leitungen.</translation>
    </message>
    <message>
        <source>Commutation-loop inductance</source>
        <translation>Induktivität des Kommutierungskreises</translation>
    </message>
    <message>
        <source>Of the loop through the DC-link capacitor, the stack and the freewheeling diode.</source>
        <translation>Der Masche aus Zwischenkreiskondensator, Stapel und Freilaufdiode.</translation>
    </message>
    <message>
        <source>Switching frequency</source>
        <translation>Schaltfrequenz</translation>
    </message>
    <message>
        <source>For pulsed operation, the pulse repetition rate.</source>
        <translation>Im Pulsbetrieb die Pulsfolgefrequenz.</translation>
    </message>
    <message>
        <source>Duty cycle</source>
        <translation>Tastgrad</translation>
    </message>
    <message>
        <source>The share of each period for which the stack conducts.</source>
        <translation>Der Anteil jeder Periode, in dem der Stapel leitet.</translation>
    </message>
    <message>
        <source>The snubber capacitors must discharge within the shortest pulse.</source>
        <translation>Die Snubber-Kondensatoren müssen sich innerhalb des kürzesten Pulses entladen.</translation>
    </message>
    <message>
        <source>duty cycle ÷ frequency</source>
        <translation>Tastgrad ÷ Frequenz</translation>
    </message>
    <message>
        <source>Gate skew</source>
        <translation>Zeitversatz</translation>
    </message>
    <message>
        <source>DC-link rise time</source>
        <translation>Anstiegszeit im Zwischenkreis</translation>
    </message>
    <message>
        <source>The shortest time in which the DC link rises from zero to its full voltage.</source>
        <translation>Die kürzeste Zeit, in der der Zwischenkreis von null auf die volle Spannung steigt.</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>nicht geprüft</translation>
    </message>
    <message>
        <source>Derived</source>
        <translation>Hergeleitet</translation>
    </message>
    <message>
        <source>{0}, eq. {1}</source>
        <translation>{0}, Gl. {1}</translation>
    </message>
    <message>
        <source>{0}, section {1}</source>
        <translation>{0}, Abschnitt {1}</translation>
    </message>
    <message>
        <source>{0}, eq. {1}, corrected</source>
        <translation>{0}, Gl. {1}, berichtigt</translation>
    </message>
    <message>
        <source>Active gate</source>
        <translation>Aktives Gate</translation>
    </message>
    <message>
        <source>A capacitive divider turns a device slightly on when it exceeds its share.</source>
        <translation>Ein kapazitiver Teiler steuert einen Schalter leicht auf, sobald er seinen Anteil überschreitet.</translation>
    </message>
    <message>
        <source>Resistor powers come from the periodic steady state with balanced devices and ideal edges. They hold while the gate stays below its threshold at turn-off.</source>
        <translation>Die Leistungen der Widerstände folgen aus dem periodisch eingeschwungenen Zustand mit symmetrischen Schaltern und idealen Flanken. Sie gelten, solange das Gate beim Ausschalten unter der Schwelle bleibt.</translation>
    </message>
    <message>
        <source>Mandir writes a plain C in equations 4.1 to 4.5. It is applied to C11, which agrees with the values that both sources built.</source>
        <translation>Mandir schreibt in den Gleichungen 4.1 bis 4.5 nur C. Es wird auf C11 bezogen, was zu den in beiden Quellen aufgebauten Werten passt.</translation>
    </message>
    <message>
        <source>Reference capacitor</source>
        <translation>Referenzkondensator</translation>
    </message>
    <message>
        <source>From collector to mid node. It holds the device&apos;s share as the reference for the feedback.</source>
        <translation>Vom Kollektor zum Mittelknoten. Er hält den Anteil des Schalters als Referenz für die Rückführung.</translation>
    </message>
    <message>
        <source>Sensing capacitor</source>
        <translation>Messkondensator</translation>
    </message>
    <message>
        <source>From mid node to emitter. It turns positive when the device exceeds its share.</source>
        <translation>Vom Mittelknoten zum Emitter. Er wird positiv, wenn der Schalter seinen Anteil überschreitet.</translation>
    </message>
    <message>
        <source>Upper divider resistor</source>
        <translation>Oberer Teilerwiderstand</translation>
    </message>
    <message>
        <source>Across C11. Smaller values balance better and dissipate more.</source>
        <translation>Parallel zu C11. Kleinere Werte symmetrieren besser und haben mehr Verlust.</translation>
    </message>
    <message>
        <source>Lower divider resistor</source>
        <translation>Unterer Teilerwiderstand</translation>
    </message>
    <message>
        <source>Across C12. It carries nearly the whole share while the device is on.</source>
        <translation>Parallel zu C12. An ihm liegt fast der ganze Anteil, solange der Schalter leitet.</translation>
    </message>
    <message>
        <source>Feedback resistor</source>
        <translation>Rückführwiderstand</translation>
    </message>
    <message>
        <source>From the diode to the gate. Smaller values clamp lower but may keep the device on.</source>
        <translation>Von der Diode zum Gate. Kleinere Werte klemmen tiefer, können den Schalter aber leitend halten.</translation>
    </message>
    <message>
        <source>Smallest C11</source>
        <translation>Kleinstes C11</translation>
    </message>
    <message>
        <source>Largest C11</source>
        <translation>Größtes C11</translation>
    </message>
    <message>
        <source>Damping ratio</source>
        <translation>Dämpfungsgrad</translation>
    </message>
    <message>
        <source>Diode knee</source>
        <translation>Diodenknick</translation>
    </message>
    <message>
        <source>Feedback path</source>
        <translation>Rückführpfad</translation>
    </message>
    <message>
        <source>Gate lift at load current</source>
        <translation>Gate-Hub beim Laststrom</translation>
    </message>
    <message>
        <source>Mid node at rest</source>
        <translation>Mittelknoten in Ruhe</translation>
    </message>
    <message>
        <source>Mid node after turn-off</source>
        <translation>Mittelknoten nach dem Ausschalten</translation>
    </message>
    <message>
        <source>From the periodic steady state of the mid-node voltage Vm. Each edge moves Vm by V·C11/(C11 + C12). Between edges, (C11 + C12)·dVm/dt = (Vce − Vm)/R11 − Vm/R12 − id, with id = max(0, (Vm − Vk)/Rx) in the off state.</source>
        <translation>Aus dem periodisch eingeschwungenen Zustand der Mittelknotenspannung Vm. Jede Flanke verschiebt Vm um V·C11/(C11 + C12). Zwischen den Flanken gilt (C11 + C12)·dVm/dt = (Vce − Vm)/R11 − Vm/R12 − id, mit id = max(0; (Vm − Vk)/Rx) im Sperrzustand.</translation>
    </message>
    <message>
        <source>Power in R11</source>
        <translation>Leistung in R11</translation>
    </message>
    <message>
        <source>The cycle mean of (Vce − Vm)²/R11.</source>
        <translation>Der Mittelwert von (Vce − Vm)²/R11 über eine Periode.</translation>
    </message>
    <message>
        <source>Power in R12</source>
        <translation>Leistung in R12</translation>
    </message>
    <message>
        <source>The cycle mean of Vm²/R12. It is far above the plain divider&apos;s value, because C11 drives the mid node negative in the on state.</source>
        <translation>Der Mittelwert von Vm²/R12 über eine Periode. Er liegt weit über dem Wert des einfachen Teilers, weil C11 den Mittelknoten im Leitzustand ins Negative zieht.</translation>
    </message>
    <message>
        <source>Power in Rg</source>
        <translation>Leistung in Rg</translation>
    </message>
    <message>
        <source>The cycle mean of id²·Rg.</source>
        <translation>Der Mittelwert von id²·Rg über eine Periode.</translation>
    </message>
    <message>
        <source>Discharge into the device</source>
        <translation>Entladung in den Schalter</translation>
    </message>
    <message>
        <source>Gate voltage at turn-off</source>
        <translation>Gate-Spannung beim Ausschalten</translation>
    </message>
    <message>
        <source>C11 at rest</source>
        <translation>C11 in Ruhe</translation>
    </message>
    <message>
        <source>Clamp voltage</source>
        <translation>Klemmspannung</translation>
    </message>
    <message>
        <source>Where the feedback holds a device that switches early, before any imbalance has built up.</source>
        <translation>Dort hält die Rückführung einen früh schaltenden Schalter, bevor sich eine Unsymmetrie aufgebaut hat.</translation>
    </message>
    <message>
        <source>Fastest DC-link rise</source>
        <translation>Schnellster Anstieg im Zwischenkreis</translation>
    </message>
    <message>
        <source>A faster rise turns the devices on (Trivedi, section V.C).</source>
        <translation>Ein schnellerer Anstieg schaltet die Schalter ein (Trivedi, Abschnitt V.C).</translation>
    </message>
    <message>
        <source>Worst-case device voltage</source>
        <translation>Höchste Schalterspannung</translation>
    </message>
    <message>
        <source>Settled imbalance, upper bound</source>
        <translation>Eingeschwungene Unsymmetrie, obere Schranke</translation>
    </message>
    <message>
        <source>Settled peak, upper bound</source>
        <translation>Eingeschwungene Spitze, obere Schranke</translation>
    </message>
    <message>
        <source>Stored energy, whole stack</source>
        <translation>Gespeicherte Energie, ganzer Stapel</translation>
    </message>
    <message>
        <source>gate stays off</source>
        <translation>Gate bleibt aus</translation>
    </message>
    <message>
        <source>clamp voltage within the rating</source>
        <translation>Klemmspannung unter der Sperrspannung</translation>
    </message>
    <message>
        <source>Use an Rg of {0} or less.</source>
        <translation>Ein Rg von höchstens {0} verwenden.</translation>
    </message>
    <message>
        <source>C11 window</source>
        <translation>Bereich von C11</translation>
    </message>
    <message>
        <source>Rg window</source>
        <translation>Bereich von Rg</translation>
    </message>
    <message>
        <source>The device stays on while C11 recharges, and the resistor powers shown do not hold. Raise Rg, R12 or C11.</source>
        <translation>Der Schalter bleibt leitend, während C11 nachlädt, und die gezeigten Leistungen der Widerstände gelten nicht. Rg, R12 oder C11 vergrößern.</translation>
    </message>
    <message>
        <source>DC-link rise</source>
        <translation>Anstieg im Zwischenkreis</translation>
    </message>
    <message>
        <source>The devices would turn on. Raise the link more slowly or use a smaller C11.</source>
        <translation>Die Schalter würden einschalten. Den Zwischenkreis langsamer hochfahren oder ein kleineres C11 verwenden.</translation>
    </message>
    <message>
        <source>C12 against C11/10</source>
        <translation>C12 gegenüber C11/10</translation>
    </message>
    <message>
        <source>Too large a C12 slows turn-off; too small a one rings.</source>
        <translation>Ein zu großes C12 verlangsamt das Ausschalten, ein zu kleines schwingt.</translation>
    </message>
    <message>
        <source>R12 against R11/10</source>
        <translation>R12 gegenüber R11/10</translation>
    </message>
    <message>
        <source>Bring R12 nearer to a tenth of R11.</source>
        <translation>R12 näher an ein Zehntel von R11 bringen.</translation>
    </message>
    <message>
        <source>Rg against 10·Rgg</source>
        <translation>Rg gegenüber 10·Rgg</translation>
    </message>
    <message>
        <source>turn-off current</source>
        <translation>Ausschaltstrom</translation>
    </message>
    <message>
        <source>damping of the load</source>
        <translation>Dämpfung der Last</translation>
    </message>
    <message>
        <source>C11 and load current</source>
        <translation>C11 und Laststrom</translation>
    </message>
    <message>
        <source>Least: turn-off current</source>
        <translation>Min.: Ausschaltstrom</translation>
    </message>
    <message>
        <source>Most: damping of the load</source>
        <translation>Max.: Dämpfung der Last</translation>
    </message>
    <message>
        <source>Damping and C11</source>
        <translation>Dämpfung und C11</translation>
    </message>
    <message>
        <source>Rg and R11</source>
        <translation>Rg und R11</translation>
    </message>
    <message>
        <source>Least: gate stays off</source>
        <translation>Min.: Gate bleibt aus</translation>
    </message>
    <message>
        <source>Most: device rating</source>
        <translation>Max.: Sperrspannung</translation>
    </message>
    <message>
        <source>Warns above: allowed overvoltage</source>
        <translation>Darüber Warnung: zulässige Überspannung</translation>
    </message>
    <message>
        <source>Most: static sharing</source>
        <translation>Max.: statische Aufteilung</translation>
    </message>
    <message>
        <source>Least: loss budget</source>
        <translation>Min.: Verlustbudget</translation>
    </message>
    <message>
        <source>Imbalance, loss and R11</source>
        <translation>Unsymmetrie, Verlust und R11</translation>
    </message>
    <message>
        <source>Above the equal share</source>
        <translation>Über dem Sollanteil</translation>
    </message>
    <message>
        <source>Static imbalance</source>
        <translation>Statische Unsymmetrie</translation>
    </message>
    <message>
        <source>Network loss</source>
        <translation>Netzwerkverlust</translation>
    </message>
    <message>
        <source>Device current, mean</source>
        <translation>Schalterstrom, Mittelwert</translation>
    </message>
    <message>
        <source>From the Monte Carlo study: each device on its own, without Rs.</source>
        <translation>Aus der Monte-Carlo-Studie: jeder Schalter für sich, ohne Rs.</translation>
    </message>
    <message>
        <source>Device current, σ</source>
        <translation>Schalterstrom, σ</translation>
    </message>
    <message>
        <source>Junction temperature, mean</source>
        <translation>Sperrschichttemperatur, Mittelwert</translation>
    </message>
    <message>
        <source>Th + Rth·(Esw·f + Vsat·I·D), with each factor spread.</source>
        <translation>Th + Rth·(Esw·f + Vsat·I·D), wobei jeder Faktor streut.</translation>
    </message>
    <message>
        <source>Junction temperature, σ</source>
        <translation>Sperrschichttemperatur, σ</translation>
    </message>
    <message>
        <source>Snubber current, mean</source>
        <translation>Snubber-Strom, Mittelwert</translation>
    </message>
    <message>
        <source>The highest device current less the lowest, where each device follows the one below it by equation 5.</source>
        <translation>Der größte Schalterstrom abzüglich des kleinsten, wobei jeder Schalter nach Gleichung 5 dem darunterliegenden folgt.</translation>
    </message>
    <message>
        <source>Snubber current, σ</source>
        <translation>Snubber-Strom, σ</translation>
    </message>
    <message>
        <source>Snubber current, mean + 2σ</source>
        <translation>Snubber-Strom, Mittelwert + 2σ</translation>
    </message>
    <message>
        <source>Stacks above mean + 2σ</source>
        <translation>Stapel über Mittelwert + 2σ</translation>
    </message>
    <message>
        <source>A normal distribution would give 2.3 %. This one is skewed, so the quantile is used for sizing.</source>
        <translation>Eine Normalverteilung ergäbe 2,3 %. Diese Verteilung ist schief, daher wird nach dem Quantil ausgelegt.</translation>
    </message>
    <message>
        <source>Snubber current at the coverage</source>
        <translation>Snubber-Strom bei der Abdeckung</translation>
    </message>
    <message>
        <source>Its 95 % confidence interval, from</source>
        <translation>Sein 95-%-Vertrauensbereich, von</translation>
    </message>
    <message>
        <source>Its 95 % confidence interval, to</source>
        <translation>Sein 95-%-Vertrauensbereich, bis</translation>
    </message>
    <message>
        <source>The same without Rs</source>
        <translation>Dasselbe ohne Rs</translation>
    </message>
    <message>
        <source>Short-circuit current of each device, from S1 up</source>
        <translation>Kurzschlussstrom jedes Schalters, ab S1</translation>
    </message>
    <message>
        <source>Short-circuit current</source>
        <translation>Kurzschlussstrom</translation>
    </message>
    <message>
        <source>Loop gain</source>
        <translation>Kreisverstärkung</translation>
    </message>
    <message>
        <source>Design current</source>
        <translation>Auslegungsstrom</translation>
    </message>
    <message>
        <source>As given.</source>
        <translation>Wie vorgegeben.</translation>
    </message>
    <message>
        <source>The snubber current at the coverage.</source>
        <translation>Der Snubber-Strom bei der Abdeckung.</translation>
    </message>
    <message>
        <source>Fault charge</source>
        <translation>Ladung im Fehlerfall</translation>
    </message>
    <message>
        <source>Smallest Cs</source>
        <translation>Kleinstes Cs</translation>
    </message>
    <message>
        <source>Smallest Cs, with skew</source>
        <translation>Kleinstes Cs, mit Zeitversatz</translation>
    </message>
    <message>
        <source>Stray overshoot, upper bound</source>
        <translation>Überschwingen durch Ls, obere Schranke</translation>
    </message>
    <message>
        <source>Cs at rest, at worst</source>
        <translation>Cs in Ruhe, ungünstigster Fall</translation>
    </message>
    <message>
        <source>Worst voltage in switching</source>
        <translation>Höchste Spannung beim Schalten</translation>
    </message>
    <message>
        <source>Use a Cs of {0} or more.</source>
        <translation>Ein Cs von mindestens {0} verwenden.</translation>
    </message>
    <message>
        <source>Duration of the fault</source>
        <translation>Dauer des Fehlers</translation>
    </message>
    <message>
        <source>The devices do not withstand so long a fault. Make the protection faster.</source>
        <translation>Einen so langen Fehler halten die Schalter nicht aus. Den Schutz schneller machen.</translation>
    </message>
    <message>
        <source>The study finds more current at this coverage than was given. Leave the design current empty to size for the study.</source>
        <translation>Die Studie findet bei dieser Abdeckung mehr Strom als vorgegeben. Den Auslegungsstrom leer lassen, um nach der Studie auszulegen.</translation>
    </message>
    <message>
        <source>The devices follow each other only loosely. Raise Rs.</source>
        <translation>Die Schalter folgen einander nur lose. Rs vergrößern.</translation>
    </message>
    <message>
        <source>Rs against the gate resistor</source>
        <translation>Rs gegenüber dem Gate-Widerstand</translation>
    </message>
    <message>
        <source>Rs lies in the gate loop and more than doubles the switching times. Lower it.</source>
        <translation>Rs liegt im Gate-Kreis und verlängert die Schaltzeiten auf mehr als das Doppelte. Rs verkleinern.</translation>
    </message>
    <message>
        <source>Dz window</source>
        <translation>Bereich von Dz</translation>
    </message>
    <message>
        <source>More devices, a higher rating or a smaller Rp would open the window.</source>
        <translation>Mehr Schalter, eine höhere Sperrspannung oder ein kleineres Rp würde den Bereich öffnen.</translation>
    </message>
    <message>
        <source>Zener energy per fault</source>
        <translation>Energie in Dz je Fehler</translation>
    </message>
    <message>
        <source>worst static voltage</source>
        <translation>höchste statische Spannung</translation>
    </message>
    <message>
        <source>device rating</source>
        <translation>Sperrspannung</translation>
    </message>
    <message>
        <source>Voltage rise, with the turn-on transient</source>
        <translation>Spannungsanstieg, mit dem Einschaltvorgang</translation>
    </message>
    <message>
        <source>Short-circuit current of S{0}</source>
        <translation>Kurzschlussstrom von S{0}</translation>
    </message>
    <message>
        <source>Simulated voltage rise</source>
        <translation>Simulierter Spannungsanstieg</translation>
    </message>
    <message>
        <source>Use a larger Cs.</source>
        <translation>Ein größeres Cs verwenden.</translation>
    </message>
    <message>
        <source>Rs of the device above</source>
        <translation>Rs des Schalters darüber</translation>
    </message>
    <message>
        <source>clamp above</source>
        <translation>Klemmung darüber</translation>
    </message>
    <message>
        <source>clamp below; the two ends of the stack have no Rs</source>
        <translation>Klemmung darunter; die Enden des Stapels haben kein Rs</translation>
    </message>
    <message>
        <source>clamp below</source>
        <translation>Klemmung darunter</translation>
    </message>
    <message>
        <source>Short-circuit clamp</source>
        <translation>Kurzschlussklemmung</translation>
    </message>
    <message>
        <source>Charged capacitors clamp each device; sense resistors equalise the currents in a short circuit.</source>
        <translation>Geladene Kondensatoren klemmen jeden Schalter; Messwiderstände gleichen die Ströme im Kurzschluss an.</translation>
    </message>
    <message>
        <source>The short-circuit current follows the straight part of the transfer curve. Self-heating during the fault is left out.</source>
        <translation>Der Kurzschlussstrom folgt dem geraden Teil der Übertragungskennlinie. Die Eigenerwärmung während des Fehlers bleibt unberücksichtigt.</translation>
    </message>
    <message>
        <source>Each parameter of each device is its nominal value times two independent normal factors. The zener is taken not to conduct during an event, only after it.</source>
        <translation>Jeder Kennwert jedes Schalters ist sein Nennwert mal zwei unabhängige, normalverteilte Faktoren. Es wird angenommen, dass die Z-Diode nicht während eines Vorgangs leitet, sondern erst danach.</translation>
    </message>
    <message>
        <source>Spread of new devices</source>
        <translation>Streuung neuer Schalter</translation>
    </message>
    <message>
        <source>Spread from ageing</source>
        <translation>Streuung durch Alterung</translation>
    </message>
    <message>
        <source>Measured devices</source>
        <translation>Vermessene Schalter</translation>
    </message>
    <message>
        <source>The standard deviation among new devices, as a share of the nominal value.</source>
        <translation>Die Standardabweichung unter neuen Schaltern, bezogen auf den Nennwert.</translation>
    </message>
    <message>
        <source>The standard deviation that ageing adds, as a share of the nominal value.</source>
        <translation>Die Standardabweichung, die durch Alterung hinzukommt, bezogen auf den Nennwert.</translation>
    </message>
    <message>
        <source>One value for each device from S1 up, separated by semicolons. They replace the spread among new devices; ageing still applies.</source>
        <translation>Ein Wert je Schalter ab S1, durch Semikolons getrennt. Sie ersetzen die Streuung neuer Schalter; die Alterung gilt weiterhin.</translation>
    </message>
    <message>
        <source>Clamp capacitor</source>
        <translation>Klemmkondensator</translation>
    </message>
    <message>
        <source>Stays charged, and takes the difference between the device currents in a fault.</source>
        <translation>Bleibt geladen und nimmt im Fehlerfall die Differenz der Schalterströme auf.</translation>
    </message>
    <message>
        <source>Sense resistor</source>
        <translation>Messwiderstand</translation>
    </message>
    <message>
        <source>Makes each device follow the current of the one below it. Zero gives the conventional clamp.</source>
        <translation>Lässt jeden Schalter dem Strom des darunterliegenden folgen. Null ergibt die herkömmliche Klemmung.</translation>
    </message>
    <message>
        <source>Balancing resistor</source>
        <translation>Symmetrierwiderstand</translation>
    </message>
    <message>
        <source>Across Cs. It outweighs the differences in leakage.</source>
        <translation>Parallel zu Cs. Er überwiegt die Unterschiede der Leckströme.</translation>
    </message>
    <message>
        <source>Clamp zener</source>
        <translation>Klemm-Z-Diode</translation>
    </message>
    <message>
        <source>Across Cs. It removes the charge of skew and of faults.</source>
        <translation>Parallel zu Cs. Sie führt die Ladung aus Zeitversatz und Fehlerfällen ab.</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>From the start of the fault until the protection has turned the stack off.</source>
        <translation>Vom Beginn des Fehlers, bis der Schutz den Stapel abgeschaltet hat.</translation>
    </message>
    <message>
        <source>Allowed voltage rise</source>
        <translation>Zulässiger Spannungsanstieg</translation>
    </message>
    <message>
        <source>How far a clamp capacitor may rise during the fault.</source>
        <translation>Wie weit ein Klemmkondensator während des Fehlers steigen darf.</translation>
    </message>
    <message>
        <source>The current into a clamp capacitor to design for.</source>
        <translation>Der Strom in einen Klemmkondensator, für den ausgelegt wird.</translation>
    </message>
    <message>
        <source>from the study</source>
        <translation>aus der Studie</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Abdeckung</translation>
    </message>
    <message>
        <source>The share of all stacks whose snubber current the design must bear.</source>
        <translation>Der Anteil aller Stapel, deren Snubber-Strom der Entwurf vertragen muss.</translation>
    </message>
    <message>
        <source>How many stacks the study builds at random.</source>
        <translation>Wie viele Stapel die Studie zufällig aufbaut.</translation>
    </message>
    <message>
        <source>Thermal resistance</source>
        <translation>Wärmewiderstand</translation>
    </message>
    <message>
        <source>Switching energy</source>
        <translation>Schaltenergie</translation>
    </message>
    <message>
        <source>Off-state voltage</source>
        <translation>Spannung im Sperrzustand</translation>
    </message>
    <message>
        <source>Threshold voltages</source>
        <translation>Schwellenspannungen</translation>
    </message>
    <message>
        <source>use the spread</source>
        <translation>Streuung verwenden</translation>
    </message>
    <message>
        <source>On levels</source>
        <translation>Ein-Pegel</translation>
    </message>
    <message>
        <source>Transconductances</source>
        <translation>Steilheiten</translation>
    </message>
    <message>
        <source>Heat-sink temperature</source>
        <translation>Temperatur des Kühlkörpers</translation>
    </message>
    <message>
        <source>Reference temperature</source>
        <translation>Bezugstemperatur</translation>
    </message>
    <message>
        <source>The junction temperature at which threshold and transconductance were taken.</source>
        <translation>Die Sperrschichttemperatur, bei der Schwellenspannung und Steilheit bestimmt wurden.</translation>
    </message>
    <message>
        <source>Threshold coefficient</source>
        <translation>Koeffizient der Schwelle</translation>
    </message>
    <message>
        <source>From the transfer curves at two temperatures; usually negative.</source>
        <translation>Aus den Übertragungskennlinien bei zwei Temperaturen; meist negativ.</translation>
    </message>
    <message>
        <source>Transconductance coefficient</source>
        <translation>Koeffizient der Steilheit</translation>
    </message>
    <message>
        <source>Share in each bin</source>
        <translation>Anteil je Klasse</translation>
    </message>
    <message>
        <source>Mean + 2σ</source>
        <translation>Mittelwert + 2σ</translation>
    </message>
    <message>
        <source>At the coverage</source>
        <translation>Bei der Abdeckung</translation>
    </message>
    <message>
        <source>Device voltage and Cs</source>
        <translation>Schalterspannung und Cs</translation>
    </message>
    <message>
        <source>In a short circuit</source>
        <translation>Im Kurzschluss</translation>
    </message>
    <message>
        <source>In switching</source>
        <translation>Beim Schalten</translation>
    </message>
    <message>
        <source>Least: allowed voltage rise</source>
        <translation>Min.: zulässiger Spannungsanstieg</translation>
    </message>
    <message>
        <source>Least: voltage rise at the coverage</source>
        <translation>Min.: Spannungsanstieg bei der Abdeckung</translation>
    </message>
    <message>
        <source>Least: voltage rise at the given current</source>
        <translation>Min.: Spannungsanstieg beim vorgegebenen Strom</translation>
    </message>
    <message>
        <source>Snubber current and Rs</source>
        <translation>Snubber-Strom und Rs</translation>
    </message>
    <message>
        <source>Snubber current</source>
        <translation>Snubber-Strom</translation>
    </message>
    <message>
        <source>Cs and Rs</source>
        <translation>Cs und Rs</translation>
    </message>
    <message>
        <source>Least: loop gain</source>
        <translation>Min.: Kreisverstärkung</translation>
    </message>
    <message>
        <source>Snubber current without Rs</source>
        <translation>Snubber-Strom ohne Rs</translation>
    </message>
    <message>
        <source>Device current</source>
        <translation>Schalterstrom</translation>
    </message>
    <message>
        <source>Junction temperature</source>
        <translation>Sperrschichttemperatur</translation>
    </message>
    <message>
        <source>The list has {0} values for {1} devices.</source>
        <translation>Die Liste hat {0} Werte für {1} Schalter.</translation>
    </message>
    <message>
        <source>This spread is missing. Give it, measured values or a design current.</source>
        <translation>Diese Streuung fehlt. Bitte sie, Messwerte oder einen Auslegungsstrom angeben.</translation>
    </message>
    <message>
        <source>A coverage of {0} needs at least {1} samples.</source>
        <translation>Eine Abdeckung von {0} braucht mindestens {1} Stichproben.</translation>
    </message>
    <message>
        <source>Turns ratio</source>
        <translation>Übersetzung</translation>
    </message>
    <message>
        <source>Discharge time</source>
        <translation>Entladezeit</translation>
    </message>
    <message>
        <source>Peak current in Lr</source>
        <translation>Spitzenstrom in Lr</translation>
    </message>
    <message>
        <source>It holds for capacitors that start from the equal share.</source>
        <translation>Gilt für Kondensatoren, die beim Sollanteil beginnen.</translation>
    </message>
    <message>
        <source>Peak current in Lr, with overshoot</source>
        <translation>Spitzenstrom in Lr, mit Überschwingen</translation>
    </message>
    <message>
        <source>Largest Lr</source>
        <translation>Größtes Lr</translation>
    </message>
    <message>
        <source>The paper prints π² in the numerator; this form follows from its equation 3.</source>
        <translation>Im Aufsatz steht π² im Zähler; diese Form folgt aus dessen Gleichung 3.</translation>
    </message>
    <message>
        <source>Peak device current</source>
        <translation>Spitzenstrom im Schalter</translation>
    </message>
    <message>
        <source>The paper prints an extra factor 2n; this form follows from its equations 2 and 4.</source>
        <translation>Im Aufsatz steht ein Faktor 2n zu viel; diese Form folgt aus dessen Gleichungen 2 und 4.</translation>
    </message>
    <message>
        <source>Smallest Lr</source>
        <translation>Kleinstes Lr</translation>
    </message>
    <message>
        <source>The paper prints an extra factor 4n², which would exclude its own design.</source>
        <translation>Im Aufsatz steht ein Faktor 4n² zu viel, der dessen eigenen Entwurf ausschließen würde.</translation>
    </message>
    <message>
        <source>External inductor</source>
        <translation>Externe Drossel</translation>
    </message>
    <message>
        <source>Recovery loss per cycle</source>
        <translation>Rückspeiseverlust je Periode</translation>
    </message>
    <message>
        <source>Recovery efficiency</source>
        <translation>Wirkungsgrad der Rückspeisung</translation>
    </message>
    <message>
        <source>Loss of an RCD snubber with this Cs</source>
        <translation>Verlust eines RCD-Snubbers mit diesem Cs</translation>
    </message>
    <message>
        <source>Primary RMS current</source>
        <translation>Primärer Effektivstrom</translation>
    </message>
    <message>
        <source>Primary volt-seconds</source>
        <translation>Primäre Spannungszeitfläche</translation>
    </message>
    <message>
        <source>Magnetising energy per cycle</source>
        <translation>Magnetisierungsenergie je Periode</translation>
    </message>
    <message>
        <source>Peak current of each device, from S1 up</source>
        <translation>Spitzenstrom jedes Schalters, ab S1</translation>
    </message>
    <message>
        <source>I + 2·i·ILr for device Si. The paper counts from the recovery end, which is the top device here.</source>
        <translation>I + 2·i·ILr für den Schalter Si. Der Aufsatz zählt vom Rückspeiseende aus, das hier der oberste Schalter ist.</translation>
    </message>
    <message>
        <source>Resonant inductor that does not saturate at the peak current</source>
        <translation>Resonanzdrossel, die beim Spitzenstrom nicht sättigt</translation>
    </message>
    <message>
        <source>Pulse transformer, ratio 1:{0}; primary {1} peak, {2} RMS, {3} without saturating, at least {4}; isolation for {5} in operation</source>
        <translation>Impulsübertrager, Übersetzung 1:{0}; primär {1} Spitze, {2} effektiv, {3} ohne Sättigung, mindestens {4}; Isolation für {5} im Betrieb</translation>
    </message>
    <message>
        <source>discharge within the on-time</source>
        <translation>Entladung in der Einschaltzeit</translation>
    </message>
    <message>
        <source>leakage of the transformer</source>
        <translation>Streuinduktivität des Übertragers</translation>
    </message>
    <message>
        <source>pulse current of the device</source>
        <translation>Pulsstrom des Schalters</translation>
    </message>
    <message>
        <source>Lr window</source>
        <translation>Bereich von Lr</translation>
    </message>
    <message>
        <source>reset of the core</source>
        <translation>Entmagnetisierung des Kerns</translation>
    </message>
    <message>
        <source>Simulated discharge time</source>
        <translation>Simulierte Entladezeit</translation>
    </message>
    <message>
        <source>The shortest pulse leaves charge in the capacitors. Use a smaller Lr.</source>
        <translation>Der kürzeste Puls lässt Ladung in den Kondensatoren zurück. Ein kleineres Lr verwenden.</translation>
    </message>
    <message>
        <source>Lr includes the leakage inductance, so it must be at least {0}.</source>
        <translation>Lr enthält die Streuinduktivität und muss daher mindestens {0} betragen.</translation>
    </message>
    <message>
        <source>Energy recovery</source>
        <translation>Energierückspeisung</translation>
    </message>
    <message>
        <source>Snubber capacitors discharge through a transformer into the DC link.</source>
        <translation>Die Snubber-Kondensatoren entladen sich über einen Übertrager in den Zwischenkreis.</translation>
    </message>
    <message>
        <source>Equations 7 to 9 of Zarghani 2021 are misprinted. The corrected forms, which follow from its equations 2 to 4, are used.</source>
        <translation>Die Gleichungen 7 bis 9 in Zarghani 2021 enthalten Druckfehler. Verwendet werden die berichtigten Formen, die aus den dortigen Gleichungen 2 bis 4 folgen.</translation>
    </message>
    <message>
        <source>The recovery switch is driven together with the stack. Core and winding losses are left out: the paper&apos;s hardware returned 89 % where its equation gives 95 %.</source>
        <translation>Der Rückspeiseschalter wird zusammen mit dem Stapel angesteuert. Kern- und Wicklungsverluste bleiben unberücksichtigt: Der Aufbau im Aufsatz speiste 89 % zurück, wo dessen Gleichung 95 % ergibt.</translation>
    </message>
    <message>
        <source>Transformer</source>
        <translation>Übertrager</translation>
    </message>
    <message>
        <source>Snubber capacitor</source>
        <translation>Snubber-Kondensator</translation>
    </message>
    <message>
        <source>Takes the load current while a device is off and others are still on.</source>
        <translation>Übernimmt den Laststrom, solange ein Schalter sperrt und andere noch leiten.</translation>
    </message>
    <message>
        <source>Resonant inductance</source>
        <translation>Resonanzinduktivität</translation>
    </message>
    <message>
        <source>All the inductance on the secondary side, with the transformer&apos;s leakage.</source>
        <translation>Die gesamte Induktivität der Sekundärseite, einschließlich der Streuinduktivität des Übertragers.</translation>
    </message>
    <message>
        <source>Across the device. It outweighs the differences in leakage.</source>
        <translation>Parallel zum Schalter. Er überwiegt die Unterschiede der Leckströme.</translation>
    </message>
    <message>
        <source>Reset zener</source>
        <translation>Entmagnetisierungs-Z-Diode</translation>
    </message>
    <message>
        <source>Across the recovery switch. It resets the core in each off state.</source>
        <translation>Parallel zum Rückspeiseschalter. Sie entmagnetisiert den Kern in jedem Sperrzustand.</translation>
    </message>
    <message>
        <source>Leakage inductance</source>
        <translation>Streuinduktivität, sekundär</translation>
    </message>
    <message>
        <source>Measured at the secondary with the primary shorted. It counts as part of Lr.</source>
        <translation>Sekundär gemessen, bei kurzgeschlossener Primärseite. Sie zählt zu Lr.</translation>
    </message>
    <message>
        <source>Magnetising inductance</source>
        <translation>Hauptinduktivität</translation>
    </message>
    <message>
        <source>Measured at the primary with the secondary open.</source>
        <translation>Primär gemessen, bei offener Sekundärseite.</translation>
    </message>
    <message>
        <source>300·Lr/(2n)²</source>
        <translation>300·Lr/(2n)²</translation>
    </message>
    <message>
        <source>Lr and Cs</source>
        <translation>Lr und Cs</translation>
    </message>
    <message>
        <source>Least: pulse current, or leakage</source>
        <translation>Min.: Pulsstrom oder Streuinduktivität</translation>
    </message>
    <message>
        <source>Least: pulse current of the device</source>
        <translation>Min.: Pulsstrom des Schalters</translation>
    </message>
    <message>
        <source>Most: discharge within the on-time</source>
        <translation>Max.: Entladung in der Einschaltzeit</translation>
    </message>
    <message>
        <source>Discharge</source>
        <translation>Entladung</translation>
    </message>
    <message>
        <source>Time after turn-on</source>
        <translation>Zeit nach dem Einschalten</translation>
    </message>
    <message>
        <source>Voltage of Cs</source>
        <translation>Spannung an Cs</translation>
    </message>
    <message>
        <source>Current in Lr</source>
        <translation>Strom in Lr</translation>
    </message>
    <message>
        <source>Device currents</source>
        <translation>Schalterströme</translation>
    </message>
    <message>
        <source>Device, from S1 up</source>
        <translation>Schalter, ab S1</translation>
    </message>
    <message>
        <source>Loss of an RCD snubber</source>
        <translation>Verlust eines RCD-Snubbers</translation>
    </message>
    <message>
        <source>Smallest Rd</source>
        <translation>Kleinstes Rd</translation>
    </message>
    <message>
        <source>Largest Rd</source>
        <translation>Größtes Rd</translation>
    </message>
    <message>
        <source>Power in Rd</source>
        <translation>Leistung in Rd</translation>
    </message>
    <message>
        <source>Rd window</source>
        <translation>Bereich von Rd</translation>
    </message>
    <message>
        <source>Rd and Cs</source>
        <translation>Rd und Cs</translation>
    </message>
    <message>
        <source>RCD snubber</source>
        <translation>RCD-Snubber</translation>
    </message>
    <message>
        <source>A capacitor slows each device&apos;s voltage; a resistor burns its energy in every cycle.</source>
        <translation>Ein Kondensator bremst die Spannung jedes Schalters; ein Widerstand setzt seine Energie in jeder Periode in Wärme um.</translation>
    </message>
    <message>
        <source>Discharge resistor</source>
        <translation>Entladewiderstand</translation>
    </message>
    <message>
        <source>Empties Cs through the device in each on state.</source>
        <translation>Entlädt Cs in jedem Leitzustand über den Schalter.</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netzwerk</translation>
    </message>
    <message>
        <source>The circuit across each device.</source>
        <translation>Die Beschaltung jedes Schalters.</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Stapel</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Schalter</translation>
    </message>
    <message>
        <source>Driver</source>
        <translation>Treiber</translation>
    </message>
    <message>
        <source>Diodes</source>
        <translation>Dioden</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Bauteile</translation>
    </message>
    <message>
        <source>Yield study</source>
        <translation>Ausbeutestudie</translation>
    </message>
    <message>
        <source>Title block</source>
        <translation>Schriftfeld</translation>
    </message>
    <message>
        <source>{0} tolerance</source>
        <translation>Toleranz von {0}</translation>
    </message>
    <message>
        <source>device above</source>
        <translation>Schalter darüber</translation>
    </message>
    <message>
        <source>device below</source>
        <translation>Schalter darunter</translation>
    </message>
    <message>
        <source>Derated rating</source>
        <translation>Sperrspannung mit Derating</translation>
    </message>
    <message>
        <source>{0}; allowed from {1} ({2}) to {3} ({4}).</source>
        <translation>{0}; zulässig von {1} ({2}) bis {3} ({4}).</translation>
    </message>
    <message>
        <source>{0}; allowed from {1} ({2}).</source>
        <translation>{0}; zulässig ab {1} ({2}).</translation>
    </message>
    <message>
        <source>{0}; allowed up to {3} ({4}).</source>
        <translation>{0}; zulässig bis {3} ({4}).</translation>
    </message>
    <message>
        <source>No value fits: even the smallest breaks a limit ({4}).</source>
        <translation>Kein Wert passt: Schon der kleinste verletzt eine Grenze ({4}).</translation>
    </message>
    <message>
        <source>No value fits: it must be at least {1} ({2}).</source>
        <translation>Kein Wert passt: Er muss mindestens {1} betragen ({2}).</translation>
    </message>
    <message>
        <source>No value fits: it must be at least {1} ({2}) but at most {3} ({4}).</source>
        <translation>Kein Wert passt: Er muss mindestens {1} betragen ({2}), darf aber höchstens {3} betragen ({4}).</translation>
    </message>
    <message>
        <source>{0} is below {1} ({2}). Use {3} or more.</source>
        <translation>{0} liegt unter {1} ({2}). Mindestens {3} verwenden.</translation>
    </message>
    <message>
        <source>{0} is above {1} ({2}). Use {3} or less.</source>
        <translation>{0} liegt über {1} ({2}). Höchstens {3} verwenden.</translation>
    </message>
    <message>
        <source>Device voltage</source>
        <translation>Schalterspannung</translation>
    </message>
    <message>
        <source>{0} at worst; the rating is {1}, derated {2}.</source>
        <translation>{0} im ungünstigsten Fall; die Sperrspannung ist {1}, mit Derating {2}.</translation>
    </message>
    <message>
        <source>Overvoltage in switching</source>
        <translation>Überspannung beim Schalten</translation>
    </message>
    <message>
        <source>Network loss, whole stack</source>
        <translation>Netzwerkverlust, ganzer Stapel</translation>
    </message>
    <message>
        <source>Fast diode with soft recovery</source>
        <translation>Schnelle Soft-Recovery-Diode</translation>
    </message>
    <message>
        <source>The pulse current must exceed the load current of {0}, or the snubber cannot discharge through the device.</source>
        <translation>Der Pulsstrom muss über dem Laststrom von {0} liegen, sonst kann sich der Snubber nicht über den Schalter entladen.</translation>
    </message>
    <message>
        <source>Pulse film capacitor (polypropylene)</source>
        <translation>Impulsfester Folienkondensator (Polypropylen)</translation>
    </message>
    <message>
        <source>Non-inductive resistor, pulse rated</source>
        <translation>Induktionsarmer Widerstand, impulsfest</translation>
    </message>
    <message>
        <source>High-voltage resistor</source>
        <translation>Hochspannungswiderstand</translation>
    </message>
    <message>
        <source>Zener or transient-suppressor diode</source>
        <translation>Z-Diode oder Suppressordiode</translation>
    </message>
    <message>
        <source>loss budget</source>
        <translation>Verlustbudget</translation>
    </message>
    <message>
        <source>skew voltage</source>
        <translation>Spannung durch Zeitversatz</translation>
    </message>
    <message>
        <source>Skew voltage</source>
        <translation>Spannung durch Zeitversatz</translation>
    </message>
    <message>
        <source>Between the device that turns off early and the rest.</source>
        <translation>Zwischen dem früh ausschaltenden Schalter und den übrigen.</translation>
    </message>
    <message>
        <source>Power in Rb</source>
        <translation>Leistung in Rb</translation>
    </message>
    <message>
        <source>Capacitor tolerance alone gives {0}. Use tighter capacitors.</source>
        <translation>Schon die Toleranz der Kondensatoren ergibt {0}. Enger tolerierte Kondensatoren verwenden.</translation>
    </message>
    <message>
        <source>Use a larger or tighter Cs or a smaller Rb, or reduce the skew or the stray inductance.</source>
        <translation>Ein größeres oder enger toleriertes Cs oder ein kleineres Rb verwenden, oder Zeitversatz oder Streuinduktivität verringern.</translation>
    </message>
    <message>
        <source>Cs window</source>
        <translation>Bereich von Cs</translation>
    </message>
    <message>
        <source>Charging time of Cs</source>
        <translation>Ladezeit von Cs</translation>
    </message>
    <message>
        <source>The load current cannot charge Cs within the off-time, so the stack never blocks fully. Use a smaller Cs.</source>
        <translation>Der Laststrom kann Cs nicht innerhalb der Ausschaltzeit laden, sodass der Stapel nie ganz sperrt. Ein kleineres Cs verwenden.</translation>
    </message>
    <message>
        <source>Overvoltage, loss and Cs</source>
        <translation>Überspannung, Verlust und Cs</translation>
    </message>
    <message>
        <source>Least: skew voltage</source>
        <translation>Min.: Spannung durch Zeitversatz</translation>
    </message>
    <message>
        <source>Most: discharge in time, or loss budget</source>
        <translation>Max.: rechtzeitige Entladung oder Budget</translation>
    </message>
    <message>
        <source>Equal share</source>
        <translation>Sollanteil</translation>
    </message>
    <message>
        <source>Tolerance divisor</source>
        <translation>Toleranzteiler</translation>
    </message>
    <message>
        <source>Worst static voltage</source>
        <translation>Höchste statische Spannung</translation>
    </message>
    <message>
        <source>One device leaks nothing and the others leak ΔI. R is the resistance across each device and t its tolerance.</source>
        <translation>Ein Schalter hat keinen Leckstrom, die anderen ΔI. R ist der Widerstand parallel zu jedem Schalter und t seine Toleranz.</translation>
    </message>
    <message>
        <source>Largest balancing resistance</source>
        <translation>Größter Symmetrierwiderstand</translation>
    </message>
    <message>
        <source>Keep the resistance across each device at or below {0}.</source>
        <translation>Der Widerstand parallel zu jedem Schalter darf höchstens {0} betragen.</translation>
    </message>
    <message>
        <source>No resistance fits: resistor tolerance alone gives {0}, more than the allowed overvoltage permits. Use tighter resistors or allow more overvoltage.</source>
        <translation>Kein Widerstand passt: Schon die Widerstandstoleranz ergibt {0}, mehr als die zulässige Überspannung erlaubt. Enger tolerierte Widerstände verwenden oder mehr Überspannung zulassen.</translation>
    </message>
    <message>
        <source>Static sharing</source>
        <translation>Statische Aufteilung</translation>
    </message>
    <message>
        <source>The first alternative passes in simulation too.</source>
        <translation>Die erste Alternative besteht auch in der Simulation.</translation>
    </message>
    <message>
        <source>Best trade-offs</source>
        <translation>Beste Kompromisse</translation>
    </message>
    <message>
        <source>Listed alternatives</source>
        <translation>Aufgeführte Alternativen</translation>
    </message>
    <message>
        <source>Peak voltage and loss</source>
        <translation>Spitzenspannung und Verlust</translation>
    </message>
    <message>
        <source>Peak voltage</source>
        <translation>Spitzenspannung</translation>
    </message>
    <message>
        <source>No combination of the unpinned parts passes the checks.</source>
        <translation>Keine Kombination der nicht fixierten Bauteile erfüllt die Prüfungen.</translation>
    </message>
    <message>
        <source>The alternatives are calculated, not simulated.</source>
        <translation>Die Alternativen sind berechnet, nicht simuliert.</translation>
    </message>
    <message>
        <source>The alternatives are calculated, not simulated, because ngspice was not found.</source>
        <translation>Die Alternativen sind berechnet, nicht simuliert, weil ngspice nicht gefunden wurde.</translation>
    </message>
    <message>
        <source>All parts are pinned, so there was nothing to search.</source>
        <translation>Alle Bauteile sind fixiert, daher gab es nichts zu suchen.</translation>
    </message>
    <message>
        <source>The sweep has more than {0} points.</source>
        <translation>Die Variation hat mehr als {0} Punkte.</translation>
    </message>
    <message>
        <source>This input is varied twice.</source>
        <translation>Diese Eingabe wird zweimal variiert.</translation>
    </message>
    <message>
        <source>The selected network does not use this input.</source>
        <translation>Das gewählte Netzwerk verwendet diese Eingabe nicht.</translation>
    </message>
    <message>
        <source>Only a number can be varied.</source>
        <translation>Nur eine Zahl lässt sich variieren.</translation>
    </message>
    <message>
        <source>Steps:</source>
        <translation>Schritte:</translation>
    </message>
    <message>
        <source>Both ends must be in the same unit.</source>
        <translation>Beide Enden müssen dieselbe Einheit haben.</translation>
    </message>
    <message>
        <source>A logarithmic sweep needs two positive ends.</source>
        <translation>Eine logarithmische Variation braucht zwei positive Enden.</translation>
    </message>
    <message>
        <source>Write table.key=from:to:steps, with :log after it for logarithmic steps.</source>
        <translation>Bitte Tabelle.Schlüssel=von:bis:Schritte schreiben, für logarithmische Schritte mit :log dahinter.</translation>
    </message>
    <message>
        <source>A check fails</source>
        <translation>Eine Prüfung ist verletzt</translation>
    </message>
    <message>
        <source>What matters most</source>
        <translation>Was am meisten zählt</translation>
    </message>
    <message>
        <source>Influence</source>
        <translation>Einfluss</translation>
    </message>
    <message>
        <source>Built stacks</source>
        <translation>Aufgebaute Stapel</translation>
    </message>
    <message>
        <source>Calculated worst case</source>
        <translation>Berechneter ungünstigster Fall</translation>
    </message>
    <message>
        <source>Turn-on</source>
        <translation>Einschalten</translation>
    </message>
    <message>
        <source>On state</source>
        <translation>Leiten</translation>
    </message>
    <message>
        <source>Turn-off</source>
        <translation>Ausschalten</translation>
    </message>
    <message>
        <source>Turn-on peak voltage</source>
        <translation>Spitzenspannung beim Einschalten</translation>
    </message>
    <message>
        <source>Turn-off peak voltage</source>
        <translation>Spitzenspannung beim Ausschalten</translation>
    </message>
    <message>
        <source>Off-state imbalance</source>
        <translation>Unsymmetrie im Sperrzustand</translation>
    </message>
    <message>
        <source>Simulated device voltage</source>
        <translation>Simulierte Schalterspannung</translation>
    </message>
    <message>
        <source>Simulated overvoltage</source>
        <translation>Simulierte Überspannung</translation>
    </message>
    <message>
        <source>Highest gate voltage</source>
        <translation>Höchste Gate-Spannung</translation>
    </message>
    <message>
        <source>Simulated gate voltage in the ramp</source>
        <translation>Simulierte Gate-Spannung in der Rampe</translation>
    </message>
    <message>
        <source>A link that rises in {0} turns the devices on.</source>
        <translation>Ein Zwischenkreis, der in {0} ansteigt, schaltet die Schalter ein.</translation>
    </message>
    <message>
        <source>Simulated blocking voltage</source>
        <translation>Simulierte Spannung im Sperrzustand</translation>
    </message>
    <message>
        <source>The stack has not turned off by the end of the off state.</source>
        <translation>Der Stapel hat am Ende der Ausschaltzeit noch nicht abgeschaltet.</translation>
    </message>
    <message>
        <source>Simulated device current</source>
        <translation>Simulierter Schalterstrom</translation>
    </message>
    <message>
        <source>Capacitors discharge through the device too fast. Use smaller ones or a larger gate resistor.</source>
        <translation>Kondensatoren entladen sich zu schnell über den Schalter. Kleinere Kondensatoren oder einen größeren Gate-Widerstand verwenden.</translation>
    </message>
    <message>
        <source>ngspice could not be run: {0}</source>
        <translation>ngspice ließ sich nicht ausführen: {0}</translation>
    </message>
    <message>
        <source>the temporary folder is full or not writable.</source>
        <translation>Der temporäre Ordner ist voll oder nicht beschreibbar.</translation>
    </message>
    <message>
        <source>The simulation did not finish within its time limit.</source>
        <translation>Die Simulation wurde nicht innerhalb ihrer Zeitgrenze fertig.</translation>
    </message>
    <message>
        <source>ngspice was aborted, with status {0}.</source>
        <translation>ngspice wurde mit Status {0} abgebrochen.</translation>
    </message>
    <message>
        <source>ngspice was not found. Install it (on Debian: apt install ngspice), or set STACKBALANCE_NGSPICE to its path.</source>
        <translation>ngspice wurde nicht gefunden. Bitte installieren (unter Debian: apt install ngspice) oder den Pfad in STACKBALANCE_NGSPICE setzen.</translation>
    </message>
    <message>
        <source>ngspice stopped at {0} of {1}.</source>
        <translation>ngspice hat bei {0} von {1} aufgehört.</translation>
    </message>
    <message>
        <source>ngspice left an incomplete or damaged result.</source>
        <translation>ngspice hat ein unvollständiges oder beschädigtes Ergebnis hinterlassen.</translation>
    </message>
    <message>
        <source>The circuit rings so long that its waveforms would not fit in memory.</source>
        <translation>Die Schaltung schwingt so lange, dass ihre Zeitverläufe nicht in den Speicher passen würden.</translation>
    </message>
    <message>
        <source>A simulation takes at most {0} devices.</source>
        <translation>Eine Simulation fasst höchstens {0} Schalter.</translation>
    </message>
    <message>
        <source>Cres is a part of both Cies and Coes, so it must be smaller than each.</source>
        <translation>Cres ist ein Teil von Cies und von Coes und muss daher kleiner als beide sein.</translation>
    </message>
    <message>
        <source>This network does not cover a short circuit, so it has no such scenario.</source>
        <translation>Dieses Netzwerk schützt nicht bei Kurzschluss und hat daher kein solches Szenario.</translation>
    </message>
    <message>
        <source>Simulated steady state</source>
        <translation>Simulierter eingeschwungener Zustand</translation>
    </message>
    <message>
        <source>The comma could mean {0} or {1}. Write one of these.</source>
        <translation>Das Komma kann {0} oder {1} bedeuten. Bitte eines von beiden schreiben.</translation>
    </message>
    <message>
        <source>“{0}” is {1} where {2} belongs.</source>
        <translation>„{0}“ ist {1}; hierher gehört {2}.</translation>
    </message>
    <message>
        <source>“{0}” cannot be read as {1}.</source>
        <translation>„{0}“ ist nicht lesbar; hierher gehört {1}.</translation>
    </message>
    <message>
        <source>Did you mean {0}?</source>
        <translation>Ist {0} gemeint?</translation>
    </message>
    <message>
        <source>Allowed: zero, or {0} to {1}.</source>
        <translation>Zulässig: null oder {0} bis {1}.</translation>
    </message>
    <message>
        <source>Allowed: {0} to {1}.</source>
        <translation>Zulässig: {0} bis {1}.</translation>
    </message>
    <message>
        <source>The value is too long.</source>
        <translation>Der Wert ist zu lang.</translation>
    </message>
    <message>
        <source>“{0}” is not a number.</source>
        <translation>„{0}“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>{0} is out of range.</source>
        <translation>{0} liegt außerhalb des Bereichs.</translation>
    </message>
    <message>
        <source>A bare number is ambiguous here. Write {0} or {1}.</source>
        <translation>Eine Zahl ohne Einheit ist hier mehrdeutig. Bitte {0} oder {1} schreiben.</translation>
    </message>
    <message>
        <source>A bare number is ambiguous here. Write {0}.</source>
        <translation>Eine Zahl ohne Einheit ist hier mehrdeutig. Bitte {0} schreiben.</translation>
    </message>
    <message>
        <source>“{0}” is not a whole number.</source>
        <translation>„{0}“ ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>a plain number</source>
        <translation>eine reine Zahl</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>eine ganze Zahl</translation>
    </message>
    <message>
        <source>a percentage</source>
        <translation>ein Prozentwert</translation>
    </message>
    <message>
        <source>a voltage</source>
        <translation>eine Spannung</translation>
    </message>
    <message>
        <source>a current</source>
        <translation>ein Strom</translation>
    </message>
    <message>
        <source>a resistance</source>
        <translation>ein Widerstand</translation>
    </message>
    <message>
        <source>a conductance</source>
        <translation>ein Leitwert</translation>
    </message>
    <message>
        <source>a capacitance</source>
        <translation>eine Kapazität</translation>
    </message>
    <message>
        <source>an inductance</source>
        <translation>eine Induktivität</translation>
    </message>
    <message>
        <source>a time</source>
        <translation>eine Zeit</translation>
    </message>
    <message>
        <source>a frequency</source>
        <translation>eine Frequenz</translation>
    </message>
    <message>
        <source>a power</source>
        <translation>eine Leistung</translation>
    </message>
    <message>
        <source>an energy</source>
        <translation>eine Energie</translation>
    </message>
    <message>
        <source>a charge</source>
        <translation>eine Ladung</translation>
    </message>
    <message>
        <source>a voltage-time product</source>
        <translation>eine Spannungszeitfläche</translation>
    </message>
    <message>
        <source>a slew rate</source>
        <translation>eine Spannungssteilheit</translation>
    </message>
    <message>
        <source>a temperature</source>
        <translation>eine Temperatur</translation>
    </message>
    <message>
        <source>a thermal resistance</source>
        <translation>ein Wärmewiderstand</translation>
    </message>
    <message>
        <source>a voltage per kelvin</source>
        <translation>eine Spannung je Kelvin</translation>
    </message>
    <message>
        <source>a percentage per kelvin</source>
        <translation>ein Prozentwert je Kelvin</translation>
    </message>
    <message>
        <source>At most two inputs can be varied.</source>
        <translation>Höchstens zwei Eingaben lassen sich variieren.</translation>
    </message>
    <message>
        <source>{0} could not be written: {1}</source>
        <translation>{0} ließ sich nicht schreiben: {1}</translation>
    </message>
    <message>
        <source>Standard output</source>
        <translation>Die Standardausgabe</translation>
    </message>
    <message>
        <source>This file exists. Add --force to replace it.</source>
        <translation>Diese Datei gibt es schon. Mit --force wird sie ersetzt.</translation>
    </message>
    <message>
        <source>The output would replace the input file.</source>
        <translation>Die Ausgabe würde die Eingabedatei ersetzen.</translation>
    </message>
    <message>
        <source>Give the device a name first.</source>
        <translation>Bitte dem Schalter zuerst einen Namen geben.</translation>
    </message>
    <message>
        <source>The spreadsheet could not be made: {0}</source>
        <translation>Die Tabelle ließ sich nicht erstellen: {0}</translation>
    </message>
    <message>
        <source>The name of a bill of materials must end in .csv or .xlsx.</source>
        <translation>Der Name einer Stückliste muss auf .csv oder .xlsx enden.</translation>
    </message>
    <message>
        <source>The name of a plot must end in .png, .pdf or .csv.</source>
        <translation>Der Name eines Diagramms muss auf .png, .pdf oder .csv enden.</translation>
    </message>
    <message>
        <source>Device voltages</source>
        <translation>Schalterspannungen</translation>
    </message>
    <message>
        <source>Gate voltages</source>
        <translation>Gate-Spannungen</translation>
    </message>
    <message>
        <source>Capacitor voltages</source>
        <translation>Kondensatorspannungen</translation>
    </message>
    <message>
        <source>Currents</source>
        <translation>Ströme</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>The report could not be drawn.</source>
        <translation>Der Bericht ließ sich nicht zeichnen.</translation>
    </message>
    <message>
        <source>Use more devices, or devices of a higher rating.</source>
        <translation>Mehr Schalter oder solche mit höherer Sperrspannung verwenden.</translation>
    </message>
    <message>
        <source>The equal share alone is {0}.</source>
        <translation>Schon der Sollanteil beträgt {0}.</translation>
    </message>
    <message>
        <source>Gate voltage at turn-off (simulated: while it clamps the overshoot)</source>
        <translation>Gate-Spannung beim Ausschalten (simuliert: beim Klemmen des Überschwingens)</translation>
    </message>
    <message>
        <source>No value on offer lies between {1} ({2}) and {3} ({4}). Pin a value between them, or widen the choice.</source>
        <translation>Zwischen {1} ({2}) und {3} ({4}) liegt kein verfügbarer Wert. Einen Wert dazwischen fixieren oder die Auswahl erweitern.</translation>
    </message>
    <message>
        <source>Simulated network loss</source>
        <translation>Simulierter Netzwerkverlust</translation>
    </message>
    <message>
        <source>The simulation includes skew and drops that rise with the current. Use smaller capacitors or raise the budget.</source>
        <translation>Die Simulation enthält den Zeitversatz und Spannungsabfälle, die mit dem Strom steigen. Kleinere Kondensatoren verwenden oder das Budget erhöhen.</translation>
    </message>
    <message>
        <source>{0} exists and is no design file, so the device cannot be put into it.</source>
        <translation>{0} gibt es schon und ist keine Entwurfsdatei; der Schalter lässt sich daher nicht eintragen.</translation>
    </message>
    <message>
        <source>Stated in the device file as “{0}”.</source>
        <translation>In der Datei als „{0}“ angegeben.</translation>
    </message>
    <message>
        <source>Part in the variance of the tightest margin (inputs that act together count for each)</source>
        <translation>Anteil an der Varianz der knappsten Reserve (gemeinsame Wirkungen zählen mehrfach)</translation>
    </message>
    <message>
        <source>The first alternative fails no check in simulation, but keeps a warning.</source>
        <translation>Die erste Alternative verletzt in der Simulation keine Prüfung, behält aber eine Warnung.</translation>
    </message>
    <message>
        <source>Choose other parts, reduce the skew, or use more devices.</source>
        <translation>Andere Bauteile wählen, den Zeitversatz verringern oder mehr Schalter verwenden.</translation>
    </message>
    <message>
        <source>MOSFET with body diode</source>
        <translation>MOSFET mit Body-Diode</translation>
    </message>
    <message>
        <source>The thermal chain has {0} resistances but {1} times.</source>
        <translation>Die thermische Kette hat {0} Widerstände, aber {1} Zeiten.</translation>
    </message>
    <message>
        <source>Edges of this device and driver</source>
        <translation>Flanken dieses Schalters und Treibers</translation>
    </message>
    <message>
        <source>With a typical pad or grease it would be {0}. Give the resistance from junction to heat sink.</source>
        <translation>Mit üblicher Folie oder Paste wären es {0}. Den Widerstand von der Sperrschicht zum Kühlkörper angeben.</translation>
    </message>
    <message>
        <source>With typical cooling it would be {0}. Give the temperature of the heat sink.</source>
        <translation>Mit üblicher Kühlung wären es {0}. Die Temperatur des Kühlkörpers angeben.</translation>
    </message>
    <message>
        <source>Conduction loss</source>
        <translation>Durchlassverlust</translation>
    </message>
    <message>
        <source>The drop in the on state times I·D.</source>
        <translation>Die Durchlassspannung mal I·D.</translation>
    </message>
    <message>
        <source>Switching loss</source>
        <translation>Schaltverlust</translation>
    </message>
    <message>
        <source>(Eon + Eoff)·f, in proportion to the current and to the voltage that the worst device blocks. No credit is taken for what a snubber spares the device.</source>
        <translation>(Eon + Eoff)·f, proportional zum Strom und zur Spannung, die der ungünstigste Schalter sperrt. Die Entlastung durch eine Beschaltung wird nicht angerechnet.</translation>
    </message>
    <message>
        <source>Leakage loss</source>
        <translation>Sperrverlust</translation>
    </message>
    <message>
        <source>Absorbed from network and layout</source>
        <translation>Aus Netzwerk und Aufbau aufgenommen</translation>
    </message>
    <message>
        <source>Loss of the hottest device</source>
        <translation>Verlust des heißesten Schalters</translation>
    </message>
    <message>
        <source>Total loss, devices and networks</source>
        <translation>Gesamtverlust, Schalter und Netzwerke</translation>
    </message>
    <message>
        <source>All devices at the equal share, the capacitance to ground and the network loss, each at its worst point.</source>
        <translation>Alle Schalter beim Sollanteil, die Erdkapazität und der Netzwerkverlust, jeweils im ungünstigsten Arbeitspunkt.</translation>
    </message>
    <message>
        <source>Of the hottest device at the end of each pulse, from the thermal chain.</source>
        <translation>Des heißesten Schalters am Ende jedes Pulses, nach der thermischen Kette.</translation>
    </message>
    <message>
        <source>Of the hottest device at the end of each pulse. Without a thermal chain, Zth/Rth is taken on the safe side as D + (1 − D)·√(pulse/5 ms).</source>
        <translation>Des heißesten Schalters am Ende jedes Pulses. Ohne thermische Kette gilt zur sicheren Seite Zth/Rth = D + (1 − D)·√(Puls/5 ms).</translation>
    </message>
    <message>
        <source>Highest heat-sink temperature</source>
        <translation>Höchste Kühlkörpertemperatur</translation>
    </message>
    <message>
        <source>The hottest device loses {0}. Cool it better, or use a larger device.</source>
        <translation>Der heißeste Schalter setzt {0} um. Besser kühlen oder einen größeren Schalter verwenden.</translation>
    </message>
    <message>
        <source>Pulses are taken on the safe side; the datasheet&apos;s thermal chain may give less.</source>
        <translation>Pulse sind zur sicheren Seite gerechnet; die thermische Kette des Datenblatts kann weniger ergeben.</translation>
    </message>
    <message>
        <source>Continuous current</source>
        <translation>Dauerstrom</translation>
    </message>
    <message>
        <source>Equivalent continuous current</source>
        <translation>Gleichwertiger Dauerstrom</translation>
    </message>
    <message>
        <source>I·√(Zth/Rth): the root mean square for short pulses, and the whole current for long ones.</source>
        <translation>I·√(Zth/Rth): der Effektivwert bei kurzen Pulsen und der volle Strom bei langen.</translation>
    </message>
    <message>
        <source>Use a larger device.</source>
        <translation>Einen größeren Schalter verwenden.</translation>
    </message>
    <message>
        <source>Highest device current in switching</source>
        <translation>Höchster Schalterstrom beim Schalten</translation>
    </message>
    <message>
        <source>The load current, with what the network, the capacitance to ground and a freewheeling stack add at turn-on.</source>
        <translation>Der Laststrom und was Netzwerk, Erdkapazität und ein freilaufender Stapel beim Einschalten hinzufügen.</translation>
    </message>
    <message>
        <source>Short-circuit test voltage</source>
        <translation>Kurzschluss-Prüfspannung</translation>
    </message>
    <message>
        <source>The withstand time is not tested at this voltage. Use more devices, or ask the maker.</source>
        <translation>Die Kurzschlussfestigkeit ist bei dieser Spannung nicht geprüft. Mehr Schalter verwenden oder den Hersteller fragen.</translation>
    </message>
    <message>
        <source>That is the equal share: this network does not balance a short circuit.</source>
        <translation>Das ist der Sollanteil: Dieses Netzwerk symmetriert keinen Kurzschluss.</translation>
    </message>
    <message>
        <source>Gate voltage</source>
        <translation>Gate-Spannung</translation>
    </message>
    <message>
        <source>Gate suppressors, back to back at the pins, {0} with its cathode to the gate; dynamic resistance at most {1}</source>
        <translation>Gate-Suppressordioden, antiseriell an den Anschlüssen, {0} mit der Kathode zum Gate; dynamischer Widerstand höchstens {1}</translation>
    </message>
    <message>
        <source>The driver&apos;s level and what the network and Cres add, as far as the suppressor Dg lets it go.</source>
        <translation>Der Pegel des Treibers und was Netzwerk und Cres hinzufügen, soweit die Suppressordiode Dg es zulässt.</translation>
    </message>
    <message>
        <source>The driver&apos;s level and what the network and Cres add.</source>
        <translation>Der Pegel des Treibers und was Netzwerk und Cres hinzufügen.</translation>
    </message>
    <message>
        <source>Lowest gate voltage</source>
        <translation>Niedrigste Gate-Spannung</translation>
    </message>
    <message>
        <source>The driver alone exceeds the limit of the gate.</source>
        <translation>Schon der Treiber überschreitet die Grenze des Gates.</translation>
    </message>
    <message>
        <source>From {0} to {1}; the limits are {2} and {3}.</source>
        <translation>Von {0} bis {1}; die Grenzen sind {2} und {3}.</translation>
    </message>
    <message>
        <source>The loop inductance alone adds {0}. Shorten the loop, or slow the edge with a larger gate resistor.</source>
        <translation>Allein die Schleifeninduktivität fügt {0} hinzu. Die Schleife verkürzen oder die Flanke mit einem größeren Gate-Widerstand verlangsamen.</translation>
    </message>
    <message>
        <source>This line of the model is too long.</source>
        <translation>Diese Zeile des Modells ist zu lang.</translation>
    </message>
    <message>
        <source>“{0}” is not accepted in a model. Only circuit lines pass to ngspice.</source>
        <translation>„{0}“ ist in einem Modell nicht zulässig. An ngspice gehen nur Schaltungszeilen.</translation>
    </message>
    <message>
        <source>This line of the model holds a control character.</source>
        <translation>Diese Zeile des Modells enthält ein Steuerzeichen.</translation>
    </message>
    <message>
        <source>The model is nested too deeply.</source>
        <translation>Das Modell ist zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>The brackets in this line of the model do not match.</source>
        <translation>Die Klammern in dieser Zeile des Modells passen nicht zusammen.</translation>
    </message>
    <message>
        <source>“{0}” is defined in terms of itself.</source>
        <translation>„{0}“ ist durch sich selbst definiert.</translation>
    </message>
    <message>
        <source>“{0}” is defined again, differently, in line {1}.</source>
        <translation>„{0}“ wird in Zeile {1} erneut und anders definiert.</translation>
    </message>
    <message>
        <source>“{0}” is too large once its subcircuits and functions are expanded.</source>
        <translation>„{0}“ ist zu groß, wenn seine Teilschaltungen und Funktionen aufgelöst sind.</translation>
    </message>
    <message>
        <source>The subcircuit “{0}” is empty.</source>
        <translation>Die Teilschaltung „{0}“ ist leer.</translation>
    </message>
    <message>
        <source>A model of the type “{0}” is not accepted.</source>
        <translation>Ein Modell vom Typ „{0}“ ist nicht zulässig.</translation>
    </message>
    <message>
        <source>The element “{0}” is of a kind that is not accepted.</source>
        <translation>Das Element „{0}“ ist von einer unzulässigen Art.</translation>
    </message>
    <message>
        <source>The number of nodes differs from the number of pins of “{0}”.</source>
        <translation>Die Zahl der Knoten weicht von der Zahl der Anschlüsse von „{0}“ ab.</translation>
    </message>
    <message>
        <source>This line of the model cannot be read: {0}</source>
        <translation>Diese Zeile des Modells ist nicht lesbar: {0}</translation>
    </message>
    <message>
        <source>“{0}” is not accepted in this line of the model.</source>
        <translation>„{0}“ ist in dieser Zeile des Modells nicht zulässig.</translation>
    </message>
    <message>
        <source>The model needs “{0}”, which the file does not define.</source>
        <translation>Das Modell braucht „{0}“, das die Datei nicht definiert.</translation>
    </message>
    <message>
        <source>Line {0} refers to another file, which is never read. Copy the definition into this one.</source>
        <translation>Zeile {0} verweist auf eine andere Datei, die nie gelesen wird. Die Definition in diese Datei kopieren.</translation>
    </message>
    <message>
        <source>The subcircuit “{0}” is never closed with .ends.</source>
        <translation>Die Teilschaltung „{0}“ wird nie mit .ends geschlossen.</translation>
    </message>
    <message>
        <source>The file holds several subcircuits. Name one of them: {0}</source>
        <translation>Die Datei enthält mehrere Teilschaltungen. Eine davon nennen: {0}</translation>
    </message>
    <message>
        <source>The file has no subcircuit “{0}”. It holds: {1}</source>
        <translation>Die Datei hat keine Teilschaltung „{0}“. Sie enthält: {1}</translation>
    </message>
    <message>
        <source>The pins of “{0}” cannot be assigned: {1}. Add a subcircuit with the pins C G E that uses it, and name that one.</source>
        <translation>Die Anschlüsse von „{0}“ lassen sich nicht zuordnen: {1}. Eine Teilschaltung mit den Anschlüssen C G E ergänzen, die sie verwendet, und diese nennen.</translation>
    </message>
    <message>
        <source>Tolerance of the parts</source>
        <translation>Toleranz der Bauteile</translation>
    </message>
    <message>
        <source>Unequal leakage</source>
        <translation>Ungleicher Leckstrom</translation>
    </message>
    <message>
        <source>Capacitance to ground</source>
        <translation>Erdkapazität</translation>
    </message>
    <message>
        <source>Spread of the threshold</source>
        <translation>Streuung der Schwelle</translation>
    </message>
    <message>
        <source>Spread of stored charge</source>
        <translation>Streuung der Speicherladung</translation>
    </message>
    <message>
        <source>Unequal diode recovery</source>
        <translation>Ungleiche Sperrverzögerung der Dioden</translation>
    </message>
    <message>
        <source>Built up over many cycles</source>
        <translation>Über viele Perioden aufgebaut</translation>
    </message>
    <message>
        <source>Unequal fault currents</source>
        <translation>Ungleiche Fehlerströme</translation>
    </message>
    <message>
        <source>Stray overshoot</source>
        <translation>Überschwingen durch Streuinduktivität</translation>
    </message>
    <message>
        <source>Snubber-loop inductance</source>
        <translation>Induktivität des Snubber-Kreises</translation>
    </message>
    <message>
        <source>Drops across diodes and resistors</source>
        <translation>Abfall an Dioden und Widerständen</translation>
    </message>
    <message>
        <source>Taken off by the gate feedback</source>
        <translation>Durch die Gate-Rückkopplung abgebaut</translation>
    </message>
    <message>
        <source>Worst at {0}, {1}, {2} and a duty cycle of {3}.</source>
        <translation>Am ungünstigsten bei {0}, {1}, {2} und einem Tastgrad von {3}.</translation>
    </message>
    <message>
        <source>The type of device, for the report and the bill of materials.</source>
        <translation>Der Typ des Schalters, für den Bericht und die Stückliste.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>An IGBT, or a MOSFET of silicon or silicon carbide. For a MOSFET, read drain for collector and source for emitter.</source>
        <translation>Ein IGBT oder ein MOSFET aus Silizium oder Siliziumkarbid. Beim MOSFET steht Kollektor für Drain und Emitter für Source.</translation>
    </message>
    <message>
        <source>Datasheet: the supply voltage VCC that is stated with the withstand time.</source>
        <translation>Datenblatt: die Versorgungsspannung VCC, die bei der Kurzschlussfestigkeit steht.</translation>
    </message>
    <message>
        <source>On-resistance</source>
        <translation>Einschaltwiderstand</translation>
    </message>
    <message>
        <source>Datasheet of a MOSFET: RDS(on), hot.</source>
        <translation>Datenblatt eines MOSFET: RDS(on), heiß.</translation>
    </message>
    <message>
        <source>Datasheet, maximum ratings: the DC collector current at the higher of the case temperatures given.</source>
        <translation>Datenblatt, Grenzwerte: der Kollektorgleichstrom bei der höheren der genannten Gehäusetemperaturen.</translation>
    </message>
    <message>
        <source>Datasheet, maximum ratings: the positive limit of VGE. For an IGBT it is 20 V unless you say otherwise.</source>
        <translation>Datenblatt, Grenzwerte: die positive Grenze von VGE. Bei einem IGBT gelten ohne Angabe 20 V.</translation>
    </message>
    <message>
        <source>Datasheet, maximum ratings: the negative limit of VGE. For an IGBT it is −20 V unless you say otherwise.</source>
        <translation>Datenblatt, Grenzwerte: die negative Grenze von VGE. Bei einem IGBT gelten ohne Angabe −20 V.</translation>
    </message>
    <message>
        <source>Capacitances given at</source>
        <translation>Kapazitäten gelten bei</translation>
    </message>
    <message>
        <source>Datasheet: the collector voltage that is stated with the three capacitances.</source>
        <translation>Datenblatt: die Kollektorspannung, die bei den drei Kapazitäten steht.</translation>
    </message>
    <message>
        <source>Gate charge</source>
        <translation>Gate-Ladung</translation>
    </message>
    <message>
        <source>Datasheet: the total gate charge QG.</source>
        <translation>Datenblatt: die gesamte Gate-Ladung QG.</translation>
    </message>
    <message>
        <source>Gate charge given for</source>
        <translation>Gate-Ladung gilt für</translation>
    </message>
    <message>
        <source>Datasheet: the swing of the gate that is stated with QG, such as 30 V for −15 V to 15 V.</source>
        <translation>Datenblatt: der Gate-Hub, der bei QG steht, etwa 30 V für −15 V bis 15 V.</translation>
    </message>
    <message>
        <source>Internal gate resistance</source>
        <translation>Innerer Gate-Widerstand</translation>
    </message>
    <message>
        <source>Datasheet: RGint. It adds to the gate resistor.</source>
        <translation>Datenblatt: RGint. Er kommt zum Gate-Widerstand hinzu.</translation>
    </message>
    <message>
        <source>Emitter inductance</source>
        <translation>Emitterinduktivität</translation>
    </message>
    <message>
        <source>What the gate loop shares with the load current; it slows the current&apos;s edges. The datasheet of a three-lead package gives it. With an auxiliary emitter it is far smaller.</source>
        <translation>Was der Gate-Kreis mit dem Laststrom teilt; sie verlangsamt die Stromflanken. Das Datenblatt eines dreipoligen Gehäuses nennt sie. Mit Hilfsemitter ist sie viel kleiner.</translation>
    </message>
    <message>
        <source>Turn-on energy</source>
        <translation>Einschaltenergie</translation>
    </message>
    <message>
        <source>Datasheet, switching characteristics: Eon, hot, for a gate resistor like yours.</source>
        <translation>Datenblatt, Schaltverhalten: Eon, heiß, für einen Gate-Widerstand wie Ihren.</translation>
    </message>
    <message>
        <source>Turn-off energy</source>
        <translation>Ausschaltenergie</translation>
    </message>
    <message>
        <source>Datasheet, switching characteristics: Eoff, hot. For an IGBT it also gives the stored charge.</source>
        <translation>Datenblatt, Schaltverhalten: Eoff, heiß. Beim IGBT folgt daraus auch die Speicherladung.</translation>
    </message>
    <message>
        <source>Test voltage</source>
        <translation>Prüfspannung</translation>
    </message>
    <message>
        <source>Datasheet: the voltage that is stated with Eon and Eoff.</source>
        <translation>Datenblatt: die Spannung, die bei Eon und Eoff steht.</translation>
    </message>
    <message>
        <source>Test current</source>
        <translation>Prüfstrom</translation>
    </message>
    <message>
        <source>Datasheet: the current that is stated with Eon, Eoff and Qrr.</source>
        <translation>Datenblatt: der Strom, der bei Eon, Eoff und Qrr steht.</translation>
    </message>
    <message>
        <source>Recovery charge</source>
        <translation>Sperrverzögerungsladung</translation>
    </message>
    <message>
        <source>Datasheet of the antiparallel or body diode: Qrr, hot. It counts in an inverter leg.</source>
        <translation>Datenblatt der antiparallelen oder Body-Diode: Qrr, heiß. Sie zählt in einem Brückenzweig.</translation>
    </message>
    <message>
        <source>By how much the stored charge of one IGBT, or the recovery charge of one diode, may fall short of the others. Devices of one lot at one temperature differ less.</source>
        <translation>Um wie viel die Speicherladung eines IGBT oder die Sperrverzögerungsladung einer Diode unter der der anderen liegen kann. Teile aus einem Los weichen bei gleicher Temperatur weniger ab.</translation>
    </message>
    <message>
        <source>By how much the threshold of one device may exceed that of the others. Such a device turns off early and on late.</source>
        <translation>Um wie viel die Schwelle eines Schalters über der der anderen liegen kann. Ein solcher Schalter schaltet früh aus und spät ein.</translation>
    </message>
    <message>
        <source>Junction to case</source>
        <translation>Sperrschicht zu Gehäuse</translation>
    </message>
    <message>
        <source>Datasheet: the thermal resistance Rth(j-c) of the switch.</source>
        <translation>Datenblatt: der Wärmewiderstand Rth(j-c) des Schalters.</translation>
    </message>
    <message>
        <source>Thermal chain, resistances</source>
        <translation>Thermische Kette, Widerstände</translation>
    </message>
    <message>
        <source>Datasheet, transient thermal impedance: the terms ri, separated by semicolons. Without them pulses are taken on the safe side.</source>
        <translation>Datenblatt, transienter Wärmewiderstand: die Glieder ri, durch Semikolons getrennt. Ohne sie werden Pulse zur sicheren Seite gerechnet.</translation>
    </message>
    <message>
        <source>safe side</source>
        <translation>sichere Seite</translation>
    </message>
    <message>
        <source>Thermal chain, times</source>
        <translation>Thermische Kette, Zeiten</translation>
    </message>
    <message>
        <source>Datasheet, transient thermal impedance: the time constants τi, separated by semicolons.</source>
        <translation>Datenblatt, transienter Wärmewiderstand: die Zeitkonstanten τi, durch Semikolons getrennt.</translation>
    </message>
    <message>
        <source>Highest junction temperature</source>
        <translation>Höchste Sperrschichttemperatur</translation>
    </message>
    <message>
        <source>Datasheet: the highest junction temperature in switching.</source>
        <translation>Datenblatt: die höchste Sperrschichttemperatur im Schaltbetrieb.</translation>
    </message>
    <message>
        <source>SPICE model</source>
        <translation>SPICE-Modell</translation>
    </message>
    <message>
        <source>from the datasheet</source>
        <translation>aus dem Datenblatt</translation>
    </message>
    <message>
        <source>Subcircuit</source>
        <translation>Teilschaltung</translation>
    </message>
    <message>
        <source>The name after .subckt in that file.</source>
        <translation>Der Name nach .subckt in dieser Datei.</translation>
    </message>
    <message>
        <source>the only one</source>
        <translation>die einzige</translation>
    </message>
    <message>
        <source>The lowest and the highest value in operation, separated by a semicolon. The design must hold at every combination, and at the value under Stack.</source>
        <translation>Der niedrigste und der höchste Wert im Betrieb, durch ein Semikolon getrennt. Der Entwurf muss bei jeder Kombination halten, und beim Wert unter Stapel.</translation>
    </message>
    <message>
        <source>lowest; highest</source>
        <translation>von; bis</translation>
    </message>
    <message>
        <source>Pulse width</source>
        <translation>Pulsdauer</translation>
    </message>
    <message>
        <source>How many devices share the DC-link voltage.</source>
        <translation>Wie viele Schalter sich die Spannung im Zwischenkreis teilen.</translation>
    </message>
    <message>
        <source>Of the loop through one device and its network. Add the forward recovery of a snubber diode to it, as VFR over the dI/dt stated with it.</source>
        <translation>Der Schleife durch einen Schalter und sein Netzwerk. Die Einschaltüberspannung einer Beschaltungsdiode hinzurechnen, als VFR geteilt durch das dabei genannte dI/dt.</translation>
    </message>
    <message>
        <source>From each device to ground: its heat sink, the isolation of its driver and its wiring.</source>
        <translation>Von jedem Schalter zur Erde: sein Kühlkörper, die Isolation seines Treibers und seine Verdrahtung.</translation>
    </message>
    <message>
        <source>Circuit</source>
        <translation>Schaltung</translation>
    </message>
    <message>
        <source>A chopper has a freewheeling diode of its own. In an inverter leg a second stack like this one freewheels through its diodes; the parts are listed for one stack.</source>
        <translation>Ein Steller (chopper) hat eine eigene Freilaufdiode. In einem Brückenzweig (leg) läuft ein zweiter solcher Stapel über seine Dioden frei; die Bauteile gelten für einen Stapel.</translation>
    </message>
    <message>
        <source>How long the stack conducts in each period. Give it in place of the duty cycle.</source>
        <translation>Wie lange der Stapel in jeder Periode leitet. Statt des Tastgrads angeben.</translation>
    </message>
    <message>
        <source>from the duty cycle</source>
        <translation>aus dem Tastgrad</translation>
    </message>
    <message>
        <source>From the first device switching to the last: the delay spread of the drivers, plus any of the devices that does not come from their thresholds.</source>
        <translation>Vom Schalten des ersten Schalters bis zum letzten: die Laufzeitstreuung der Treiber und jene der Schalter, die nicht von ihren Schwellen kommt.</translation>
    </message>
    <message>
        <source>Junction to heat sink</source>
        <translation>Sperrschicht zu Kühlkörper</translation>
    </message>
    <message>
        <source>Junction to case from the datasheet, plus case to heat sink through your pad or grease.</source>
        <translation>Sperrschicht zu Gehäuse aus dem Datenblatt, dazu Gehäuse zu Kühlkörper durch Ihre Folie oder Paste.</translation>
    </message>
    <message>
        <source>junction to case</source>
        <translation>Sperrschicht zu Gehäuse</translation>
    </message>
    <message>
        <source>Eon + Eoff at the equal share and the load current, if you know them better than the datasheet does.</source>
        <translation>Eon + Eoff bei Sollanteil und Laststrom, wenn Sie sie besser kennen als das Datenblatt.</translation>
    </message>
    <message>
        <source>from Eon and Eoff</source>
        <translation>aus Eon und Eoff</translation>
    </message>
    <message>
        <source>Where the thermal resistance ends, under the hottest device.</source>
        <translation>Wo der Wärmewiderstand endet, unter dem heißesten Schalter.</translation>
    </message>
    <message>
        <source>Worst corner</source>
        <translation>Ungünstigster Fall</translation>
    </message>
    <message>
        <source>The worst voltage is that of a device which has been early in every cycle, once the imbalance has settled.</source>
        <translation>Die höchste Spannung ist die eines Schalters, der in jeder Periode früh war, nachdem die Unsymmetrie eingeschwungen ist.</translation>
    </message>
    <message>
        <source>How far the worst device can come to rest above the others, over many cycles or in a long off state.</source>
        <translation>Wie weit der ungünstigste Schalter über den anderen zur Ruhe kommen kann, nach vielen Perioden oder in langer Sperrphase.</translation>
    </message>
    <message>
        <source>The same as the worst device voltage.</source>
        <translation>Gleich der höchsten Schalterspannung.</translation>
    </message>
    <message>
        <source>largest value</source>
        <translation>größter Wert</translation>
    </message>
    <message>
        <source>No Rg clamps that low. Use a larger C12 or a smaller R11, or allow more overvoltage.</source>
        <translation>Kein Rg klemmt so tief. Ein größeres C12 oder ein kleineres R11 verwenden oder mehr Überspannung zulassen.</translation>
    </message>
    <message>
        <source>Imbalance builds up over many cycles. Lower R11 and R12.</source>
        <translation>Die Unsymmetrie baut sich über viele Perioden auf. R11 und R12 verkleinern.</translation>
    </message>
    <message>
        <source>Skew, spreads, the stray inductance and the capacitance to ground pump Cs in every cycle, until Rp bleeds as much or the zener conducts.</source>
        <translation>Zeitversatz, Streuungen, Streuinduktivität und Erdkapazität laden Cs in jeder Periode nach, bis Rp ebenso viel ableitet oder die Z-Diode leitet.</translation>
    </message>
    <message>
        <source>Vc, plus one cycle&apos;s charge, the overshoot, the loop inductance and the drops across two Rs. The worst device voltage also covers a fault, with a current three standard deviations above the mean.</source>
        <translation>Vc, dazu die Ladung einer Periode, das Überschwingen, die Schleifeninduktivität und der Abfall an zwei Rs. Die höchste Schalterspannung deckt auch einen Fehler ab, mit einem Strom drei Standardabweichungen über dem Mittel.</translation>
    </message>
    <message>
        <source>The devices follow each other only loosely, which Cs allows for. A shorter loop or a larger gate resistor would permit a larger Rs.</source>
        <translation>Die Schalter folgen einander nur lose, was in Cs berücksichtigt ist. Eine kürzere Schleife oder ein größerer Gate-Widerstand ließe ein größeres Rs zu.</translation>
    </message>
    <message>
        <source>Rs against oscillation</source>
        <translation>Rs gegen Schwingen</translation>
    </message>
    <message>
        <source>What Cs holds at the worst device voltage, less what it holds at rest.</source>
        <translation>Was Cs bei der höchsten Schalterspannung speichert, abzüglich dessen, was es in Ruhe speichert.</translation>
    </message>
    <message>
        <source>Use a larger Cs, a smaller Rs, or a smaller Rp with a lower Dz, or reduce the skew or the stray inductance.</source>
        <translation>Ein größeres Cs, ein kleineres Rs oder ein kleineres Rp mit niedrigerem Dz verwenden oder Zeitversatz oder Streuinduktivität verringern.</translation>
    </message>
    <message>
        <source>In Rp and Dz, with all devices pumped by the stray inductance and the capacitance to ground, and one by skew and spreads as well.</source>
        <translation>In Rp und Dz, wenn Streuinduktivität und Erdkapazität alle Schalter nachladen und Zeitversatz und Streuungen zusätzlich einen.</translation>
    </message>
    <message>
        <source>Most: gate resistor, or oscillation</source>
        <translation>Höchstens: Gate-Widerstand oder Schwingen</translation>
    </message>
    <message>
        <source>ILr·(1 + 2·ΔVc/V), where ΔVc is the mean that the capacitors keep of the overshoot and of a late turn-on. The checks and ratings allow for this.</source>
        <translation>ILr·(1 + 2·ΔVc/V); ΔVc ist, was die Kondensatoren im Mittel vom Überschwingen und von einem späten Einschalten behalten. Prüfungen und Nennwerte berücksichtigen das.</translation>
    </message>
    <message>
        <source>For equal capacitors, without skew.</source>
        <translation>Für gleiche Kondensatoren, ohne Zeitversatz.</translation>
    </message>
    <message>
        <source>Recovery loss per cycle, with skew</source>
        <translation>Rückspeiseverlust je Periode, mit Zeitversatz</translation>
    </message>
    <message>
        <source>With the full skew at both edges of every cycle.</source>
        <translation>Mit dem vollen Zeitversatz an beiden Flanken jeder Periode.</translation>
    </message>
    <message>
        <source>Recovery switch: like those of the stack, with an isolated driver</source>
        <translation>Rückspeiseschalter: wie die des Stapels, mit isoliertem Treiber</translation>
    </message>
    <message>
        <source>The load current is constant during switching, and each capacitor starts the turn-off empty. No credit is taken for the devices&apos; own capacitance.</source>
        <translation>Der Laststrom ist beim Schalten konstant, und jeder Kondensator beginnt das Ausschalten leer. Die eigene Kapazität der Schalter wird nicht angerechnet.</translation>
    </message>
    <message>
        <source>Operating range</source>
        <translation>Betriebsbereich</translation>
    </message>
    <message>
        <source>Cooling</source>
        <translation>Kühlung</translation>
    </message>
    <message>
        <source>At each gate</source>
        <translation>An jedem Gate</translation>
    </message>
    <message>
        <source>Least dead time</source>
        <translation>Kleinste Totzeit</translation>
    </message>
    <message>
        <source>Until the load current has moved the voltage across. A stack that turns on sooner, or without load current, does so through its devices, with up to gfs·(Vs − Vth).</source>
        <translation>Bis der Laststrom die Spannung umgeladen hat. Ein Stapel, der früher oder ohne Laststrom einschaltet, tut das über seine Schalter, mit bis zu gfs·(Vs − Vth).</translation>
    </message>
    <message>
        <source>Highest device current</source>
        <translation>Höchster Schalterstrom</translation>
    </message>
    <message>
        <source>Simulated gate voltage</source>
        <translation>Simulierte Gate-Spannung</translation>
    </message>
    <message>
        <source>Fit a suppressor at each gate, or lower the driver&apos;s levels.</source>
        <translation>An jedem Gate eine Suppressordiode vorsehen oder die Pegel des Treibers senken.</translation>
    </message>
    <message>
        <source>Simulated voltage in the on state</source>
        <translation>Simulierte Spannung im leitenden Zustand</translation>
    </message>
    <message>
        <source>The stack does not turn on within its pulse, so this run proves nothing.</source>
        <translation>Der Stapel schaltet innerhalb seines Pulses nicht ein, daher belegt dieser Lauf nichts.</translation>
    </message>
    <message>
        <source>A range has two values, the lowest and the highest. Separate them with a semicolon.</source>
        <translation>Ein Bereich hat zwei Werte, den niedrigsten und den höchsten. Mit einem Semikolon trennen.</translation>
    </message>
    <message>
        <source>The stack has a duty cycle, so give the range of that.</source>
        <translation>Der Stapel hat einen Tastgrad, daher dessen Bereich angeben.</translation>
    </message>
    <message>
        <source>The stack has a pulse width, so give the range of that.</source>
        <translation>Der Stapel hat eine Pulsdauer, daher deren Bereich angeben.</translation>
    </message>
    <message>
        <source>This is a duty cycle of {0}, but {1} is given. Leave one of the two empty.</source>
        <translation>Das ist ein Tastgrad von {0}, angegeben ist aber {1}. Eines von beiden leer lassen.</translation>
    </message>
    <message>
        <source>The pulse must be shorter than the shortest period, {0}.</source>
        <translation>Der Puls muss kürzer sein als die kürzeste Periode, {0}.</translation>
    </message>
    <message>
        <source>{0}, {1}, {2}, duty cycle {3}</source>
        <translation>{0}, {1}, {2}, Tastgrad {3}</translation>
    </message>
    <message>
        <source>R11 in a leg</source>
        <translation>R11 im Brückenzweig</translation>
    </message>
    <message>
        <source>{0} of {1} cannot exceed {2} of {3}.</source>
        <translation>{0} von {1} kann nicht größer sein als {2} von {3}.</translation>
    </message>
    <message>
        <source>The thermal chain adds up to {0}, but the thermal resistance is {1}. The larger counts.</source>
        <translation>Die thermische Kette ergibt {0}, der Wärmewiderstand ist aber {1}. Der größere Wert zählt.</translation>
    </message>
    <message>
        <source>The stock list cannot make {0} = {1} for {2} and {3} from components that are fit for it. Standard parts are shown in its place; add them to the list.</source>
        <translation>Die Lagerliste kann {0} = {1} für {2} und {3} nicht aus geeigneten Bauteilen bilden. Stattdessen werden Normteile gezeigt; nehmen Sie diese in die Liste auf.</translation>
    </message>
    <message>
        <source>The stock list lacks a rating for {0}. The bill of materials gives the one that it needs; confirm it.</source>
        <translation>In der Lagerliste fehlt ein Grenzwert für {0}. Die Stückliste nennt den nötigen; prüfen Sie ihn.</translation>
    </message>
    <message>
        <source>The stock list has nothing larger for {0} and {1}.</source>
        <translation>Die Lagerliste hat nichts Größeres für {0} und {1}.</translation>
    </message>
    <message>
        <source>No larger component in the catalogue takes {0}, {1} and {2}. A part of a special make, or a lower stress, would mend that.</source>
        <translation>Kein größeres Bauteil im Katalog verträgt {0}, {1} und {2}. Eine Sonderanfertigung oder eine geringere Belastung hilft.</translation>
    </message>
    <message>
        <source>It needs {0} in all, and “{1}” allows {2} each. Allow a larger class, or lower the stress.</source>
        <translation>Insgesamt sind {0} nötig, und „{1}“ erlaubt je {2}. Lassen Sie eine größere Klasse zu oder senken Sie die Belastung.</translation>
    </message>
    <message>
        <source>Effort to build</source>
        <translation>Bauaufwand</translation>
    </message>
    <message>
        <source>{0} = {1} is hard to wind. The pulse current of the devices allows no less than {2}; fewer or larger devices would allow less.</source>
        <translation>{0} = {1} ist schwer zu wickeln. Der Pulsstrom der Schalter erlaubt nicht weniger als {2}; weniger oder größere Schalter erlauben weniger.</translation>
    </message>
    <message>
        <source>supply, as too few are on hand</source>
        <translation>Beschaffung, da zu wenige vorrätig sind</translation>
    </message>
    <message>
        <source>Quantity on hand</source>
        <translation>Vorrat</translation>
    </message>
    <message>
        <source>Of a component of {0}, {1} are needed and {2} are on hand. Order more.</source>
        <translation>Von einem Bauteil für {0} werden {1} gebraucht, vorrätig sind {2}. Bestellen Sie nach.</translation>
    </message>
    <message>
        <source>Components read: {0}. Rows that could not be read: {1}. Rows of other things: {2}.</source>
        <translation>Gelesene Bauteile: {0}. Unlesbare Zeilen: {1}. Zeilen mit anderem: {2}.</translation>
    </message>
    <message>
        <source>A kind that the list lacks is not restricted.</source>
        <translation>Eine Art, die in der Liste fehlt, wird nicht eingeschränkt.</translation>
    </message>
    <message>
        <source>It has no resistor and no capacitor, so it restricts nothing.</source>
        <translation>Sie enthält weder Widerstände noch Kondensatoren und schränkt daher nichts ein.</translation>
    </message>
    <message>
        <source>Temperature of the antiparallel diode</source>
        <translation>Temperatur der antiparallelen Diode</translation>
    </message>
    <message>
        <source>The diode loses {0} when its stack freewheels. Cool it better, or use a larger device.</source>
        <translation>Die Diode verliert im Freilauf {0}. Kühlen Sie besser oder nehmen Sie einen größeren Schalter.</translation>
    </message>
    <message>
        <source>Figures of the device</source>
        <translation>Kennwerte des Schalters</translation>
    </message>
    <message>
        <source>Look them up in the datasheet.</source>
        <translation>Schlagen Sie sie im Datenblatt nach.</translation>
    </message>
    <message>
        <source>Figures of another device</source>
        <translation>Kennwerte eines anderen Schalters</translation>
    </message>
    <message>
        <source>But that limit is still the one of {0}.</source>
        <translation>Diese Grenze stammt aber noch von {0}.</translation>
    </message>
    <message>
        <source>Where the curves were read.</source>
        <translation>Dort wurden die Kurven abgelesen.</translation>
    </message>
    <message>
        <source>Derived from the {0} curve at {1}, {2} and {3}.</source>
        <translation>Abgeleitet aus der Kurve {0} bei {1}, {2} und {3}.</translation>
    </message>
    <message>
        <source>The gate resistor was {0}.</source>
        <translation>Der Gatewiderstand war {0}.</translation>
    </message>
    <message>
        <source>Where the energy curves were read.</source>
        <translation>Dort wurden die Energiekurven abgelesen.</translation>
    </message>
    <message>
        <source>The switching energies are for {0}; the file has none for a hot device.</source>
        <translation>Die Schaltenergien gelten für {0}; für einen heißen Schalter hat die Datei keine.</translation>
    </message>
    <message>
        <source>The gate-charge curve cannot be right, and was left out.</source>
        <translation>Die Gateladungskurve kann nicht stimmen und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>Derived from the gate-charge curve, from {0} to {1}.</source>
        <translation>Abgeleitet aus der Gateladungskurve, von {0} bis {1}.</translation>
    </message>
    <message>
        <source>The thermal chain cannot be right, and was left out.</source>
        <translation>Die thermische Kette kann nicht stimmen und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>Derived from the diode&apos;s curve at {0} and {1}, where it is highest.</source>
        <translation>Abgeleitet aus der Diodenkennlinie bei {0} und {1}, wo der Wert am höchsten ist.</translation>
    </message>
    <message>
        <source>The device is of type “{0}”. Only IGBTs and MOSFETs can be imported.</source>
        <translation>Der Schalter ist vom Typ „{0}“. Nur IGBTs und MOSFETs lassen sich importieren.</translation>
    </message>
    <message>
        <source>The point could mean {0} or {1}. Write one of these.</source>
        <translation>Der Punkt kann {0} oder {1} bedeuten. Schreiben Sie eines davon.</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Nicht gelesen</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>Widerstand</translation>
    </message>
    <message>
        <source>Capacitance</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>Breakdown voltage</source>
        <translation>Durchbruchspannung</translation>
    </message>
    <message>
        <source>Unit of the value</source>
        <translation>Einheit des Werts</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Dielectric or technology</source>
        <translation>Dielektrikum oder Bauart</translation>
    </message>
    <message>
        <source>Package</source>
        <translation>Gehäuse</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>DC voltage rating</source>
        <translation>DC-Nennspannung</translation>
    </message>
    <message>
        <source>AC voltage rating</source>
        <translation>AC-Nennspannung</translation>
    </message>
    <message>
        <source>Power rating</source>
        <translation>Nennleistung</translation>
    </message>
    <message>
        <source>Peak pulse power</source>
        <translation>Impulsleistung</translation>
    </message>
    <message>
        <source>Average current</source>
        <translation>Mittlerer Strom</translation>
    </message>
    <message>
        <source>RMS current</source>
        <translation>Effektivstrom</translation>
    </message>
    <message>
        <source>Repetitive peak current</source>
        <translation>Periodischer Spitzenstrom</translation>
    </message>
    <message>
        <source>dV/dt</source>
        <translation>dU/dt</translation>
    </message>
    <message>
        <source>Recovery time</source>
        <translation>Sperrverzugszeit</translation>
    </message>
    <message>
        <source>Pulse energy</source>
        <translation>Pulsenergie</translation>
    </message>
    <message>
        <source>Manufacturer</source>
        <translation>Hersteller</translation>
    </message>
    <message>
        <source>Part number</source>
        <translation>Teilenummer</translation>
    </message>
    <message>
        <source>Order number</source>
        <translation>Bestellnummer</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>Pieces that the price is for</source>
        <translation>Stückzahl, für die der Preis gilt</translation>
    </message>
    <message>
        <source>“{0}” is no column title followed by = and one of: {1}.</source>
        <translation>„{0}“ ist kein Spaltentitel, gefolgt von = und einem von: {1}.</translation>
    </message>
    <message>
        <source>It is no resistor, capacitor, diode or suppressor.</source>
        <translation>Es ist kein Widerstand, kein Kondensator, keine Diode und keine Suppressordiode.</translation>
    </message>
    <message>
        <source>It gives {0}, but another column gives {1}.</source>
        <translation>Hier steht {0}, in einer anderen Spalte aber {1}.</translation>
    </message>
    <message>
        <source>It gives no breakdown voltage.</source>
        <translation>Die Durchbruchspannung fehlt.</translation>
    </message>
    <message>
        <source>It gives no value.</source>
        <translation>Der Wert fehlt.</translation>
    </message>
    <message>
        <source>It is a jumper of 0 Ω.</source>
        <translation>Es ist eine Brücke von 0 Ω.</translation>
    </message>
    <message>
        <source>It gives no reverse voltage.</source>
        <translation>Die Sperrspannung fehlt.</translation>
    </message>
    <message>
        <source>Its tolerance of {0} is too wide to balance with.</source>
        <translation>Die Toleranz von {0} ist zum Symmetrieren zu groß.</translation>
    </message>
    <message>
        <source>The workbook is damaged. Open it in a spreadsheet program and save it again, as xlsx or CSV.</source>
        <translation>Die Arbeitsmappe ist beschädigt. Öffnen Sie sie in einer Tabellenkalkulation und speichern Sie sie neu, als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>The workbook has more than {0} cells, or more than {1} MiB of text.</source>
        <translation>Die Arbeitsmappe hat mehr als {0} Zellen oder mehr als {1} MiB Text.</translation>
    </message>
    <message>
        <source>This is an Office file with a password, older than Excel 97, or no workbook. Save it as xlsx or CSV.</source>
        <translation>Dies ist eine Office-Datei mit Kennwort, älter als Excel 97 oder keine Arbeitsmappe. Speichern Sie sie als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>The workbook has a password. Save it without one, as xlsx or CSV.</source>
        <translation>Die Arbeitsmappe hat ein Kennwort. Speichern Sie sie ohne, als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>Unpacked, the workbook is larger than the limit of {0} MiB.</source>
        <translation>Entpackt ist die Arbeitsmappe größer als die Grenze von {0} MiB.</translation>
    </message>
    <message>
        <source>This is an OpenDocument spreadsheet (ods), which is not read. Save it as xlsx or CSV.</source>
        <translation>Dies ist eine OpenDocument-Tabelle (ods), die nicht gelesen wird. Speichern Sie sie als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>This is a binary Excel workbook (xlsb), which is not read. Save it as xlsx or CSV.</source>
        <translation>Dies ist eine binäre Excel-Arbeitsmappe (xlsb), die nicht gelesen wird. Speichern Sie sie als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>This is a zip archive, but no xlsx workbook.</source>
        <translation>Dies ist ein Zip-Archiv, aber keine xlsx-Arbeitsmappe.</translation>
    </message>
    <message>
        <source>The list has more than {0} cells.</source>
        <translation>Die Liste hat mehr als {0} Zellen.</translation>
    </message>
    <message>
        <source>This is HTML or XML, whatever its name. Open it in a spreadsheet program and save it as xlsx or CSV.</source>
        <translation>Dies ist HTML oder XML, gleich wie die Datei heißt. Öffnen Sie sie in einer Tabellenkalkulation und speichern Sie sie als xlsx oder CSV.</translation>
    </message>
    <message>
        <source>The list has more than {0} rows.</source>
        <translation>Die Liste hat mehr als {0} Zeilen.</translation>
    </message>
    <message>
        <source>No header was found, so all rows from here on are left out.</source>
        <translation>Es wurde keine Kopfzeile gefunden; alle Zeilen ab hier werden ausgelassen.</translation>
    </message>
    <message>
        <source>No header row with a Value, Resistance, Capacitance or Description column was found. Add one, or say under components.stock_columns which column holds what.</source>
        <translation>Es wurde keine Kopfzeile mit einer Spalte Wert, Widerstand, Kapazität oder Beschreibung gefunden. Ergänzen Sie eine, oder geben Sie unter components.stock_columns an, was in welcher Spalte steht.</translation>
    </message>
    <message>
        <source>Leakage current</source>
        <translation>Sperrstrom</translation>
    </message>
    <message>
        <source>Datasheet, static characteristics: the maximum ICES at the highest junction temperature. If it is given only for 25 °C, say so below.</source>
        <translation>Datenblatt, statische Kennwerte: der höchste ICES bei der höchsten Sperrschichttemperatur. Ist er nur für 25 °C angegeben, vermerken Sie das unten.</translation>
    </message>
    <message>
        <source>Leakage given at</source>
        <translation>Sperrstrom gilt bei</translation>
    </message>
    <message>
        <source>Datasheet: the junction temperature that is stated with the leakage current. Below 125 °C, the leakage is scaled up.</source>
        <translation>Datenblatt: die Sperrschichttemperatur, die beim Sperrstrom steht. Unter 125 °C wird der Sperrstrom hochgerechnet.</translation>
    </message>
    <message>
        <source>hot</source>
        <translation>heiß</translation>
    </message>
    <message>
        <source>Leakage when hot</source>
        <translation>Sperrstrom heiß</translation>
    </message>
    <message>
        <source>As a share of the leakage given, where that is for a cool junction. The typical value is ten times as much for each 100 K up to 125 °C.</source>
        <translation>Als Anteil des angegebenen Sperrstroms, wenn dieser für eine kühle Sperrschicht gilt. Typisch ist das Zehnfache je 100 K bis 125 °C.</translation>
    </message>
    <message>
        <source>as given</source>
        <translation>wie angegeben</translation>
    </message>
    <message>
        <source>Test gate resistor</source>
        <translation>Prüf-Gatewiderstand</translation>
    </message>
    <message>
        <source>Datasheet: the external gate resistor that is stated with Eon. With a larger one, Eon is scaled up.</source>
        <translation>Datenblatt: der äußere Gatewiderstand, der bei Eon steht. Mit einem größeren wird Eon hochgerechnet.</translation>
    </message>
    <message>
        <source>like yours</source>
        <translation>wie Ihrer</translation>
    </message>
    <message>
        <source>Recovery energy</source>
        <translation>Ausräumenergie</translation>
    </message>
    <message>
        <source>Datasheet of the antiparallel or body diode: Erec, hot, at the test voltage and current. It counts in an inverter leg.</source>
        <translation>Datenblatt der antiparallelen Diode oder Bodydiode: Erec, heiß, bei Prüfspannung und Prüfstrom. Sie zählt in einem Brückenzweig.</translation>
    </message>
    <message>
        <source>from Qrr</source>
        <translation>aus Qrr</translation>
    </message>
    <message>
        <source>Diode drop</source>
        <translation>Flussspannung</translation>
    </message>
    <message>
        <source>Datasheet of the antiparallel diode: VF at the rated current. It counts in an inverter leg.</source>
        <translation>Datenblatt der antiparallelen Diode: VF bei Nennstrom. Sie zählt in einem Brückenzweig.</translation>
    </message>
    <message>
        <source>Diode, junction to case</source>
        <translation>Diode, Chip zu Gehäuse</translation>
    </message>
    <message>
        <source>Datasheet of the antiparallel diode: Rth(j-c). It counts in an inverter leg.</source>
        <translation>Datenblatt der antiparallelen Diode: Rth(j-c). Er zählt in einem Brückenzweig.</translation>
    </message>
    <message>
        <source>Figures entered for</source>
        <translation>Kennwerte gelten für</translation>
    </message>
    <message>
        <source>The device that the figures belong to. While the design names another, those that were not retyped are flagged.</source>
        <translation>Der Schalter, zu dem die Kennwerte gehören. Nennt der Entwurf einen anderen, werden die nicht neu eingegebenen markiert.</translation>
    </message>
    <message>
        <source>Figures retyped since</source>
        <translation>Seither neu eingegeben</translation>
    </message>
    <message>
        <source>The inputs that were entered anew after the device was changed.</source>
        <translation>Die Eingaben, die nach dem Wechsel des Schalters neu gemacht wurden.</translation>
    </message>
    <message>
        <source>A parts list to choose from, as CSV, xlsx or xls, relative to the design file.</source>
        <translation>Eine Teileliste zur Auswahl, als CSV, xlsx oder xls, relativ zur Entwurfsdatei.</translation>
    </message>
    <message>
        <source>Its columns</source>
        <translation>Ihre Spalten</translation>
    </message>
    <message>
        <source>Where a column is to be read otherwise than by its title, as in “U max = voltage; Notes = ignore”.</source>
        <translation>Wo eine Spalte anders als nach ihrem Titel zu lesen ist, etwa „U max = voltage; Notiz = ignore“.</translation>
    </message>
    <message>
        <source>by their titles</source>
        <translation>nach ihren Titeln</translation>
    </message>
    <message>
        <source>Air or coolant</source>
        <translation>Luft oder Kühlmittel</translation>
    </message>
    <message>
        <source>The highest temperature of what cools the resistors. It sets the heat sinks that they need.</source>
        <translation>Die höchste Temperatur dessen, was die Widerstände kühlt. Sie bestimmt die nötigen Kühlkörper.</translation>
    </message>
    <message>
        <source>polypropylene film</source>
        <translation>Polypropylenfolie</translation>
    </message>
    <message>
        <source>PPS film, class 1 ceramic or mica</source>
        <translation>PPS-Folie, Keramik der Klasse 1 oder Glimmer</translation>
    </message>
    <message>
        <source>film of unknown kind</source>
        <translation>Folie unbekannter Art</translation>
    </message>
    <message>
        <source>polyester or acrylic film</source>
        <translation>Polyester- oder Acrylfolie</translation>
    </message>
    <message>
        <source>ceramic, not known to be of class 1</source>
        <translation>Keramik, nicht als Klasse 1 bekannt</translation>
    </message>
    <message>
        <source>electrolytic</source>
        <translation>Elektrolyt</translation>
    </message>
    <message>
        <source>non-inductive</source>
        <translation>induktionsarm</translation>
    </message>
    <message>
        <source>wirewound</source>
        <translation>drahtgewickelt</translation>
    </message>
    <message>
        <source>fast recovery</source>
        <translation>schnell</translation>
    </message>
    <message>
        <source>Schottky</source>
        <translation>Schottky</translation>
    </message>
    <message>
        <source>standard recovery</source>
        <translation>langsam</translation>
    </message>
    <message>
        <source>zener</source>
        <translation>Zener</translation>
    </message>
    <message>
        <source>transient suppressor</source>
        <translation>Suppressor</translation>
    </message>
    <message>
        <source>voltage</source>
        <translation>Spannung</translation>
    </message>
    <message>
        <source>power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>average current</source>
        <translation>mittlerer Strom</translation>
    </message>
    <message>
        <source>peak current</source>
        <translation>Spitzenstrom</translation>
    </message>
    <message>
        <source>recovery time</source>
        <translation>Sperrverzugszeit</translation>
    </message>
    <message>
        <source>pulse energy</source>
        <translation>Pulsenergie</translation>
    </message>
    <message>
        <source>Power resistor, pulse rated</source>
        <translation>Leistungswiderstand, impulsfest</translation>
    </message>
    <message>
        <source>dielectric</source>
        <translation>Dielektrikum</translation>
    </message>
    <message>
        <source>technology</source>
        <translation>Bauart</translation>
    </message>
    <message>
        <source>heat sink</source>
        <translation>Kühlkörper</translation>
    </message>
    <message>
        <source>dynamic resistance</source>
        <translation>differentieller Widerstand</translation>
    </message>
    <message>
        <source>whether the maker lists this value</source>
        <translation>ob der Hersteller diesen Wert führt</translation>
    </message>
    <message>
        <source>Sharing resistor, across each step of the string {0}, for diodes that leak up to {1} when hot</source>
        <translation>Symmetrierwiderstand, an jeder Stufe der Kette {0}, für Dioden mit heiß bis zu {1} Sperrstrom</translation>
    </message>
    <message>
        <source>Sharing resistor, across each {1} of {0}</source>
        <translation>Symmetrierwiderstand, an jedem {1} von {0}</translation>
    </message>
    <message>
        <source>Sharing resistor, across each step of {0}, whose parallel strings are joined at every step</source>
        <translation>Symmetrierwiderstand, an jeder Stufe von {0}, dessen parallele Ketten an jeder Stufe verbunden sind</translation>
    </message>
    <message>
        <source>The library has no device of this name. Run devices without a name for the list.</source>
        <translation>Die Bibliothek hat keinen Schalter dieses Namens. devices ohne Namen gibt die Liste aus.</translation>
    </message>
    <message>
        <source>The library does not have it.</source>
        <translation>Die Bibliothek hat diesen Wert nicht.</translation>
    </message>
    <message>
        <source>Some figures are still those of another device. Retype, clear or keep them first.</source>
        <translation>Einige Kennwerte stammen noch von einem anderen Schalter. Geben Sie sie erst neu ein, löschen oder bestätigen Sie sie.</translation>
    </message>
    <message>
        <source>The sum of the parts further down: on the worst device, at the worst edge, with every tolerance, spread and parasitic against it, anywhere in the operating range.</source>
        <translation>Die Summe der Anteile weiter unten: am ungünstigsten Schalter, bei der ungünstigsten Flanke, mit jeder Toleranz, Streuung und parasitären Größe gegen ihn, im ganzen Betriebsbereich.</translation>
    </message>
    <message>
        <source>In double quotes a backslash starts an escape. Put a Windows path in single quotes, or write it with forward slashes.</source>
        <translation>In doppelten Anführungszeichen leitet ein Backslash eine Escape-Folge ein. Setzen Sie einen Windows-Pfad in einfache Anführungszeichen oder schreiben Sie ihn mit Schrägstrichen.</translation>
    </message>
    <message>
        <source>{0} was changed meanwhile, and has been left as it is.</source>
        <translation>{0} wurde inzwischen geändert und bleibt, wie es ist.</translation>
    </message>
    <message>
        <source>This file holds a design, which the output would destroy. Choose another name.</source>
        <translation>Diese Datei enthält einen Entwurf, den die Ausgabe zerstören würde. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Up to the breakdown of the clamp</source>
        <translation>Bis zum Durchbruch der Klemmung</translation>
    </message>
    <message>
        <source>While the clamp charges the gate</source>
        <translation>Während die Klemmung das Gate lädt</translation>
    </message>
    <message>
        <source>Smallest Lm</source>
        <translation>Kleinstes Lm</translation>
    </message>
    <message>
        <source>While the skew lasts, the gates stay within 1 % of the swing.</source>
        <translation>Solange der Versatz dauert, weichen die Gates um höchstens 1 % des Hubs voneinander ab.</translation>
    </message>
    <message>
        <source>Skew that the cores leave</source>
        <translation>Versatz, den die Kerne übrig lassen</translation>
    </message>
    <message>
        <source>The charge that Lm and Rk pass along the chain of cores during an edge, over the gate current.</source>
        <translation>Die Ladung, die Lm und Rk während einer Flanke entlang der Kette der Kerne durchlassen, geteilt durch den Gatestrom.</translation>
    </message>
    <message>
        <source>Largest leakage of a winding</source>
        <translation>Größte Streuinduktivität einer Wicklung</translation>
    </message>
    <message>
        <source>Rgg²·Cge/4, so that the gate does not ring.</source>
        <translation>Rgg²·Cge/4, damit das Gate nicht schwingt.</translation>
    </message>
    <message>
        <source>Volt-seconds of a core</source>
        <translation>Spannungszeitfläche eines Kerns</translation>
    </message>
    <message>
        <source>The swing of the driver, for the skew and an edge of the gates.</source>
        <translation>Der Hub des Treibers, für den Versatz und eine Flanke der Gates.</translation>
    </message>
    <message>
        <source>gates that stay together</source>
        <translation>Gleichlauf der Gates</translation>
    </message>
    <message>
        <source>Lm window</source>
        <translation>Bereich von Lm</translation>
    </message>
    <message>
        <source>Leakage of the cores</source>
        <translation>Streuinduktivität der Kerne</translation>
    </message>
    <message>
        <source>The gates would ring. Wind more tightly, or use a larger gate resistor.</source>
        <translation>Die Gates würden schwingen. Enger wickeln oder einen größeren Gatewiderstand verwenden.</translation>
    </message>
    <message>
        <source>So little leakage is hard to wind. Use a smaller Lm or a larger gate resistor.</source>
        <translation>So wenig Streuinduktivität ist schwer zu wickeln. Ein kleineres Lm oder einen größeren Gatewiderstand verwenden.</translation>
    </message>
    <message>
        <source>Gate core, 1:1, of {0} for each winding; {1} without saturating, which at 0.1 T is {2} mm² in turns times core area; leakage at most {3} for each winding; at most {4} between the windings; isolation for {5} in operation</source>
        <translation>Gatekern, 1:1, mit {0} je Wicklung; {1} ohne Sättigung, bei 0,1 T also {2} mm² aus Windungen mal Kernfläche; Streuinduktivität höchstens {3} je Wicklung; höchstens {4} zwischen den Wicklungen; Isolation für {5} im Betrieb</translation>
    </message>
    <message>
        <source>Skew and Lm</source>
        <translation>Versatz und Lm</translation>
    </message>
    <message>
        <source>Least: gates that stay together</source>
        <translation>Mindestens: Gleichlauf der Gates</translation>
    </message>
    <message>
        <source>lead above</source>
        <translation>Leitung darüber</translation>
    </message>
    <message>
        <source>core below</source>
        <translation>Kern darunter</translation>
    </message>
    <message>
        <source>Gate balancing cores</source>
        <translation>Gate-Ausgleichskerne</translation>
    </message>
    <message>
        <source>Cores couple neighbouring gate leads and remove the drivers&apos; skew; a small RC takes the rest.</source>
        <translation>Kerne koppeln benachbarte Gateleitungen und beseitigen den Versatz der Treiber; ein kleines RC-Glied übernimmt den Rest.</translation>
    </message>
    <message>
        <source>Mandir describes this network without equations. Ours are derived, and checked by simulation alone.</source>
        <translation>Mandir beschreibt dieses Netzwerk ohne Gleichungen. Unsere sind hergeleitet und nur durch Simulation geprüft.</translation>
    </message>
    <message>
        <source>The edges are solved step by step for the worst device and the others as one, and a fifth is added to each rise.</source>
        <translation>Die Flanken werden schrittweise berechnet, für den ungünstigsten Schalter und die übrigen als einen; jeder Anstieg wird um ein Fünftel erhöht.</translation>
    </message>
    <message>
        <source>The cores do not saturate, and the capacitance between their windings is left out. The bill of materials limits both.</source>
        <translation>Die Kerne sättigen nicht, und die Kapazität zwischen ihren Wicklungen bleibt unberücksichtigt. Die Stückliste begrenzt beides.</translation>
    </message>
    <message>
        <source>Gate cores</source>
        <translation>Gatekerne</translation>
    </message>
    <message>
        <source>Of one winding of a core. The larger it is, the less the gate currents differ.</source>
        <translation>Einer Wicklung eines Kerns. Je größer sie ist, desto weniger unterscheiden sich die Gateströme.</translation>
    </message>
    <message>
        <source>Damping resistor</source>
        <translation>Dämpfungswiderstand</translation>
    </message>
    <message>
        <source>Across one winding of each core. It damps the ringing of Lm with the gates.</source>
        <translation>Parallel zu einer Wicklung jedes Kerns. Er dämpft die Schwingung von Lm mit den Gates.</translation>
    </message>
    <message>
        <source>Takes the mismatch that the cores leave: stored charge, threshold and capacitance to ground.</source>
        <translation>Übernimmt die Unterschiede, die die Kerne übrig lassen: Speicherladung, Schwellspannung und Erdkapazität.</translation>
    </message>
    <message>
        <source>Snubber resistor</source>
        <translation>Snubberwiderstand</translation>
    </message>
    <message>
        <source>Limits the discharge of Cs and damps the stray inductance. A late device gains its drop.</source>
        <translation>Begrenzt die Entladung von Cs und dämpft die Streuinduktivität. Ein später Schalter erhält seinen Spannungsabfall zusätzlich.</translation>
    </message>
    <message>
        <source>Leakage of a winding</source>
        <translation>Streuinduktivität einer Wicklung</translation>
    </message>
    <message>
        <source>Half of what you measure at one winding with the other shorted.</source>
        <translation>Die Hälfte dessen, was Sie an einer Wicklung messen, wenn die andere kurzgeschlossen ist.</translation>
    </message>
    <message>
        <source>the most allowed</source>
        <translation>die größte erlaubte</translation>
    </message>
    <message>
        <source>Late turn-on, by the closed form</source>
        <translation>Spätes Einschalten, nach der geschlossenen Form</translation>
    </message>
    <message>
        <source>For skew alone. It is far too high where the skew is shorter than the edge, so the worst voltage comes from stepping the edge.</source>
        <translation>Nur für den Versatz. Der Wert ist viel zu hoch, wo der Versatz kürzer ist als die Flanke; die höchste Spannung stammt daher aus der schrittweisen Rechnung.</translation>
    </message>
    <message>
        <source>Stray overshoot, damped</source>
        <translation>Überschwingen durch Streuinduktivität, gedämpft</translation>
    </message>
    <message>
        <source>The peak of the series circuit of Rs, Cs and each device&apos;s share of the inductance.</source>
        <translation>Die Spitze des Reihenkreises aus Rs, Cs und dem Anteil jedes Schalters an der Induktivität.</translation>
    </message>
    <message>
        <source>(Rs/2)·√(Cs/L), with L = Ls/n + Lloop.</source>
        <translation>(Rs/2)·√(Cs/L), mit L = Ls/n + Lloop.</translation>
    </message>
    <message>
        <source>Smallest Rs, by the discharge</source>
        <translation>Kleinstes Rs, nach der Entladung</translation>
    </message>
    <message>
        <source>Largest Rs, by the on-time</source>
        <translation>Größtes Rs, nach der Einschaltdauer</translation>
    </message>
    <message>
        <source>Power in Rs, upper bound</source>
        <translation>Leistung in Rs, obere Grenze</translation>
    </message>
    <message>
        <source>Power in Rs</source>
        <translation>Leistung in Rs</translation>
    </message>
    <message>
        <source>With the part of the discharge that the device itself takes.</source>
        <translation>Mit dem Teil der Entladung, den der Schalter selbst aufnimmt.</translation>
    </message>
    <message>
        <source>Use a smaller Cs, or a network that burns less.</source>
        <translation>Ein kleineres Cs oder ein verlustärmeres Netzwerk verwenden.</translation>
    </message>
    <message>
        <source>Rs window</source>
        <translation>Bereich von Rs</translation>
    </message>
    <message>
        <source>Use a larger Cs or a smaller Rs, or reduce the skew.</source>
        <translation>Ein größeres Cs oder ein kleineres Rs verwenden oder den Versatz verringern.</translation>
    </message>
    <message>
        <source>Rs and Cs</source>
        <translation>Rs und Cs</translation>
    </message>
    <message>
        <source>Least: pulse current, or damping</source>
        <translation>Mindestens: Pulsstrom oder Dämpfung</translation>
    </message>
    <message>
        <source>Most: late turn-on, or on-time</source>
        <translation>Höchstens: spätes Einschalten oder Einschaltdauer</translation>
    </message>
    <message>
        <source>Most: loss budget</source>
        <translation>Höchstens: Verlustbudget</translation>
    </message>
    <message>
        <source>RC snubber</source>
        <translation>RC-Snubber</translation>
    </message>
    <message>
        <source>A resistor and a capacitor in series across each device: the fewest parts, and no diode.</source>
        <translation>Widerstand und Kondensator in Reihe parallel zu jedem Schalter: die wenigsten Bauteile und keine Diode.</translation>
    </message>
    <message>
        <source>damping of the stray inductance</source>
        <translation>Dämpfung der Streuinduktivität</translation>
    </message>
    <message>
        <source>late turn-on within the rating</source>
        <translation>spätes Einschalten innerhalb der Nennspannung</translation>
    </message>
    <message>
        <source>Lowest breakdown, cold</source>
        <translation>Niedrigster Durchbruch, kalt</translation>
    </message>
    <message>
        <source>Highest breakdown, hot</source>
        <translation>Höchster Durchbruch, heiß</translation>
    </message>
    <message>
        <source>Of the whole string.</source>
        <translation>Der ganzen Kette.</translation>
    </message>
    <message>
        <source>Clamping voltage with the gate charged</source>
        <translation>Klemmspannung bei geladenem Gate</translation>
    </message>
    <message>
        <source>Only a floor: the voltage overshoots while the string charges the gate.</source>
        <translation>Nur eine Untergrenze: Die Spannung schwingt über, während die Kette das Gate lädt.</translation>
    </message>
    <message>
        <source>Clamping energy of the worst device</source>
        <translation>Klemmenergie des ungünstigsten Schalters</translation>
    </message>
    <message>
        <source>The worst voltage times the charge by which the device differs from the others. It counts in the junction temperature.</source>
        <translation>Die höchste Spannung mal der Ladung, um die der Schalter von den übrigen abweicht. Sie geht in die Sperrschichttemperatur ein.</translation>
    </message>
    <message>
        <source>Use a larger Rb and a higher Dz, or leave out Cz.</source>
        <translation>Ein größeres Rb und ein höheres Dz verwenden oder Cz weglassen.</translation>
    </message>
    <message>
        <source>standing off the static voltage when cold</source>
        <translation>Sperren der statischen Spannung bei Kälte</translation>
    </message>
    <message>
        <source>clamping below the rating when hot</source>
        <translation>Klemmen unterhalb der Nennspannung bei Hitze</translation>
    </message>
    <message>
        <source>More devices, a smaller Rb or a larger gate resistor would open the window.</source>
        <translation>Mehr Schalter, ein kleineres Rb oder ein größerer Gatewiderstand würden den Bereich öffnen.</translation>
    </message>
    <message>
        <source>Pulse film capacitor (polypropylene), across the {0} of the string Dz that lie next to Db</source>
        <translation>Impulsfolienkondensator (Polypropylen), parallel zu den {0} der Kette Dz, die neben Db liegen</translation>
    </message>
    <message>
        <source>Bleeder across Cz</source>
        <translation>Entladewiderstand parallel zu Cz</translation>
    </message>
    <message>
        <source>Transient suppressor, unidirectional</source>
        <translation>Suppressordiode, unidirektional</translation>
    </message>
    <message>
        <source>Use a lower Dz with a smaller Rb, a smaller Rz, or Cz. A clamp limits the voltage, but cannot keep it near the equal share.</source>
        <translation>Ein niedrigeres Dz mit kleinerem Rb, ein kleineres Rz oder Cz verwenden. Eine Klemmung begrenzt die Spannung, kann sie aber nicht nahe am Sollanteil halten.</translation>
    </message>
    <message>
        <source>Window of Dz</source>
        <translation>Bereich von Dz</translation>
    </message>
    <message>
        <source>Least: static voltage, cold</source>
        <translation>Mindestens: statische Spannung, kalt</translation>
    </message>
    <message>
        <source>Most: rating, hot</source>
        <translation>Höchstens: Nennspannung, heiß</translation>
    </message>
    <message>
        <source>Overvoltage and Rz</source>
        <translation>Überspannung und Rz</translation>
    </message>
    <message>
        <source>Zener clamp</source>
        <translation>Zenerklemmung</translation>
    </message>
    <message>
        <source>Suppressor diodes from collector to gate turn a device partly on above a set voltage.</source>
        <translation>Suppressordioden vom Kollektor zum Gate steuern einen Schalter oberhalb einer festen Spannung teilweise auf.</translation>
    </message>
    <message>
        <source>The driver holds the gate through its resistor while the string conducts. The capacitance of the suppressors is left out.</source>
        <translation>Der Treiber hält das Gate über seinen Widerstand, während die Kette leitet. Die Kapazität der Suppressordioden bleibt unberücksichtigt.</translation>
    </message>
    <message>
        <source>Suppressors</source>
        <translation>Suppressordioden</translation>
    </message>
    <message>
        <source>Suppressor string</source>
        <translation>Suppressorkette</translation>
    </message>
    <message>
        <source>The nominal breakdown voltage of the whole string. Above it, the device is turned partly on.</source>
        <translation>Die Nenndurchbruchspannung der ganzen Kette. Darüber wird der Schalter teilweise aufgesteuert.</translation>
    </message>
    <message>
        <source>Clamp resistor</source>
        <translation>Klemmwiderstand</translation>
    </message>
    <message>
        <source>Limits the current of the string into the gate.</source>
        <translation>Begrenzt den Strom der Kette in das Gate.</translation>
    </message>
    <message>
        <source>Across a part of the string, so that the gate is charged before the whole string conducts. Zero for none.</source>
        <translation>Parallel zu einem Teil der Kette, damit das Gate geladen ist, bevor die ganze Kette leitet. Null für keinen.</translation>
    </message>
    <message>
        <source>Coldest</source>
        <translation>Am kältesten</translation>
    </message>
    <message>
        <source>The lowest temperature of the suppressors with the link charged.</source>
        <translation>Die niedrigste Temperatur der Suppressordioden bei geladenem Zwischenkreis.</translation>
    </message>
    <message>
        <source>Hottest</source>
        <translation>Am heißesten</translation>
    </message>
    <message>
        <source>The highest junction temperature of the suppressors, with their own heat.</source>
        <translation>Die höchste Sperrschichttemperatur der Suppressordioden, mit ihrer Eigenerwärmung.</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Drift</translation>
    </message>
    <message>
        <source>Datasheet: the temperature coefficient of the breakdown voltage. The default is an assumption.</source>
        <translation>Datenblatt: der Temperaturkoeffizient der Durchbruchspannung. Die Vorgabe ist eine Annahme.</translation>
    </message>
    <message>
        <source>Dynamic resistance</source>
        <translation>Dynamischer Widerstand</translation>
    </message>
    <message>
        <source>Of the whole string. From the datasheet: clamping less highest breakdown voltage, over the pulse current.</source>
        <translation>Der ganzen Kette. Aus dem Datenblatt: Klemmspannung minus höchste Durchbruchspannung, geteilt durch den Pulsstrom.</translation>
    </message>
    <message>
        <source>as the 1.5KE</source>
        <translation>wie die 1.5KE</translation>
    </message>
    <message>
        <source>The trace is clipped. Take a coarser vertical scale.</source>
        <translation>Die Aufzeichnung ist übersteuert. Wählen Sie eine gröbere vertikale Skala.</translation>
    </message>
    <message>
        <source>The trace does not come to rest before it ends or falls.</source>
        <translation>Die Aufzeichnung kommt nicht zur Ruhe, bevor sie endet oder abfällt.</translation>
    </message>
    <message>
        <source>Settled voltage</source>
        <translation>Eingeschwungene Spannung</translation>
    </message>
    <message>
        <source>Ringing frequency</source>
        <translation>Schwingfrequenz</translation>
    </message>
    <message>
        <source>Skew at turn-off</source>
        <translation>Zeitversatz beim Ausschalten</translation>
    </message>
    <message>
        <source>The channels do not all rise at one edge.</source>
        <translation>Die Kanäle steigen nicht alle an derselben Flanke.</translation>
    </message>
    <message>
        <source>The file does not say what unit its time is in: it steps by {0}. Give the sample interval.</source>
        <translation>Die Datei nennt die Einheit ihrer Zeit nicht; die Schrittweite ist {0}. Geben Sie das Abtastintervall an.</translation>
    </message>
    <message>
        <source>{0} is not of the same acquisition, or makes it too large.</source>
        <translation>{0} stammt nicht aus derselben Aufnahme oder macht sie zu groß.</translation>
    </message>
    <message>
        <source>The added capacitance hardly lowers the frequency. Add enough to about halve it.</source>
        <translation>Die zusätzliche Kapazität senkt die Frequenz kaum. Fügen Sie so viel hinzu, dass sie sich etwa halbiert.</translation>
    </message>
    <message>
        <source>Ringing with the added C</source>
        <translation>Schwingung mit Zusatz-C</translation>
    </message>
    <message>
        <source>The file does not say what unit the channel “{0}” is in. Name it, such as V or mV.</source>
        <translation>Die Datei nennt die Einheit des Kanals „{0}“ nicht. Geben Sie sie an, etwa V oder mV.</translation>
    </message>
    <message>
        <source>The channel “{0}” is a current, and cannot show the voltage of S{1}.</source>
        <translation>Der Kanal „{0}“ ist ein Strom und kann nicht die Spannung von S{1} zeigen.</translation>
    </message>
    <message>
        <source>This names {0} channels, and the file has {1}.</source>
        <translation>Hier stehen {0} Kanäle, die Datei hat {1}.</translation>
    </message>
    <message>
        <source>“{0}” is no device such as S1, no probe factor such as x100, no unit and no “-”.</source>
        <translation>„{0}“ ist kein Schalter wie S1, kein Tastkopffaktor wie x100, keine Einheit und kein „-“.</translation>
    </message>
    <message>
        <source>Two channels show S{0}.</source>
        <translation>Zwei Kanäle zeigen S{0}.</translation>
    </message>
    <message>
        <source>No channel shows the voltage of a device.</source>
        <translation>Kein Kanal zeigt die Spannung eines Schalters.</translation>
    </message>
    <message>
        <source>Voltages to ground give a device only with the one below it. Assign S1, S2 and so on without a gap.</source>
        <translation>Spannungen gegen Erde ergeben einen Schalter nur mit dem darunter. Ordnen Sie S1, S2 und so fort ohne Lücke zu.</translation>
    </message>
    <message>
        <source>The stack has no device S{0}.</source>
        <translation>Der Stapel hat keinen Schalter S{0}.</translation>
    </message>
    <message>
        <source>No ringing stands out from the noise and from the course of the edge.</source>
        <translation>Keine Schwingung hebt sich vom Rauschen und vom Verlauf der Flanke ab.</translation>
    </message>
    <message>
        <source>The edge takes less than two samples, so any ringing may be an alias. Sample faster.</source>
        <translation>Die Flanke dauert weniger als zwei Abtastwerte; jede Schwingung kann daher ein Alias sein. Tasten Sie schneller ab.</translation>
    </message>
    <message>
        <source>Two ringings rival each other, near {0} and {1}. Which is the stray inductance&apos;s cannot be told.</source>
        <translation>Zwei Schwingungen konkurrieren, nahe {0} und {1}. Welche zur Streuinduktivität gehört, lässt sich nicht sagen.</translation>
    </message>
    <message>
        <source>The ringing has fewer than six samples in a cycle. Sample faster.</source>
        <translation>Die Schwingung hat weniger als sechs Abtastwerte je Periode. Tasten Sie schneller ab.</translation>
    </message>
    <message>
        <source>So many components do not fit on one sheet. Draw a section of the stack, with fewer devices at the same share.</source>
        <translation>So viele Bauelemente passen nicht auf ein Blatt. Zeichnen Sie einen Abschnitt des Stapels mit weniger Schaltern bei gleichem Anteil.</translation>
    </message>
    <message>
        <source>Device {0}</source>
        <translation>Schalter {0}</translation>
    </message>
    <message>
        <source>Once for the stack</source>
        <translation>Einmal je Stapel</translation>
    </message>
    <message>
        <source>Inputs that contradict each other</source>
        <translation>Eingaben, die sich widersprechen</translation>
    </message>
    <message>
        <source>A load of {0} draws {1} from {2}, but the load current is given as {3}. Correct one of them.</source>
        <translation>Eine Last von {0} zieht {1} aus {2}, als Laststrom ist aber {3} angegeben. Berichtigen Sie eines davon.</translation>
    </message>
    <message numerus="yes">
        <source>Each {0} takes %n components.</source>
        <translation>
            <numerusform>Jedes {0} besteht aus %n Bauelement.</numerusform>
            <numerusform>Jedes {0} besteht aus %n Bauelementen.</numerusform>
        </translation>
    </message>
    <message>
        <source>LeCroy&apos;s files name no unit. Volts are assumed.</source>
        <translation>Die Dateien von LeCroy nennen keine Einheit. Volt wird angenommen.</translation>
    </message>
    <message>
        <source>No columns of numbers were found. Export the waveform from the scope as CSV or text.</source>
        <translation>Es wurden keine Zahlenspalten gefunden. Exportieren Sie den Verlauf am Oszilloskop als CSV oder Text.</translation>
    </message>
    <message>
        <source>The file has a time, but no channel.</source>
        <translation>Die Datei hat eine Zeit, aber keinen Kanal.</translation>
    </message>
    <message>
        <source>The file holds several segments. Export a single one.</source>
        <translation>Die Datei enthält mehrere Segmente. Exportieren Sie ein einzelnes.</translation>
    </message>
    <message>
        <source>The file is larger than {0} MiB, or has more than {1} points or {2} samples in all. Export a shorter stretch.</source>
        <translation>Die Datei ist größer als {0} MiB oder hat mehr als {1} Punkte oder insgesamt {2} Abtastwerte. Exportieren Sie einen kürzeren Ausschnitt.</translation>
    </message>
    <message>
        <source>The time runs backwards here. Export a single acquisition.</source>
        <translation>Die Zeit läuft hier rückwärts. Exportieren Sie eine einzelne Aufnahme.</translation>
    </message>
    <message>
        <source>Too few rows hold a number for each channel: {0}, against {1} that do not.</source>
        <translation>Zu wenige Zeilen haben für jeden Kanal eine Zahl: {0}, gegenüber {1} ohne.</translation>
    </message>
    <message>
        <source>Rows that lack a number were left out: {0}, from line {1}.</source>
        <translation>Zeilen, denen eine Zahl fehlt, wurden ausgelassen: {0}, ab Zeile {1}.</translation>
    </message>
    <message>
        <source>The time stands still. Export it with more digits.</source>
        <translation>Die Zeit steht still. Exportieren Sie sie mit mehr Stellen.</translation>
    </message>
    <message>
        <source>The samples are not evenly spaced, and were joined by straight lines.</source>
        <translation>Die Abtastwerte haben ungleiche Abstände und wurden durch Geraden verbunden.</translation>
    </message>
    <message>
        <source>This is no text. A scope&apos;s own formats, such as .wfm, .trc, .bin and .psdata, are not read: export the waveform as CSV.</source>
        <translation>Dies ist kein Text. Die eigenen Formate der Oszilloskope wie .wfm, .trc, .bin und .psdata werden nicht gelesen: Exportieren Sie den Verlauf als CSV.</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Aufzeichnung</translation>
    </message>
    <message>
        <source>What an oscilloscope has exported as CSV or text, relative to the design file.</source>
        <translation>Was ein Oszilloskop als CSV oder Text exportiert hat, relativ zur Entwurfsdatei.</translation>
    </message>
    <message>
        <source>Further channels</source>
        <translation>Weitere Kanäle</translation>
    </message>
    <message>
        <source>For a scope that saves each channel apart: the other files in the same folder, separated by semicolons.</source>
        <translation>Für ein Oszilloskop, das jeden Kanal einzeln speichert: die übrigen Dateien im selben Ordner, durch Semikolon getrennt.</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>For each channel in turn: its device, its probe factor and, if the file has none, its unit, as in “S1 x100; S2 x100 mV; -”.</source>
        <translation>Für jeden Kanal der Reihe nach: sein Schalter, sein Tastkopffaktor und, falls die Datei keine nennt, seine Einheit, wie in „S1 x100; S2 x100 mV; -“.</translation>
    </message>
    <message>
        <source>S1, S2 and so on</source>
        <translation>S1, S2 und so fort</translation>
    </message>
    <message>
        <source>Voltages</source>
        <translation>Spannungen</translation>
    </message>
    <message>
        <source>Whether each probe lies across its device, or from its collector to ground.</source>
        <translation>Ob jeder Tastkopf über seinem Schalter liegt oder von dessen Kollektor gegen Erde misst.</translation>
    </message>
    <message>
        <source>Sample interval</source>
        <translation>Abtastintervall</translation>
    </message>
    <message>
        <source>The time from one sample to the next. It is needed only if the file does not say.</source>
        <translation>Die Zeit von einem Abtastwert zum nächsten. Nur nötig, wenn die Datei sie nicht nennt.</translation>
    </message>
    <message>
        <source>from the file</source>
        <translation>aus der Datei</translation>
    </message>
    <message>
        <source>Error of the gain</source>
        <translation>Verstärkungsfehler</translation>
    </message>
    <message>
        <source>Of probe and scope together. It counts in the uncertainty of every voltage.</source>
        <translation>Von Tastkopf und Oszilloskop zusammen. Er geht in die Unsicherheit jeder Spannung ein.</translation>
    </message>
    <message>
        <source>Ringing capacitance</source>
        <translation>Schwingkapazität</translation>
    </message>
    <message>
        <source>What rings with the stray inductance: that of one device, over the number in series. It is taken to have the capacitor tolerance.</source>
        <translation>Was mit der Streuinduktivität schwingt: die Kapazität eines Schalters, geteilt durch die Anzahl in Reihe. Für sie gilt die Kondensatortoleranz.</translation>
    </message>
    <message>
        <source>Trace with added C</source>
        <translation>Aufzeichnung mit Zusatz-C</translation>
    </message>
    <message>
        <source>The same edge on the same channels, with a capacitor added. The two give both inductance and capacitance.</source>
        <translation>Dieselbe Flanke auf denselben Kanälen, mit einem zusätzlichen Kondensator. Beide zusammen ergeben Induktivität und Kapazität.</translation>
    </message>
    <message>
        <source>Added capacitance</source>
        <translation>Zusatzkapazität</translation>
    </message>
    <message>
        <source>What was added for the second trace, over the number in series if each device got one.</source>
        <translation>Was für die zweite Aufzeichnung hinzukam, geteilt durch die Anzahl in Reihe, wenn jeder Schalter einen Kondensator bekam.</translation>
    </message>
    <message>
        <source>Link voltage of the test</source>
        <translation>Zwischenkreisspannung im Versuch</translation>
    </message>
    <message>
        <source>The simulation beside the trace runs at this voltage.</source>
        <translation>Die Simulation neben der Aufzeichnung läuft bei dieser Spannung.</translation>
    </message>
    <message>
        <source>from the trace</source>
        <translation>aus der Aufzeichnung</translation>
    </message>
    <message>
        <source>Current of the test</source>
        <translation>Strom im Versuch</translation>
    </message>
    <message>
        <source>The simulation beside the trace switches this current.</source>
        <translation>Die Simulation neben der Aufzeichnung schaltet diesen Strom.</translation>
    </message>
    <message>
        <source>in proportion</source>
        <translation>anteilig</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revision</translation>
    </message>
    <message>
        <source>the voltage over the current</source>
        <translation>die Spannung geteilt durch den Strom</translation>
    </message>
    <message>
        <source>a time constant of a tenth of the on-time, up to 10 µs</source>
        <translation>eine Zeitkonstante von einem Zehntel der Einschaltdauer, höchstens 10 µs</translation>
    </message>
    <message>
        <source>An Rg low enough for that would keep the gate on. A larger C11, C12 or R12 would help.</source>
        <translation>Ein dafür genügend kleines Rg hielte das Gate eingeschaltet. Ein größeres C11, C12 oder R12 würde helfen.</translation>
    </message>
    <message>
        <source>A device with a shorter fall time would open the window. This load suits another network better.</source>
        <translation>Ein Schalter mit kürzerer Fallzeit würde den Bereich öffnen. Zu dieser Last passt ein anderes Netzwerk besser.</translation>
    </message>
    <message>
        <source>More devices, a higher rating or a larger C11 would open the window.</source>
        <translation>Mehr Schalter, eine höhere Nennspannung oder ein größeres C11 würden den Bereich öffnen.</translation>
    </message>
    <message>
        <source>The sources tried no such ratio. Bring Rg nearer to ten times Rgg.</source>
        <translation>Die Quellen haben kein solches Verhältnis erprobt. Bringen Sie Rg näher an das Zehnfache von Rgg.</translation>
    </message>
    <message>
        <source>The imbalance may build up beyond the stated voltage. Lower R11 or C11.</source>
        <translation>Die Unsymmetrie kann sich über die angegebene Spannung hinaus aufbauen. Verringern Sie R11 oder C11.</translation>
    </message>
    <message>
        <source>Less loss needs a larger R11, which static sharing limits, or a smaller C12. Raise the budget or allow more overvoltage.</source>
        <translation>Weniger Verlust braucht ein größeres R11, das die statische Aufteilung begrenzt, oder ein kleineres C12. Erhöhen Sie das Budget oder lassen Sie mehr Überspannung zu.</translation>
    </message>
    <message>
        <source>Voltage rise from unequal currents alone</source>
        <translation>Spannungsanstieg allein durch ungleiche Ströme</translation>
    </message>
    <message>
        <source>For a nominal Cs and no skew, as in the paper. The check of the voltage rise adds both, and the worst device voltage adds the edges of the fault.</source>
        <translation>Für ein nominales Cs und ohne Zeitversatz, wie in der Veröffentlichung. Die Prüfung des Spannungsanstiegs nimmt beides hinzu, die höchste Schalterspannung außerdem die Flanken des Fehlers.</translation>
    </message>
    <message>
        <source>Voltage rise, with skew and tolerance</source>
        <translation>Spannungsanstieg mit Zeitversatz und Toleranz</translation>
    </message>
    <message>
        <source>The devices may oscillate in a fault, and then exceed the stated voltage. Lower Rs or shorten the loop.</source>
        <translation>Die Schalter können im Fehlerfall schwingen und dann die angegebene Spannung überschreiten. Verringern Sie Rs oder verkürzen Sie die Schleife.</translation>
    </message>
    <message>
        <source>Use a larger Rp and a higher Dz, or reduce the skew or the stray inductance.</source>
        <translation>Nehmen Sie ein größeres Rp und ein höheres Dz, oder verringern Sie den Zeitversatz oder die Streuinduktivität.</translation>
    </message>
    <message>
        <source>a protection that acts well within the withstand time</source>
        <translation>ein Schutz, der deutlich vor Ablauf der Kurzschlussfestigkeit eingreift</translation>
    </message>
    <message>
        <source>a tenth of the equal share</source>
        <translation>ein Zehntel des Sollanteils</translation>
    </message>
    <message>
        <source>enough for the coverage, and quick</source>
        <translation>genug für die Abdeckung, und schnell</translation>
    </message>
    <message>
        <source>as in table I of Zarghani 2022</source>
        <translation>wie in Tabelle I von Zarghani 2022</translation>
    </message>
    <message>
        <source>Use a smaller Cs or fewer devices.</source>
        <translation>Nehmen Sie ein kleineres Cs oder weniger Schalter.</translation>
    </message>
    <message>
        <source>A smaller Cs, less leakage or a device with a higher pulse current would open the window.</source>
        <translation>Ein kleineres Cs, weniger Streuung oder ein Schalter mit höherem Pulsstrom würden den Bereich öffnen.</translation>
    </message>
    <message>
        <source>The drops along the chain keep the capacitors from emptying, so the equations lose their accuracy. Split the stack.</source>
        <translation>Die Spannungsabfälle entlang der Kette verhindern, dass sich die Kondensatoren entleeren; die Gleichungen werden dadurch ungenau. Teilen Sie den Stapel.</translation>
    </message>
    <message>
        <source>Sr is driven with the stack</source>
        <translation>Sr wird mit dem Stapel angesteuert</translation>
    </message>
    <message numerus="yes">
        <source>and %n more like these, each with its Di</source>
        <translation>
            <numerusform>und %n weiterer wie diese, mit seinem Di</numerusform>
            <numerusform>und %n weitere wie diese, jeder mit seinem Di</numerusform>
        </translation>
    </message>
    <message>
        <source>Another Cs or a device with a higher pulse current would open the window.</source>
        <translation>Ein anderes Cs oder ein Schalter mit höherem Pulsstrom würde den Bereich öffnen.</translation>
    </message>
    <message>
        <source>Use a smaller Cs, or recover the energy.</source>
        <translation>Nehmen Sie ein kleineres Cs, oder gewinnen Sie die Energie zurück.</translation>
    </message>
    <message>
        <source>A smaller Cs or a device with a higher pulse current would open the window.</source>
        <translation>Ein kleineres Cs oder ein Schalter mit höherem Pulsstrom würde den Bereich öffnen.</translation>
    </message>
    <message numerus="yes">
        <source>At each of the %n devices</source>
        <translation>
            <numerusform>An %n Schalter</numerusform>
            <numerusform>An jedem der %n Schalter</numerusform>
        </translation>
    </message>
    <message>
        <source>Less skew, more allowed overvoltage or a larger loss budget would open the window.</source>
        <translation>Weniger Zeitversatz, mehr zulässige Überspannung oder ein größeres Verlustbudget würden den Bereich öffnen.</translation>
    </message>
    <message>
        <source>the last of Dz</source>
        <translation>die letzte von Dz</translation>
    </message>
    <message numerus="yes">
        <source>None of the %n alternatives that were simulated passes there.</source>
        <translation>
            <numerusform>Die %n simulierte Alternative besteht dort nicht.</numerusform>
            <numerusform>Keine der %n simulierten Alternativen besteht dort.</numerusform>
        </translation>
    </message>
    <message>
        <source>a usual figure</source>
        <translation>ein üblicher Wert</translation>
    </message>
    <message>
        <source>drivers of one type on one trigger</source>
        <translation>Treiber eines Typs an einem Triggersignal</translation>
    </message>
    <message>
        <source>50 nH for each device</source>
        <translation>50 nH je Schalter</translation>
    </message>
    <message>
        <source>up to just below the derated rating</source>
        <translation>bis knapp unter die geminderte Nennspannung</translation>
    </message>
    <message>
        <source>above the datasheet&apos;s, for gentler edges</source>
        <translation>über dem des Datenblatts, für sanftere Flanken</translation>
    </message>
    <message>
        <source>No design could be sized.</source>
        <translation>Kein Entwurf ließ sich auslegen.</translation>
    </message>
    <message>
        <source>The network that is given does not cover a short circuit.</source>
        <translation>Das angegebene Netzwerk deckt keinen Kurzschluss ab.</translation>
    </message>
    <message>
        <source>No design passes. The nearest has {0} × {1} with the network “{2}”.</source>
        <translation>Kein Entwurf besteht. Der nächstliegende hat {0} × {1} mit dem Netzwerk „{2}“.</translation>
    </message>
    <message>
        <source>The library has no device of this name. Give its figures, or leave the name out.</source>
        <translation>Die Bibliothek hat keinen Schalter dieses Namens. Geben Sie seine Daten an, oder lassen Sie den Namen weg.</translation>
    </message>
    <message>
        <source>No device of the library leaves room above {0}: the highest pulse current is {1}. Devices in parallel are not designed here.</source>
        <translation>Kein Schalter der Bibliothek lässt Reserve über {0}: Der höchste Pulsstrom ist {1}. Parallele Schalter werden hier nicht ausgelegt.</translation>
    </message>
    <message>
        <source>The designs are calculated, not simulated.</source>
        <translation>Die Entwürfe sind berechnet, nicht simuliert.</translation>
    </message>
    <message>
        <source>The first design holds in simulation too.</source>
        <translation>Der erste Entwurf hält auch in der Simulation.</translation>
    </message>
    <message>
        <source>The leaders did not hold in simulation, and now come last.</source>
        <translation>Die führenden Entwürfe hielten in der Simulation nicht und stehen nun am Ende.</translation>
    </message>
    <message numerus="yes">
        <source>The waveforms did not repeat within %n cycles. The peaks may still grow.</source>
        <translation>
            <numerusform>Die Verläufe wiederholten sich nicht innerhalb von %n Periode. Die Spitzen können noch wachsen.</numerusform>
            <numerusform>Die Verläufe wiederholten sich nicht innerhalb von %n Perioden. Die Spitzen können noch wachsen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The name of a schematic must end in .kicad_sch, .svg or .pdf.</source>
        <translation>Der Name eines Schaltplans muss auf .kicad_sch, .svg oder .pdf enden.</translation>
    </message>
    <message>
        <source>Highest before the edit</source>
        <translation>Höchste vor der Änderung</translation>
    </message>
    <message>
        <source>Highest without the network</source>
        <translation>Höchste ohne Netzwerk</translation>
    </message>
    <message>
        <source>Highest with the network</source>
        <translation>Höchste mit Netzwerk</translation>
    </message>
    <message>
        <source>Measured device voltages</source>
        <translation>Gemessene Schalterspannungen</translation>
    </message>
    <message>
        <source>Where the skew is read</source>
        <translation>Wo der Zeitversatz abgelesen wird</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Anpassung</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Simulated peak</source>
        <translation>Simulierte Spitze</translation>
    </message>
    <message>
        <source>Voltage budget</source>
        <translation>Spannungsbudget</translation>
    </message>
    <message>
        <source>Voltage on the worst device; the axis does not start at zero</source>
        <translation>Spannung am ungünstigsten Schalter; die Achse beginnt nicht bei null</translation>
    </message>
    <message>
        <source>Current in {0}</source>
        <translation>Strom in {0}</translation>
    </message>
    <message>
        <source>Highest voltage of {0}</source>
        <translation>Höchste Spannung an {0}</translation>
    </message>
    <message>
        <source>Voltage of {0}</source>
        <translation>Spannung an {0}</translation>
    </message>
    <message>
        <source>Give the four figures. Devices, their number and networks are then searched, and the leaders simulated.</source>
        <translation>Geben Sie die vier Werte an. Dann werden Schalter, ihre Anzahl und Netzwerke durchsucht und die besten simuliert.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>Height of a stack without snubbers</source>
        <translation>Höhe eines Stapels ohne Beschaltung</translation>
    </message>
    <message>
        <source>In a stack of MOSFETs this tall, the capacitance to ground can drive the bottom device above the stated voltage before its gate is charged. Use fewer devices or a snubber.</source>
        <translation>In einem so hohen Stapel aus MOSFETs kann die Erdkapazität den untersten Schalter über die angegebene Spannung treiben, bevor sein Gate geladen ist. Weniger Schalter oder eine Beschaltung verwenden.</translation>
    </message>
    <message>
        <source>The sample interval of {0} overrides the file&apos;s own {1}.</source>
        <translation>Das Abtastintervall von {0} ersetzt das der Datei, {1}.</translation>
    </message>
    <message>
        <source>The thermal resistance to the heat sink, {0}, is below the {1} to the case. The larger counts.</source>
        <translation>Der Wärmewiderstand zum Kühlkörper, {0}, liegt unter dem zum Gehäuse, {1}. Der größere zählt.</translation>
    </message>
    <message>
        <source>Measured peak voltage</source>
        <translation>Gemessene Spitzenspannung</translation>
    </message>
    <message>
        <source>Look at the probe factor. If it is right, the hardware differs from the design. Remove the trace if it is of an older build.</source>
        <translation>Den Tastkopffaktor prüfen. Stimmt er, weicht der Aufbau vom Entwurf ab. Die Aufzeichnung entfernen, wenn sie von einem älteren Aufbau stammt.</translation>
    </message>
    <message>
        <source>as in the datasheet&apos;s test</source>
        <translation>wie in der Messung des Datenblatts</translation>
    </message>
    <message>
        <source>--simulate needs a design. Name one, and the trace in its bench.capture.</source>
        <translation>--simulate braucht einen Entwurf. Einen angeben, und die Aufzeichnung in dessen bench.capture.</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>nicht bekannt</translation>
    </message>
    <message>
        <source>The link voltage over the number of devices, at the worst point.</source>
        <translation>Die Zwischenkreisspannung geteilt durch die Zahl der Schalter, im ungünstigsten Punkt.</translation>
    </message>
    <message>
        <source>The divider with one part at one end of its band and all others at the other.</source>
        <translation>Der Teiler mit einem Bauteil am einen Ende seiner Toleranz und allen anderen am anderen.</translation>
    </message>
    <message>
        <source>What the static voltage gains if this device leaks nothing and all others their most.</source>
        <translation>Was die statische Spannung zunimmt, wenn dieser Schalter keinen Sperrstrom führt und alle anderen ihren größten.</translation>
    </message>
    <message>
        <source>The charge of the nodes&apos; capacitance to ground, which the devices at the ends of the stack take unequally.</source>
        <translation>Die Ladung der Erdkapazitäten der Knoten, die die Schalter an den Enden des Stapels ungleich aufnehmen.</translation>
    </message>
    <message>
        <source>As the skew, for the time that the gate takes over the spread of the threshold.</source>
        <translation>Wie der Versatz, für die Zeit, die das Gate für die Streuung der Schwelle braucht.</translation>
    </message>
    <message>
        <source>The spread δ times the charge that an IGBT passes with its channel off, over the capacitance across it.</source>
        <translation>Die Streuung δ mal der Ladung, die ein IGBT bei gesperrtem Kanal noch führt, geteilt durch die Kapazität an ihm.</translation>
    </message>
    <message>
        <source>δ·Qrr over the capacitance across the device.</source>
        <translation>δ·Qrr geteilt durch die Kapazität am Schalter.</translation>
    </message>
    <message>
        <source>Lloop·dI/dt at the slope that the gate allows, and its share of the overshoot.</source>
        <translation>Lloop·dI/dt bei der Steilheit, die das Gate zulässt, und ihr Anteil am Überschwingen.</translation>
    </message>
    <message>
        <source>At the peak current.</source>
        <translation>Beim Spitzenstrom.</translation>
    </message>
    <message>
        <source>What the network takes off by turning the gate on.</source>
        <translation>Was das Netzwerk abzieht, indem es das Gate aufsteuert.</translation>
    </message>
    <message>
        <source>A share of V that was chosen from simulation, not derived.</source>
        <translation>Ein Anteil von V, der aus Simulationen gewählt und nicht hergeleitet ist.</translation>
    </message>
    <message>
        <source>From the equal share up to the nominal breakdown of the string.</source>
        <translation>Vom Sollanteil bis zur Nenn-Durchbruchspannung der Kette.</translation>
    </message>
    <message>
        <source>The overshoot until the string has charged the gate.</source>
        <translation>Das Überschwingen, bis die Kette das Gate geladen hat.</translation>
    </message>
    <message>
        <source>At the equal share. The window takes the worst voltage and the tolerance.</source>
        <translation>Beim Sollanteil. Das Fenster rechnet mit der höchsten Spannung und der Toleranz.</translation>
    </message>
    <message>
        <source>No fix was found: what mends this fails another check, such as “{0}”.</source>
        <translation>Keine Abhilfe gefunden: Was dies behebt, verletzt eine andere Prüfung, etwa „{0}“.</translation>
    </message>
    <message>
        <source>Tried by calculation, which is the safe side here.</source>
        <translation>Durch Rechnung erprobt, die hier auf der sicheren Seite liegt.</translation>
    </message>
    <message>
        <source>No fix was found: none of the changes that were simulated mends this.</source>
        <translation>Keine Abhilfe gefunden: Keine der simulierten Änderungen behebt dies.</translation>
    </message>
    <message>
        <source>Tried in simulation.</source>
        <translation>In der Simulation erprobt.</translation>
    </message>
    <message>
        <source>No fix was found: no change that was tried leaves that much room.</source>
        <translation>Keine Abhilfe gefunden: Keine erprobte Änderung lässt so viel Reserve.</translation>
    </message>
    <message>
        <source>That leaves the room by which the trace exceeds the calculation. It is an estimate: measure again.</source>
        <translation>Das lässt die Reserve, um die die Aufzeichnung über der Rechnung liegt. Es ist eine Schätzung: Bitte erneut messen.</translation>
    </message>
    <message>
        <source>Then: peak {0}, loss {1}, parts {2}.</source>
        <translation>Danach: Spitze {0}, Verlust {1}, Bauteile {2}.</translation>
    </message>
    <message>
        <source>Comes off worse:</source>
        <translation>Wird schlechter:</translation>
    </message>
    <message>
        <source>No longer checked:</source>
        <translation>Nicht mehr geprüft:</translation>
    </message>
    <message>
        <source>Time, around the highest pulse</source>
        <translation>Zeit, um den höchsten Puls</translation>
    </message>
    <message>
        <source>These are still those of {0}: {1}. Retype or clear them, or remove device.figures_of to keep them.</source>
        <translation>Diese stammen noch von {0}: {1}. Geben Sie sie neu ein, löschen Sie sie, oder entfernen Sie device.figures_of, um sie zu behalten.</translation>
    </message>
    <message>
        <source>From the charge by which the currents of the devices differ in a short circuit.</source>
        <translation>Aus der Ladung, um die sich die Ströme der Schalter im Kurzschluss unterscheiden.</translation>
    </message>
    <message>
        <source>What earlier cycles leave on the capacitors, in the steady state.</source>
        <translation>Was frühere Perioden im eingeschwungenen Zustand auf den Kondensatoren lassen.</translation>
    </message>
    <message>
        <source>No fix was found: no parts, driver, count, network or library device that was tried mends this at this load and layout.</source>
        <translation>Keine Abhilfe gefunden: Bei dieser Last und diesem Aufbau half keine erprobte Wahl von Bauteilen, Treiber, Anzahl, Netzwerk oder Schalter.</translation>
    </message>
    <message>
        <source>The load current alone reaches it.</source>
        <translation>Schon der Laststrom erreicht sie.</translation>
    </message>
    <message>
        <source>Capacitors charge or discharge through the device at turn-on.</source>
        <translation>Beim Einschalten laden sich Kondensatoren über den Schalter um.</translation>
    </message>
    <message>
        <source>Use smaller ones, a larger gate resistor or a lower on level.</source>
        <translation>Kleinere verwenden, einen größeren Gate-Widerstand oder einen niedrigeren Ein-Pegel.</translation>
    </message>
    <message>
        <source>No suppressor fits between the driver&apos;s level and the limit.</source>
        <translation>Zwischen den Pegel des Treibers und die Grenze passt keine Suppressordiode.</translation>
    </message>
    <message>
        <source>Lower that level.</source>
        <translation>Diesen Pegel senken.</translation>
    </message>
    <message>
        <source>Up to I·ts over the least capacitance across the device, for each edge. What the turn-off leaves can still be there at turn-on, so this can exceed the skew voltage of one edge.</source>
        <translation>Je Flanke bis zu I·ts, geteilt durch die kleinste Kapazität am Schalter. Was das Ausschalten hinterlässt, kann beim Einschalten noch anliegen; daher kann der Wert über der Spannung durch Zeitversatz einer Flanke liegen.</translation>
    </message>
    <message>
        <source>Up to I·√(Ls/(n·C)); less if the gate is slow, or if the worst edge is the turn-on.</source>
        <translation>Bis zu I·√(Ls/(n·C)); weniger bei langsamem Gate oder wenn das Einschalten die ungünstigste Flanke ist.</translation>
    </message>
    <message>
        <source>Sized:</source>
        <translation>Ausgelegt:</translation>
    </message>
    <message>
        <source>Checks that still fail: {0}.</source>
        <translation>Prüfungen, die weiter scheitern: {0}.</translation>
    </message>
    <message>
        <source>A short circuit is then no longer covered.</source>
        <translation>Ein Kurzschluss ist dann nicht mehr abgedeckt.</translation>
    </message>
    <message>
        <source>It loosens a limit of yours, which lowers no stress.</source>
        <translation>Das lockert eine Ihrer Grenzen und senkt keine Belastung.</translation>
    </message>
    <message>
        <source>The transfer curve has {0} gate voltages but {1} currents.</source>
        <translation>Die Übertragungskennlinie hat {0} Gate-Spannungen, aber {1} Ströme.</translation>
    </message>
    <message>
        <source>A transfer curve needs at least two points.</source>
        <translation>Eine Übertragungskennlinie braucht mindestens zwei Punkte.</translation>
    </message>
    <message>
        <source>The transfer curve must rise in both voltage and current, but point {0} is not above point {1}.</source>
        <translation>Die Übertragungskennlinie muss steigen, aber Punkt {0} liegt nicht über Punkt {1}.</translation>
    </message>
    <message>
        <source>Vth is {0}, but the transfer curve already gives {1} at {2}.</source>
        <translation>Vth beträgt {0}, aber die Übertragungskennlinie ergibt bei {2} bereits {1}.</translation>
    </message>
    <message>
        <source>gfs is {0}, but the transfer curve has a slope of {1} at {2}. The curve is used.</source>
        <translation>gfs beträgt {0}, aber die Übertragungskennlinie hat bei {2} eine Steigung von {1}. Maßgeblich ist die Kennlinie.</translation>
    </message>
    <message>
        <source>The point at {0} and {1} does not lie on a smooth transfer curve.</source>
        <translation>Der Punkt bei {0} und {1} liegt nicht auf einer glatten Übertragungskennlinie.</translation>
    </message>
    <message>
        <source>Gate drive, without a transfer curve</source>
        <translation>Gate-Ansteuerung, ohne Übertragungskennlinie</translation>
    </message>
    <message>
        <source>The device desaturates at the load current.</source>
        <translation>Der Schalter entsättigt beim Laststrom.</translation>
    </message>
    <message>
        <source>So near the Miller plateau, the on-state voltage exceeds the datasheet&apos;s.</source>
        <translation>So nah am Miller-Plateau liegt die Durchlassspannung über dem Datenblattwert.</translation>
    </message>
    <message>
        <source>Raise the gate voltage or use a larger device.</source>
        <translation>Die Gate-Spannung erhöhen oder einen größeren Schalter verwenden.</translation>
    </message>
    <message>
        <source>The driver gives {0}. A load current of {1} requires {2} at the highest threshold, plus {3} of headroom.</source>
        <translation>Der Treiber liefert {0}. Für {1} sind bei der höchsten Schwellenspannung {2} nötig, zuzüglich {3} Reserve.</translation>
    </message>
    <message>
        <source>That is a conservative estimate from Vth and gfs. Enter the datasheet&apos;s transfer curve.</source>
        <translation>Das ist eine konservative Schätzung aus Vth und gfs. Die Übertragungskennlinie aus dem Datenblatt eingeben.</translation>
    </message>
    <message>
        <source>Required matching of the threshold</source>
        <translation>Erforderliche Paarungstoleranz der Schwellenspannung</translation>
    </message>
    <message>
        <source>The spread of the threshold times the typical threshold voltage.</source>
        <translation>Die Streuung der Schwelle mal der typischen Schwellenspannung.</translation>
    </message>
    <message>
        <source>No selection by {0} is required: the design covers the datasheet&apos;s full band, {1} to {2}.</source>
        <translation>Keine Selektion nach {0} nötig: Der Entwurf deckt das ganze Streuband des Datenblatts ab, {1} bis {2}.</translation>
    </message>
    <message>
        <source>Select the devices of a stack for {0} within {1} of each other.</source>
        <translation>Die Schalter eines Stapels nach {0} so selektieren, dass sie höchstens {1} voneinander abweichen.</translation>
    </message>
    <message>
        <source>Unselected devices are not checked, as the datasheet&apos;s min and max are not entered.</source>
        <translation>Unselektierte Schalter werden nicht geprüft, da Min. und Max. aus dem Datenblatt nicht eingegeben sind.</translation>
    </message>
    <message>
        <source>Device voltage with unselected devices</source>
        <translation>Schalterspannung mit unselektierten Schaltern</translation>
    </message>
    <message>
        <source>Calculated with one device at the datasheet&apos;s maximum threshold and all others at its minimum. It does not count in the verdict.</source>
        <translation>Berechnet mit einem Schalter bei der maximalen Schwellenspannung des Datenblatts und allen anderen bei der minimalen. Der Wert zählt nicht für das Urteil.</translation>
    </message>
    <message>
        <source>Over the datasheet&apos;s full band, {0} to {1}, the calculated device voltage is {2} instead of {3}, which exceeds the rating.</source>
        <translation>Über das ganze Streuband des Datenblatts, {0} bis {1}, beträgt die berechnete Schalterspannung {2} statt {3} und überschreitet damit die Sperrspannung.</translation>
    </message>
    <message>
        <source>Over the datasheet&apos;s full band, {0} to {1}, the calculated device voltage is {2} instead of {3}.</source>
        <translation>Über das ganze Streuband des Datenblatts, {0} bis {1}, beträgt die berechnete Schalterspannung {2} statt {3}.</translation>
    </message>
    <message>
        <source>The stored charge must match within {0}: use one production lot.</source>
        <translation>Die Speicherladungen dürfen höchstens {0} voneinander abweichen: Schalter aus einem Fertigungslos verwenden.</translation>
    </message>
    <message>
        <source>With these parts, and all other inputs as they are. Beyond this value a calculated check gets worse.</source>
        <translation>Mit diesen Bauteilen und sonst unveränderten Eingaben. Jenseits dieses Werts fällt eine berechnete Prüfung schlechter aus.</translation>
    </message>
    <message>
        <source>Max capacitance to ground</source>
        <translation>Max. Erdkapazität</translation>
    </message>
    <message>
        <source>Max snubber-loop inductance</source>
        <translation>Max. Induktivität des Snubber-Kreises</translation>
    </message>
    <message>
        <source>Max commutation-loop inductance</source>
        <translation>Max. Induktivität des Kommutierungskreises</translation>
    </message>
    <message>
        <source>Max spread of stored charge</source>
        <translation>Max. Streuung der Speicherladung</translation>
    </message>
    <message>
        <source>Max spread of the threshold</source>
        <translation>Max. Streuung der Schwelle</translation>
    </message>
    <message>
        <source>Max emitter inductance</source>
        <translation>Max. Emitterinduktivität</translation>
    </message>
    <message>
        <source>Min emitter inductance</source>
        <translation>Min. Emitterinduktivität</translation>
    </message>
    <message>
        <source>Simulated component stress</source>
        <translation>Simulierte Bauteilbelastung</translation>
    </message>
    <message>
        <source>{0}: the simulation gives {1} per component, above the rating of {2}. Use a component with a higher rating.</source>
        <translation>{0}: Die Simulation ergibt {1} je Bauelement, mehr als den Nennwert von {2}. Ein Bauelement mit höherem Nennwert verwenden.</translation>
    </message>
    <message>
        <source>{0}: the simulation gives {1} per component, above the {2} that the derating allows. Use a component with a higher rating.</source>
        <translation>{0}: Die Simulation ergibt {1} je Bauelement, mehr als die mit Derating zulässigen {2}. Ein Bauelement mit höherem Nennwert verwenden.</translation>
    </message>
    <message>
        <source>Only the calculation exceeds the rating: the simulation gives {0}.</source>
        <translation>Nur der berechnete Wert überschreitet die Sperrspannung: Die Simulation ergibt {0}.</translation>
    </message>
    <message>
        <source>The simulation gives {0}; the limit is {1}. The calculated {2} is conservative.</source>
        <translation>Die Simulation ergibt {0}; die Grenze ist {1}. Der berechnete Wert von {2} ist konservativ.</translation>
    </message>
    <message>
        <source>The design nevertheless passes in simulation.</source>
        <translation>In der Simulation besteht der Entwurf dennoch.</translation>
    </message>
    <message>
        <source>Derived from the active region of the output curves at {0}.</source>
        <translation>Abgeleitet aus den Enden der Ausgangskennlinien im Bereich der Stromsättigung bei {0}.</translation>
    </message>
    <message>
        <source>The arguments do not fit the function “{0}”.</source>
        <translation>Die Argumente passen nicht zur Funktion „{0}“.</translation>
    </message>
    <message>
        <source>A value in this line of the model must be constant.</source>
        <translation>Ein Wert in dieser Zeile des Modells muss konstant sein.</translation>
    </message>
    <message>
        <source>A value in this line of the model is infinite or undefined.</source>
        <translation>Ein Wert in dieser Zeile des Modells ist unendlich oder undefiniert.</translation>
    </message>
    <message>
        <source>The element “{0}” appears twice in its subcircuit.</source>
        <translation>Das Element „{0}“ kommt in seiner Teilschaltung zweimal vor.</translation>
    </message>
    <message>
        <source>The model is encrypted, so ngspice cannot read it. Ask the vendor for an unencrypted model.</source>
        <translation>Das Modell ist verschlüsselt, sodass ngspice es nicht lesen kann. Beim Hersteller ein unverschlüsseltes Modell anfordern.</translation>
    </message>
    <message>
        <source>The file holds no subcircuit (.subckt) with three or more pins, and no VDMOS model.</source>
        <translation>Die Datei enthält weder eine Teilschaltung (.subckt) mit drei oder mehr Anschlüssen noch ein VDMOS-Modell.</translation>
    </message>
    <message>
        <source>Only models of level 1, 2 or 3 and BSIM3 are accepted.</source>
        <translation>Nur Modelle mit Level 1, 2 oder 3 sowie BSIM3 sind zulässig.</translation>
    </message>
    <message>
        <source>Model margin</source>
        <translation>Modellzuschlag</translation>
    </message>
    <message>
        <source>Found only in simulation</source>
        <translation>Nur in der Simulation gefunden</translation>
    </message>
    <message>
        <source>Simulated peak minus calculated peak.</source>
        <translation>Um so viel liegt die simulierte Spitze über der berechneten.</translation>
    </message>
    <message>
        <source>Or simulate, to see whether the design passes as it is.</source>
        <translation>Oder simulieren, um zu sehen, ob der Entwurf unverändert besteht.</translation>
    </message>
    <message>
        <source>This calculation is conservative, so the check may pass in simulation.</source>
        <translation>Diese Berechnung ist konservativ; eine Simulation kann den Befund daher aufheben.</translation>
    </message>
    <message>
        <source>Datasheet: the typical VGE(th). For a short circuit, if no transfer curve is entered, take the voltage where the straight part of the datasheet&apos;s curve meets zero current.</source>
        <translation>Datenblatt: der typische Wert von VGE(th). Für einen Kurzschluss ohne eingegebene Übertragungskennlinie die Spannung nehmen, bei der der gerade Teil dieser Kennlinie den Strom null erreicht.</translation>
    </message>
    <message>
        <source>Threshold voltage, min</source>
        <translation>Schwellenspannung, min.</translation>
    </message>
    <message>
        <source>Datasheet: the minimum VGE(th). With the maximum, it gives the result for unselected devices.</source>
        <translation>Datenblatt: der Minimalwert von VGE(th). Zusammen mit dem Maximalwert liefert er das Ergebnis für unselektierte Schalter.</translation>
    </message>
    <message>
        <source>Threshold voltage, max</source>
        <translation>Schwellenspannung, max.</translation>
    </message>
    <message>
        <source>Datasheet: the maximum VGE(th). With the minimum, it gives the result for unselected devices.</source>
        <translation>Datenblatt: der Maximalwert von VGE(th). Zusammen mit dem Minimalwert liefert er das Ergebnis für unselektierte Schalter.</translation>
    </message>
    <message>
        <source>Datasheet: gfs, or the slope of the transfer curve at the rated current. A transfer curve that is entered takes its place.</source>
        <translation>Datenblatt: gfs oder die Steigung der Übertragungskennlinie beim Nennstrom. Eine eingegebene Übertragungskennlinie ersetzt diesen Wert.</translation>
    </message>
    <message>
        <source>Transfer curve, gate voltages</source>
        <translation>Übertragungskennlinie, Gate-Spannungen</translation>
    </message>
    <message>
        <source>Datasheet, transfer characteristic at the highest temperature: VGE of about six points, rising and separated by semicolons.</source>
        <translation>Datenblatt, Übertragungskennlinie bei der höchsten Temperatur: VGE von etwa sechs Punkten, aufsteigend und durch Semikolons getrennt.</translation>
    </message>
    <message>
        <source>estimated from gfs</source>
        <translation>aus gfs geschätzt</translation>
    </message>
    <message>
        <source>Transfer curve, currents</source>
        <translation>Übertragungskennlinie, Ströme</translation>
    </message>
    <message>
        <source>Datasheet, transfer characteristic at the highest temperature: IC at each of those gate voltages, separated by semicolons.</source>
        <translation>Datenblatt, Übertragungskennlinie bei der höchsten Temperatur: IC bei jeder dieser Gate-Spannungen, durch Semikolons getrennt.</translation>
    </message>
    <message>
        <source>A file with the vendor model, relative to the design file. Simulation then uses it instead of the built-in model.</source>
        <translation>Eine Datei mit dem Herstellermodell, relativ zur Entwurfsdatei. Die Simulation verwendet es dann statt des eingebauten Modells.</translation>
    </message>
    <message>
        <source>With a transfer curve, gfs and Vth are those of its tangent at Vs.</source>
        <translation>Mit einer Übertragungskennlinie sind gfs und Vth die Werte ihrer Tangente bei Vs.</translation>
    </message>
    <message>
        <source>rating of the recovery switch</source>
        <translation>Sperrspannung des Rückspeiseschalters</translation>
    </message>
    <message numerus="yes">
        <source>That is for each of %n TVS diodes of the 1.5KE family. Use a larger gate resistor, larger TVS diodes or another network.</source>
        <translation>
            <numerusform>Das gilt für %n Suppressordiode der Familie 1.5KE. Einen größeren Gate-Widerstand, größere Suppressordioden oder ein anderes Netzwerk verwenden.</numerusform>
            <numerusform>Das gilt für jede der %n Suppressordioden der Familie 1.5KE. Einen größeren Gate-Widerstand, größere Suppressordioden oder ein anderes Netzwerk verwenden.</numerusform>
        </translation>
    </message>
    <message>
        <source>Simulated dissipation of a TVS diode</source>
        <translation>Simulierte Verlustleistung einer Suppressordiode</translation>
    </message>
    <message>
        <source>Dissipation of a TVS diode</source>
        <translation>Verlustleistung einer Suppressordiode</translation>
    </message>
    <message>
        <source>Simulated pulse energy of a TVS diode</source>
        <translation>Simulierte Pulsenergie einer Suppressordiode</translation>
    </message>
    <message>
        <source>Pulse energy of a TVS diode</source>
        <translation>Pulsenergie einer Suppressordiode</translation>
    </message>
    <message>
        <source>The simulation did not converge: {0}</source>
        <translation>Die Simulation ist nicht konvergiert: {0}</translation>
    </message>
    <message>
        <source>ngspice reported a problem: {0}</source>
        <translation>ngspice hat ein Problem gemeldet: {0}</translation>
    </message>
    <message>
        <source>The verdict is for the worst corner, with one device late on and early off, which the paper did not test.</source>
        <translation>Das Urteil gilt für den ungünstigsten Fall, in dem ein Schalter spät ein- und früh ausschaltet; dieser Fall wurde im Aufsatz nicht untersucht.</translation>
    </message>
    <message>
        <source>Imbalance at turn-off</source>
        <translation>Unsymmetrie beim Ausschalten</translation>
    </message>
    <message>
        <source>Imbalance at turn-on</source>
        <translation>Unsymmetrie beim Einschalten</translation>
    </message>
    <message>
        <source>The voltage check fails for a real reason: sixteen 1200 V devices share 20 kV, which is 1250 V each. The other failures rest on assumed inputs.</source>
        <translation>Die Grenze ist tatsächlich verletzt: Sechzehn 1200-V-Schalter teilen sich 20 kV, also je 1250 V. Die übrigen verletzten Prüfungen beruhen auf angenommenen Eingaben.</translation>
    </message>
    <message>
        <source>The warning is for the worst corner, where the calculation is above the derated rating and the simulation below it.</source>
        <translation>Die Warnung gilt für den ungünstigsten Fall, in dem die Berechnung über der Sperrspannung mit Derating liegt und die Simulation darunter.</translation>
    </message>
    <message>
        <source>Voltage rise in the short circuit</source>
        <translation>Spannungsanstieg im Kurzschluss</translation>
    </message>
    <message>
        <source>The check fails for a real reason: the paper allows a rise of 60 V, and itself finds 70 V with 30 nF. The resulting 670 V also exceeds the 600 V at which the datasheet tests the short circuit.</source>
        <translation>Die Grenze ist tatsächlich verletzt: Der Aufsatz lässt einen Anstieg von 60 V zu und ermittelt selbst 70 V mit 30 nF. Damit werden auch die 600 V überschritten, die das Datenblatt als Kurzschluss-Prüfspannung nennt.</translation>
    </message>
    <message>
        <source>The vendor model does not run in the stack.</source>
        <translation>Das Herstellermodell läuft im Stapel nicht.</translation>
    </message>
    <message>
        <source>The device does not turn off: with {0} at its gate, it blocks {1} instead of {2}.</source>
        <translation>Der Schalter schaltet nicht aus: Mit {0} am Gate sperrt er {1} statt {2}.</translation>
    </message>
    <message>
        <source>The device does not turn on: with {0} at its gate and a load current of {1}, it drops {2}.</source>
        <translation>Der Schalter schaltet nicht ein: Mit {0} am Gate und einem Laststrom von {1} fallen an ihm {2} ab.</translation>
    </message>
    <message>
        <source>Try another version of the model, or leave the field empty to simulate from the datasheet.</source>
        <translation>Eine andere Version des Modells versuchen oder das Feld leer lassen, um nach dem Datenblatt zu simulieren.</translation>
    </message>
    <message>
        <source>The vendor model does not switch in a test of one device alone.</source>
        <translation>Das Herstellermodell schaltet im Test mit einem einzelnen Schalter nicht.</translation>
    </message>
    <message>
        <source>Check the order of its pins, the gate voltages and the ratings of the part.</source>
        <translation>Die Reihenfolge seiner Anschlüsse, die Gate-Spannungen und die Grenzwerte des Bauteils prüfen.</translation>
    </message>
    <message>
        <source>The vendor model does not run in a test of one device alone.</source>
        <translation>Das Herstellermodell läuft im Test mit einem einzelnen Schalter nicht.</translation>
    </message>
    <message>
        <source>Over the datasheet&apos;s full band, {0} to {1}, the calculated device voltage is no higher.</source>
        <translation>Über das volle Streuband des Datenblatts, {0} bis {1}, ist die berechnete Schalterspannung nicht höher.</translation>
    </message>
</context>
<context>
    <name>Ui</name>
    <message>
        <source>Some points are marked invalid. The first: %1</source>
        <translation>Einige Punkte sind als ungültig (invalid) markiert. Der erste: %1</translation>
    </message>
    <message>
        <source>Defaults in use:</source>
        <translation>Verwendete Vorgaben:</translation>
    </message>
    <message>
        <source>%1. Run check to see why.</source>
        <translation>%1. Den Grund zeigt check.</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 wurde geschrieben</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>Take these from the datasheet: %1</source>
        <translation>Diese Werte bitte dem Datenblatt entnehmen: %1</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Out of date: mend the marked inputs.</source>
        <translation>Veraltet: Bitte die markierten Eingaben berichtigen.</translation>
    </message>
    <message>
        <source>Out of date: the Monte Carlo study is running…</source>
        <translation>Veraltet: Die Monte-Carlo-Studie läuft…</translation>
    </message>
    <message>
        <source>Out of date: the study was cancelled. Press F5 to run it.</source>
        <translation>Veraltet: Die Studie wurde abgebrochen. F5 startet sie.</translation>
    </message>
    <message>
        <source>Monte Carlo study</source>
        <translation>Monte-Carlo-Studie</translation>
    </message>
    <message>
        <source>Bill of materials</source>
        <translation>Stückliste</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>Kurve</translation>
    </message>
    <message>
        <source>This design</source>
        <translation>Dieser Entwurf</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>Prüfungen</translation>
    </message>
    <message>
        <source>Import a device</source>
        <translation>Schalter importieren</translation>
    </message>
    <message>
        <source>From the file</source>
        <translation>Aus der Datei</translation>
    </message>
    <message>
        <source>From the datasheet: fill these in now, or later in the form</source>
        <translation>Aus dem Datenblatt: jetzt hier oder später im Formular eintragen</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Schalter</translation>
    </message>
    <message>
        <source>transistordatabase files (*.json)</source>
        <translation>transistordatabase-Dateien (*.json)</translation>
    </message>
    <message>
        <source>Device library</source>
        <translation>Schalterbibliothek</translation>
    </message>
    <message>
        <source>Search by name or rating</source>
        <translation>Nach Name oder Spannung suchen</translation>
    </message>
    <message>
        <source>&amp;Use</source>
        <translation>&amp;Verwenden</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importieren…</translation>
    </message>
    <message>
        <source>&amp;Save the design&apos;s device</source>
        <translation>Schalter des Entwurfs &amp;speichern</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>Unreadable</source>
        <translation>Nicht lesbar</translation>
    </message>
    <message>
        <source>Replace the saved device %1?</source>
        <translation>Den gespeicherten Schalter %1 ersetzen?</translation>
    </message>
    <message>
        <source>Remove %1 from the library?</source>
        <translation>%1 aus der Bibliothek entfernen?</translation>
    </message>
    <message>
        <source>%1 (default)</source>
        <translation>%1 (Vorgabe)</translation>
    </message>
    <message>
        <source>Pick…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Choose a device from the library, or import one</source>
        <translation>Einen Schalter aus der Bibliothek wählen oder importieren</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>Datei wählen</translation>
    </message>
    <message>
        <source>derived</source>
        <translation>abgeleitet</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Bauteil</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fix</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Zulässig</translation>
    </message>
    <message>
        <source>Worst stress → rating</source>
        <translation>Höchste Belastung → Nennwert</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>↑ and ↓ step through the standard values.</source>
        <translation>↑ und ↓ gehen durch die Normwerte.</translation>
    </message>
    <message>
        <source>Pin %1</source>
        <translation>%1 fixieren</translation>
    </message>
    <message>
        <source>A pinned part keeps its value. The others are sized around it.</source>
        <translation>Ein fixiertes Bauteil behält seinen Wert. Die anderen werden passend dazu ausgelegt.</translation>
    </message>
    <message>
        <source>not fitted</source>
        <translation>nicht bestückt</translation>
    </message>
    <message>
        <source>Optimize</source>
        <translation>Optimieren</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Click a row to apply it; Ctrl+Z takes it back.</source>
        <translation>Ein Klick übernimmt eine Zeile; Strg+Z nimmt das zurück.</translation>
    </message>
    <message>
        <source>Optimizing</source>
        <translation>Optimierung läuft</translation>
    </message>
    <message>
        <source>The search was cancelled.</source>
        <translation>Die Suche wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Search goes through the standard values of the unpinned parts for the best trade-offs of peak voltage against loss.</source>
        <translation>Die Suche findet unter den Normwerten der nicht fixierten Bauteile die besten Kompromisse zwischen Spitzenspannung und Verlust.</translation>
    </message>
    <message>
        <source>Out of date: the inputs have changed. Search again.</source>
        <translation>Veraltet: Die Eingaben haben sich geändert. Bitte erneut suchen.</translation>
    </message>
    <message>
        <source>Alternative %1</source>
        <translation>Alternative %1</translation>
    </message>
    <message>
        <source>Verify in ngspice</source>
        <translation>Mit ngspice verifizieren</translation>
    </message>
    <message>
        <source>Cancelled. Press F5 to start again.</source>
        <translation>Abgebrochen. F5 startet erneut.</translation>
    </message>
    <message>
        <source>Schematic</source>
        <translation>Schaltplan</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>Yield study</source>
        <translation>Ausbeutestudie</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Variation</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Zeige</translation>
    </message>
    <message>
        <source>against</source>
        <translation>über</translation>
    </message>
    <message>
        <source>from</source>
        <translation>von</translation>
    </message>
    <message>
        <source>to</source>
        <translation>bis</translation>
    </message>
    <message>
        <source>log</source>
        <translation>log.</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Rechenblatt</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Sizing all networks</source>
        <translation>Alle Netzwerke werden ausgelegt</translation>
    </message>
    <message>
        <source>Waveforms</source>
        <translation>Zeitverläufe</translation>
    </message>
    <message>
        <source>Simulating</source>
        <translation>Simulation läuft</translation>
    </message>
    <message>
        <source>The simulation was cancelled.</source>
        <translation>Die Simulation wurde abgebrochen.</translation>
    </message>
    <message>
        <source>No simulation result.</source>
        <translation>Kein Simulationsergebnis.</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Szenario</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Zoom to this part of the cycle</source>
        <translation>Diesen Teil der Periode vergrößern</translation>
    </message>
    <message>
        <source>Out of date: the design has changed. Simulate again.</source>
        <translation>Veraltet: Der Entwurf hat sich geändert. Bitte erneut simulieren.</translation>
    </message>
    <message>
        <source>Export the waveforms</source>
        <translation>Zeitverläufe exportieren</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV-Tabelle (*.csv)</translation>
    </message>
    <message>
        <source>Without the network</source>
        <translation>Ohne Netzwerk</translation>
    </message>
    <message>
        <source>Design windows</source>
        <translation>Auslegungsbereiche</translation>
    </message>
    <message>
        <source>%1 (right axis)</source>
        <translation>%1 (rechte Achse)</translation>
    </message>
    <message>
        <source>Standard values</source>
        <translation>Normwerte</translation>
    </message>
    <message>
        <source>Reset zoom</source>
        <translation>Ganz zeigen</translation>
    </message>
    <message>
        <source>Save plot…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>This design: %1</source>
        <translation>Entwurf: %1</translation>
    </message>
    <message>
        <source>Drag the point, or step it with the arrow keys.</source>
        <translation>Punkt ziehen oder mit den Pfeiltasten bewegen.</translation>
    </message>
    <message>
        <source>A click sets cursor A, Shift+click cursor B. The wheel zooms.</source>
        <translation>Ein Klick setzt Cursor A, Umschalt+Klick Cursor B. Das Mausrad zoomt.</translation>
    </message>
    <message>
        <source>Save the plot</source>
        <translation>Diagramm speichern</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>PDF document (*.pdf)</source>
        <translation>PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>Design report</source>
        <translation>Auslegungsbericht</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netzwerk</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Stapel</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>It does not count in the verdict.</source>
        <translation>Sie zählt nicht für das Urteil.</translation>
    </message>
    <message>
        <source>Worst stress</source>
        <translation>Höchste Belastung</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Bauteile</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Eingaben</translation>
    </message>
    <message>
        <source>Calculation sheet</source>
        <translation>Rechenblatt</translation>
    </message>
    <message>
        <source>Spread and yield</source>
        <translation>Streuung und Ausbeute</translation>
    </message>
    <message>
        <source>Comparison of the networks</source>
        <translation>Vergleich der Netzwerke</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Annahmen</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Quellen</translation>
    </message>
    <message>
        <source>each %1 is %2</source>
        <translation>%1 besteht jeweils aus %2</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Menge</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Voltage rating</source>
        <translation>Nennspannung</translation>
    </message>
    <message>
        <source>Power rating</source>
        <translation>Nennleistung</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>Peak voltage</source>
        <translation>Spitzenspannung</translation>
    </message>
    <message>
        <source>Nominal power</source>
        <translation>Leistung bei Nennwerten</translation>
    </message>
    <message>
        <source>Worst power</source>
        <translation>Höchste Leistung</translation>
    </message>
    <message>
        <source>Peak current</source>
        <translation>Spitzenstrom</translation>
    </message>
    <message>
        <source>RMS current</source>
        <translation>Effektivstrom</translation>
    </message>
    <message>
        <source>Pulse energy</source>
        <translation>Pulsenergie</translation>
    </message>
    <message>
        <source>Manufacturer</source>
        <translation>Hersteller</translation>
    </message>
    <message>
        <source>Part number</source>
        <translation>Artikelnummer</translation>
    </message>
    <message>
        <source>Unit price</source>
        <translation>Einzelpreis</translation>
    </message>
    <message>
        <source>Total price</source>
        <translation>Gesamtpreis</translation>
    </message>
    <message>
        <source>Per stack</source>
        <translation>Je Stapel</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Symbol</source>
        <translation>Symbol</translation>
    </message>
    <message>
        <source>default</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>Wahl</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Nennwert</translation>
    </message>
    <message>
        <source>Built from</source>
        <translation>Aufbau</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>fixiert</translation>
    </message>
    <message>
        <source>sized</source>
        <translation>ausgelegt</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Reserve</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Quantity</source>
        <comment>physical</comment>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Equation</source>
        <translation>Gleichung</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>“Derived” marks an equation that none of the sources gives.</source>
        <translation>„Hergeleitet“ kennzeichnet eine Gleichung, die in keiner der Quellen steht.</translation>
    </message>
    <message>
        <source>%1 (95 % confidence: %2 to %3)</source>
        <translation>%1 (95-%-Vertrauensbereich: %2 bis %3)</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>not sized</source>
        <translation>nicht ausgelegt</translation>
    </message>
    <message>
        <source>%1 (pinned)</source>
        <translation>%1 (fixiert)</translation>
    </message>
    <message>
        <source>%1, without the dynamic network</source>
        <translation>%1, ohne das dynamische Netzwerk</translation>
    </message>
    <message>
        <source>A single event.</source>
        <translation>Ein einzelner Vorgang.</translation>
    </message>
    <message>
        <source>Calculated</source>
        <translation>Berechnet</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>Part count</source>
        <translation>Anzahl Teile</translation>
    </message>
    <message>
        <source>Stored energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>Covers a short circuit</source>
        <translation>Schutz bei Kurzschluss</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Rang</translation>
    </message>
    <message>
        <source>Simulated peak</source>
        <translation>Simulierte Spitze</translation>
    </message>
    <message>
        <source>Alternative %1 was rejected.</source>
        <translation>Alternative %1 wurde verworfen.</translation>
    </message>
    <message>
        <source>That is not all of them: the search was thinned out to stay quick.</source>
        <translation>Das sind nicht alle: Die Suche wurde ausgedünnt, um schnell zu bleiben.</translation>
    </message>
    <message>
        <source>The fewest devices that hold the derated rating: %1.</source>
        <translation>Kleinste Zahl von Schaltern, die die Sperrspannung mit Derating einhält: %1.</translation>
    </message>
    <message>
        <source>No number of devices was found that holds the derated rating with these inputs.</source>
        <translation>Mit diesen Eingaben wurde keine Zahl von Schaltern gefunden, die die Sperrspannung mit Derating einhält.</translation>
    </message>
    <message>
        <source>Influence</source>
        <translation>Einfluss</translation>
    </message>
    <message>
        <source>%1, no part needed</source>
        <translation>%1, kein Bauteil nötig</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keiner</translation>
    </message>
    <message>
        <source>%1 plus the leakage</source>
        <translation>%1 plus Streuinduktivität</translation>
    </message>
    <message>
        <source>diode</source>
        <translation>Diode</translation>
    </message>
    <message>
        <source>%1 × %2 in series</source>
        <translation>%1 × %2 in Reihe</translation>
    </message>
    <message>
        <source>%1 × %2 in parallel</source>
        <translation>%1 × %2 parallel</translation>
    </message>
    <message>
        <source>pass</source>
        <translation>erfüllt</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>VERLETZT</translation>
    </message>
    <message>
        <source>All checks pass</source>
        <translation>Alle Prüfungen erfüllt</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>The file was not written</source>
        <translation>Die Datei wurde nicht geschrieben</translation>
    </message>
    <message>
        <source>This design fails a check.</source>
        <translation>Dieser Entwurf verletzt eine Prüfung.</translation>
    </message>
    <message>
        <source>Export the bill of materials</source>
        <translation>Stückliste exportieren</translation>
    </message>
    <message>
        <source>Excel workbook (*.xlsx)</source>
        <translation>Excel-Arbeitsmappe (*.xlsx)</translation>
    </message>
    <message>
        <source>Preparing the report</source>
        <translation>Bericht wird vorbereitet</translation>
    </message>
    <message>
        <source>Export the report</source>
        <translation>Bericht exportieren</translation>
    </message>
    <message>
        <source>Print</source>
        <translation>Drucken</translation>
    </message>
    <message>
        <source>The printer did not accept the report.</source>
        <translation>Der Drucker hat den Bericht nicht angenommen.</translation>
    </message>
    <message>
        <source>StackBalance designs (*.toml)</source>
        <translation>StackBalance-Entwürfe (*.toml)</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Die Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>The design cannot be opened</source>
        <translation>Der Entwurf lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>Open a design</source>
        <translation>Entwurf öffnen</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Save the design</source>
        <translation>Entwurf speichern</translation>
    </message>
    <message>
        <source>The design was not saved</source>
        <translation>Der Entwurf wurde nicht gespeichert</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Noch keine</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>&amp;Network:</source>
        <translation>&amp;Netzwerk:</translation>
    </message>
    <message>
        <source>StackBalance manual</source>
        <translation>StackBalance-Handbuch (englisch)</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>&amp;Contents</source>
        <translation>&amp;Inhalt</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Auf dieser Seite suchen</translation>
    </message>
    <message>
        <source>Sizes voltage-balancing networks for IGBTs in series.</source>
        <translation>Legt Netzwerke zur Spannungssymmetrierung von IGBTs in Reihe aus.</translation>
    </message>
    <message>
        <source>About StackBalance</source>
        <translation>Über StackBalance</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Examples</source>
        <translation>B&amp;eispiele</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Export &amp;bill of materials…</source>
        <translation>S&amp;tückliste exportieren…</translation>
    </message>
    <message>
        <source>Export report as P&amp;DF…</source>
        <translation>Bericht als &amp;PDF exportieren…</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Print pre&amp;view…</source>
        <translation>Druck&amp;vorschau…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drucken…</translation>
    </message>
    <message>
        <source>Paper si&amp;ze</source>
        <translation>P&amp;apierformat</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Pins</source>
        <translation>Fixierungen</translation>
    </message>
    <message>
        <source>&amp;Pin all parts</source>
        <translation>Alle Bauteile &amp;fixieren</translation>
    </message>
    <message>
        <source>Unpin &amp;all parts</source>
        <translation>&amp;Alle Bauteile freigeben</translation>
    </message>
    <message>
        <source>&amp;Design</source>
        <translation>&amp;Entwurf</translation>
    </message>
    <message>
        <source>&amp;Device library…</source>
        <translation>Schalter-&amp;Bibliothek…</translation>
    </message>
    <message>
        <source>&amp;Import a device…</source>
        <translation>Schalter &amp;importieren…</translation>
    </message>
    <message>
        <source>&amp;Simulate</source>
        <translation>&amp;Simulieren</translation>
    </message>
    <message>
        <source>&amp;Optimize</source>
        <translation>&amp;Optimieren</translation>
    </message>
    <message>
        <source>&amp;Resume cancelled studies</source>
        <translation>Abgebrochene Studien &amp;neu starten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>Go to &amp;inputs</source>
        <translation>Zu den &amp;Eingaben</translation>
    </message>
    <message>
        <source>Go to &amp;parts</source>
        <translation>Zu den &amp;Bauteilen</translation>
    </message>
    <message>
        <source>Go to &amp;checks</source>
        <translation>Zu den &amp;Prüfungen</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Farben</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;About StackBalance</source>
        <translation>Ü&amp;ber StackBalance</translation>
    </message>
    <message>
        <source>StackBalance ended without saving the changes to %1. Restore them?</source>
        <translation>StackBalance wurde beendet, ohne die Änderungen an %1 zu speichern. Wiederherstellen?</translation>
    </message>
    <message>
        <source>Ask next time</source>
        <translation>Nächstes Mal fragen</translation>
    </message>
    <message>
        <source>Run this scenario</source>
        <translation>Dieses Szenario rechnen</translation>
    </message>
    <message>
        <source>This scenario has not been run. Simulating builds the whole stack and runs it in ngspice.</source>
        <translation>Dieses Szenario wurde noch nicht gerechnet. Die Simulation baut den ganzen Stapel auf und rechnet ihn mit ngspice.</translation>
    </message>
    <message>
        <source>Some entries cannot be read. Save them as they are?</source>
        <translation>Einige Eingaben sind nicht lesbar. Trotzdem so speichern?</translation>
    </message>
    <message>
        <source>Paths of the files that the design names</source>
        <translation>Pfade der Dateien, die der Entwurf nennt</translation>
    </message>
    <message>
        <source>typical</source>
        <translation>typisch</translation>
    </message>
    <message>
        <source>Every network, sized for this stack and ranked by verdict and total loss. Only the clamp&apos;s peak voltage includes a short circuit. The manual (F1) has a guide to choosing.</source>
        <translation>Jedes Netzwerk, für diesen Stapel ausgelegt und nach Urteil und Gesamtverlust geordnet. Nur die Spitzenspannung der Klemmung schließt einen Kurzschluss ein. Das Handbuch (F1) hilft bei der Wahl.</translation>
    </message>
    <message>
        <source>With the devices that makes %1.</source>
        <translation>Mit den Schaltern sind es %1.</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>nicht geprüft</translation>
    </message>
    <message>
        <source>The papers&apos; values are for nominal parts at the operating point under Stack. Checks, stresses and the worst device voltage take the worst tolerance corner and the worst point of the operating range. A margin is the distance to the limit, as a share of it.</source>
        <translation>Die Werte der Quellen gelten für Nennbauteile im Arbeitspunkt unter Stapel. Prüfungen, Belastungen und die höchste Schalterspannung nehmen die ungünstigsten Toleranzen und den ungünstigsten Punkt des Betriebsbereichs. Eine Reserve ist der Abstand zur Grenze, als Anteil davon.</translation>
    </message>
    <message>
        <source>The freewheeling diode is not part of this design, and is taken to have no reverse recovery.</source>
        <translation>Die Freilaufdiode gehört nicht zu diesem Entwurf und wird ohne Sperrverzögerung angenommen.</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>a short circuit</source>
        <translation>ein Kurzschluss</translation>
    </message>
    <message>
        <source>the first pulse after a rest</source>
        <translation>der erste Puls nach einer Pause</translation>
    </message>
    <message>
        <source>steady switching</source>
        <translation>stationäres Schalten</translation>
    </message>
    <message>
        <source>with nominal parts</source>
        <translation>mit Nennbauteilen</translation>
    </message>
    <message>
        <source>with the worst device at the bottom</source>
        <translation>mit dem ungünstigsten Schalter unten</translation>
    </message>
    <message>
        <source>with the worst device high in the stack</source>
        <translation>mit dem ungünstigsten Schalter oben im Stapel</translation>
    </message>
    <message>
        <source>The waveforms of a run do NOT repeat.</source>
        <translation>Die Verläufe eines Laufs wiederholen sich NICHT.</translation>
    </message>
    <message>
        <source>The device is modelled from its datasheet: a straight transfer curve, capacitances that fall with voltage, gate charge, and for an IGBT stored charge with a tail. It neither breaks down nor heats up.</source>
        <translation>Der Schalter ist nach seinem Datenblatt modelliert: gerade Übertragungskennlinie, mit der Spannung fallende Kapazitäten, Gate-Ladung und beim IGBT Speicherladung mit Schweifstrom. Er bricht weder durch, noch erwärmt er sich.</translation>
    </message>
    <message>
        <source>Only the corner has tolerances, spreads and leakage. There, worst-case values are set beside the worst run, and nominal values beside a run with nominal parts.</source>
        <translation>Nur der ungünstigste Fall hat Toleranzen, Streuungen und Leckstrom. Dort stehen Höchstwerte neben dem ungünstigsten Lauf und Nennwerte neben einem Lauf mit Nennbauteilen.</translation>
    </message>
    <message>
        <source>Total loss</source>
        <translation>Gesamtverlust</translation>
    </message>
    <message>
        <source>Network loss</source>
        <translation>Netzwerkverlust</translation>
    </message>
    <message>
        <source>It needs: %1.</source>
        <translation>Dafür fehlt: %1.</translation>
    </message>
    <message>
        <source>No check fails</source>
        <translation>Keine Prüfung verletzt</translation>
    </message>
    <message>
        <source>Unconfirmed, and marked so in the bill of materials:</source>
        <translation>Unbestätigt, und in der Stückliste so markiert:</translation>
    </message>
    <message>
        <source>(your own)</source>
        <translation>(eigener)</translation>
    </message>
    <message>
        <source>Also take the &amp;driver of the datasheet&apos;s switching test</source>
        <translation>Auch den &amp;Treiber der Schaltmessung des Datenblatts übernehmen</translation>
    </message>
    <message>
        <source>old</source>
        <translation>alt</translation>
    </message>
    <message>
        <source>Clear them</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>They hold</source>
        <translation>Sie gelten</translation>
    </message>
    <message>
        <source>The figures marked “old” are still those of %1.</source>
        <translation>Die mit „alt“ markierten Kennwerte stammen noch von %1.</translation>
    </message>
    <message>
        <source>So are these, which this form does not show: %1.</source>
        <translation>Ebenso diese, die das Formular nicht zeigt: %1.</translation>
    </message>
    <message>
        <source>Stock list</source>
        <translation>Lagerliste</translation>
    </message>
    <message>
        <source>%1 (the first %2 of %3)</source>
        <translation>%1 (die ersten %2 von %3)</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Bauteile</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>No column is known to hold a value. Say on the left which one does.</source>
        <translation>Von keiner Spalte ist bekannt, dass sie einen Wert enthält. Geben Sie links an, welche es ist.</translation>
    </message>
    <message>
        <source>Parts lists (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls)</source>
        <translation>Teilelisten (*.csv *.tsv *.txt *.xlsx *.xlsm *.xls)</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Bauteil</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Braucht</translation>
    </message>
    <message>
        <source>Has</source>
        <translation>Hat</translation>
    </message>
    <message>
        <source>heat sink of %1 or less</source>
        <translation>Kühlkörper von höchstens %1</translation>
    </message>
    <message>
        <source>None in the catalogue meets this line</source>
        <translation>Keine im Katalog erfüllt diese Zeile</translation>
    </message>
    <message>
        <source>To be wound</source>
        <translation>Zu wickeln</translation>
    </message>
    <message>
        <source>All, as no component is named</source>
        <translation>Alles, da kein Bauteil benannt ist</translation>
    </message>
    <message>
        <source>%1, which is below the need</source>
        <translation>%1, was unter dem Bedarf liegt</translation>
    </message>
    <message>
        <source>rated for AC only</source>
        <translation>nur für AC spezifiziert</translation>
    </message>
    <message>
        <source>Needed kind</source>
        <translation>Nötige Art</translation>
    </message>
    <message>
        <source>Actual kind</source>
        <translation>Tatsächliche Art</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Baureihe</translation>
    </message>
    <message>
        <source>Unconfirmed</source>
        <translation>Unbestätigt</translation>
    </message>
    <message>
        <source>Needed %1</source>
        <translation>Nötig: %1</translation>
    </message>
    <message>
        <source>Actual %1</source>
        <translation>Tatsächlich: %1</translation>
    </message>
    <message>
        <source>Heat sink, at most</source>
        <translation>Kühlkörper, höchstens</translation>
    </message>
    <message>
        <source>On hand</source>
        <translation>Vorrätig</translation>
    </message>
    <message>
        <source>Datasheet</source>
        <translation>Datenblatt</translation>
    </message>
    <message>
        <source>left over from %1</source>
        <translation>übrig von %1</translation>
    </message>
    <message>
        <source>The leg has two such stacks. Parts and losses are those of one, in whichever role asks more of it.</source>
        <translation>Der Brückenzweig hat zwei solche Stapel. Bauteile und Verluste gelten für einen, in der Rolle, die ihn mehr fordert.</translation>
    </message>
    <message>
        <source>The switching energies are scaled for your gate resistor only where the one of the test is given. Insulation distances, the devices&apos; heat sink and the gate drivers are not designed here.</source>
        <translation>Die Schaltenergien werden nur dann auf Ihren Gatewiderstand umgerechnet, wenn der der Messung angegeben ist. Isolationsabstände, der Kühlkörper der Schalter und die Gatetreiber werden hier nicht ausgelegt.</translation>
    </message>
    <message>
        <source>What a component needs is its worst stress over the derating. What it has comes from the stock list or from the maker&apos;s datasheet. Confirm the rest before you order.</source>
        <translation>Ein Bauteil braucht seine höchste Belastung geteilt durch das Derating. Was es hat, stammt aus der Lagerliste oder dem Datenblatt des Herstellers. Prüfen Sie den Rest vor der Bestellung.</translation>
    </message>
    <message>
        <source>Resistor</source>
        <translation>Widerstand</translation>
    </message>
    <message>
        <source>Capacitor</source>
        <translation>Kondensator</translation>
    </message>
    <message>
        <source>Diode</source>
        <translation>Diode</translation>
    </message>
    <message>
        <source>Zener or suppressor</source>
        <translation>Zener- oder Suppressordiode</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Gelesen als</translation>
    </message>
    <message>
        <source>%1, as you chose</source>
        <translation>%1, wie gewählt</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Ratings</source>
        <translation>Grenzwerte</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>Bauart</translation>
    </message>
    <message>
        <source>Why it was left out</source>
        <translation>Warum sie ausgelassen wurde</translation>
    </message>
    <message>
        <source>Resistors: %1. Capacitors: %2. Diodes: %3. Zeners and suppressors: %4. Rows left out: %5.</source>
        <translation>Widerstände: %1. Kondensatoren: %2. Dioden: %3. Zener- und Suppressordioden: %4. Ausgelassene Zeilen: %5.</translation>
    </message>
    <message>
        <source>More rows were left out. The verb stock lists them all.</source>
        <translation>Weitere Zeilen wurden ausgelassen. Der Befehl stock nennt alle.</translation>
    </message>
    <message>
        <source>The row was left out.</source>
        <translation>Die Zeile wurde ausgelassen.</translation>
    </message>
    <message>
        <source>These belong to the old device, and go with it: %1</source>
        <translation>Diese gehören zum alten Schalter und entfallen mit ihm: %1</translation>
    </message>
    <message>
        <source>Its column Unconfirmed says what to check before you order.</source>
        <translation>Ihre Spalte „Unbestätigt“ nennt, was vor der Bestellung zu prüfen ist.</translation>
    </message>
    <message>
        <source>S&amp;tock list…</source>
        <translation>&amp;Lagerliste…</translation>
    </message>
    <message>
        <source>The netlist and the log are kept as %1</source>
        <translation>Netzliste und Protokoll liegen unter %1</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>The new content is in %1</source>
        <translation>Der neue Inhalt liegt in %1</translation>
    </message>
    <message>
        <source>Save the netlist and the log</source>
        <translation>Netzliste und Protokoll speichern</translation>
    </message>
    <message>
        <source>SPICE netlist (*.cir)</source>
        <translation>SPICE-Netzliste (*.cir)</translation>
    </message>
    <message>
        <source>Save netlist and log…</source>
        <translation>Netzliste und Protokoll…</translation>
    </message>
    <message>
        <source>%1 was changed on disk and has been reloaded. Ctrl+Z takes that back.</source>
        <translation>%1 wurde auf dem Datenträger geändert und neu geladen. Strg+Z nimmt das zurück.</translation>
    </message>
    <message>
        <source>%1 was changed on disk and cannot be read: %2</source>
        <translation>%1 wurde auf dem Datenträger geändert und ist nicht lesbar: %2</translation>
    </message>
    <message>
        <source>%1 was changed on disk, and you have unsaved changes. Reload it? Undo then brings yours back.</source>
        <translation>%1 wurde auf dem Datenträger geändert, und Sie haben ungespeicherte Änderungen. Neu laden? Rückgängig bringt Ihre dann zurück.</translation>
    </message>
    <message>
        <source>%1 was changed on disk since you opened or saved it. Saving would lose those changes.</source>
        <translation>%1 wurde seit dem Öffnen oder Speichern auf dem Datenträger geändert. Speichern würde diese Änderungen verwerfen.</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>Über&amp;schreiben</translation>
    </message>
    <message>
        <source>Trying fixes and margins</source>
        <translation>Abhilfen und Reserven werden erprobt</translation>
    </message>
    <message>
        <source>How the trace was taken</source>
        <translation>Wie aufgezeichnet wurde</translation>
    </message>
    <message>
        <source>The probes measure each collector to &amp;ground</source>
        <translation>Die Tastköpfe messen jeden Kollektor gegen &amp;Erde</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Shows</source>
        <translation>Zeigt</translation>
    </message>
    <message>
        <source>Probe factor</source>
        <translation>Tastkopffaktor</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>no device</source>
        <translation>keinen Schalter</translation>
    </message>
    <message>
        <source>As far as the scope has not counted it in. A negative one turns the trace over.</source>
        <translation>Soweit das Oszilloskop ihn nicht schon eingerechnet hat. Ein negativer Faktor kehrt den Verlauf um.</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Fix for %1</source>
        <translation>Abhilfe für %1</translation>
    </message>
    <message>
        <source>Fix: %1</source>
        <translation>Abhilfe: %1</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>angenommen</translation>
    </message>
    <message>
        <source>? needed</source>
        <translation>? fehlt</translation>
    </message>
    <message numerus="yes">
        <source>%n assumed</source>
        <translation>
            <numerusform>%n angenommen</numerusform>
            <numerusform>%n angenommen</numerusform>
        </translation>
    </message>
    <message>
        <source>If empty: %1</source>
        <translation>Wenn leer: %1</translation>
    </message>
    <message>
        <source>Bench</source>
        <translation>Messung</translation>
    </message>
    <message>
        <source>Open a trace…</source>
        <translation>Aufzeichnung öffnen…</translation>
    </message>
    <message>
        <source>Probes and test…</source>
        <translation>Tastköpfe und Versuch…</translation>
    </message>
    <message>
        <source>Simulate beside it</source>
        <translation>Dazu simulieren</translation>
    </message>
    <message>
        <source>Open what an oscilloscope has exported, to measure peak, ringing, stray inductance and skew, and to hold them against the design.</source>
        <translation>Öffnen Sie den Export eines Oszilloskops, um Spitze, Schwingung, Streuinduktivität und Zeitversatz zu messen und mit dem Entwurf zu vergleichen.</translation>
    </message>
    <message>
        <source>Examining the trace</source>
        <translation>Die Aufzeichnung wird untersucht</translation>
    </message>
    <message>
        <source>Take %1 = %2</source>
        <translation>%1 = %2 übernehmen</translation>
    </message>
    <message>
        <source>measured as %1, in %2</source>
        <translation>gemessen als %1, in %2</translation>
    </message>
    <message>
        <source>Open a trace</source>
        <translation>Aufzeichnung öffnen</translation>
    </message>
    <message>
        <source>Oscilloscope exports (*.csv *.CSV *.txt *.dat)</source>
        <translation>Oszilloskop-Exporte (*.csv *.CSV *.txt *.dat)</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>Click a part to see its waveform.</source>
        <translation>Klicken Sie auf ein Bauteil, um seinen Zeitverlauf zu sehen.</translation>
    </message>
    <message>
        <source>Once the design is simulated, a click on a part shows its waveform.</source>
        <translation>Sobald der Entwurf simuliert ist, zeigt ein Klick auf ein Bauteil seinen Zeitverlauf.</translation>
    </message>
    <message>
        <source>Parts to buy</source>
        <translation>Stückliste</translation>
    </message>
    <message>
        <source>Overlay</source>
        <translation>Überlagerung</translation>
    </message>
    <message>
        <source>No overlay</source>
        <translation>Keine Überlagerung</translation>
    </message>
    <message>
        <source>With and without network</source>
        <translation>Mit und ohne Netzwerk</translation>
    </message>
    <message>
        <source>Before and after the edit</source>
        <translation>Vor und nach der Änderung</translation>
    </message>
    <message>
        <source>Waveforms as CSV…</source>
        <translation>Zeitverläufe als CSV…</translation>
    </message>
    <message>
        <source>Netlist…</source>
        <translation>Netzliste…</translation>
    </message>
    <message>
        <source>Save the netlist</source>
        <translation>Netzliste speichern</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>%1, the highest</source>
        <translation>%1, am höchsten</translation>
    </message>
    <message numerus="yes">
        <source>The other %n</source>
        <translation>
            <numerusform>Der %n andere</numerusform>
            <numerusform>Die anderen %n</numerusform>
        </translation>
    </message>
    <message>
        <source>others %1 to %2</source>
        <translation>andere %1 bis %2</translation>
    </message>
    <message numerus="yes">
        <source>The quantities are for %n stacks.</source>
        <translation>
            <numerusform>Die Mengen gelten für %n Stapel.</numerusform>
            <numerusform>Die Mengen gelten für %n Stapel.</numerusform>
        </translation>
    </message>
    <message>
        <source>Measured beside predicted</source>
        <translation>Messung neben Vorhersage</translation>
    </message>
    <message>
        <source>First power-up</source>
        <translation>Erste Inbetriebnahme</translation>
    </message>
    <message>
        <source>Check the levels and the skew of all drivers with the link at zero. At each step, first hold the gates off and measure every device, then give single pulses, and only then switch continuously. Stop if a voltage exceeds its figure. The link is lethal from the first step, and its capacitors stay charged.</source>
        <translation>Prüfen Sie Pegel und Zeitversatz aller Treiber bei spannungslosem Zwischenkreis. Halten Sie bei jeder Stufe zuerst die Gates ausgeschaltet und messen Sie jeden Schalter, geben Sie dann Einzelpulse und schalten Sie erst danach dauernd. Brechen Sie ab, wenn eine Spannung ihren Wert überschreitet. Der Zwischenkreis ist von der ersten Stufe an lebensgefährlich, und seine Kondensatoren bleiben geladen.</translation>
    </message>
    <message>
        <source>on for %1</source>
        <translation>eingeschaltet für %1</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Schalter</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revision</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Unterschrift</translation>
    </message>
    <message>
        <source>Designed by</source>
        <translation>Entworfen von</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Geprüft von</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>Freigegeben von</translation>
    </message>
    <message>
        <source>Assumed and not checked</source>
        <translation>Angenommen und nicht geprüft</translation>
    </message>
    <message>
        <source>Assumed inputs</source>
        <translation>Angenommene Eingaben</translation>
    </message>
    <message>
        <source>Typical values</source>
        <translation>Typische Werte</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Nicht geprüft</translation>
    </message>
    <message>
        <source>The networks dissipate %1 in all.</source>
        <translation>Die Netzwerke setzen insgesamt %1 um.</translation>
    </message>
    <message>
        <source>Of the gate driver, which the bill of materials does not list</source>
        <translation>Teil des Gatetreibers, den die Stückliste nicht aufführt</translation>
    </message>
    <message>
        <source>Equal labels are joined. The stack switches between N%1 and N0; any LINK is the positive rail.</source>
        <translation>Gleiche Bezeichner sind verbunden. Der Stapel schaltet zwischen N%1 und N0; LINK ist, wo vorhanden, die positive Schiene.</translation>
    </message>
    <message>
        <source>At least %1.</source>
        <translation>Mindestens %1.</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Vorhergesagt</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>höchstens %1</translation>
    </message>
    <message numerus="yes">
        <source>%n points, %1 apart.</source>
        <translation>
            <numerusform>%n Punkt, Abstand %1.</numerusform>
            <numerusform>%n Punkte im Abstand von %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Predicted at %1 and %2.</source>
        <translation>Vorhergesagt bei %1 und %2.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Zwischenkreis</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>Strom</translation>
    </message>
    <message>
        <source>Equal share</source>
        <translation>Sollanteil</translation>
    </message>
    <message>
        <source>Off state, at most</source>
        <translation>Ausgeschaltet, höchstens</translation>
    </message>
    <message>
        <source>Peak, at most</source>
        <translation>Spitze, höchstens</translation>
    </message>
    <message>
        <source>Measured peak</source>
        <translation>Gemessene Spitze</translation>
    </message>
    <message>
        <source>Tried fix: %1.</source>
        <translation>Erprobte Abhilfe: %1.</translation>
    </message>
    <message>
        <source>Assumed, and marked so in the design: %1.</source>
        <translation>Angenommen und im Entwurf so gekennzeichnet: %1.</translation>
    </message>
    <message numerus="yes">
        <source>The highest of %n runs: %1, %2, at %3.</source>
        <translation>
            <numerusform>Aus %n Lauf: %1, %2, bei %3.</numerusform>
            <numerusform>Der höchste von %n Läufen: %1, %2, bei %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The waveforms repeat after %n simulated cycles.</source>
        <translation>
            <numerusform>Die Verläufe wiederholen sich nach %n simulierter Periode.</numerusform>
            <numerusform>Die Verläufe wiederholen sich nach %n simulierten Perioden.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The waveforms do NOT repeat after %n simulated cycles.</source>
        <translation>
            <numerusform>Die Verläufe wiederholen sich NICHT nach %n simulierter Periode.</numerusform>
            <numerusform>Die Verläufe wiederholen sich NICHT nach %n simulierten Perioden.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n combinations were examined.</source>
        <translation>
            <numerusform>%n Kombination wurde untersucht.</numerusform>
            <numerusform>%n Kombinationen wurden untersucht.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of %n stacks built at random, %1 pass. Without a warning on voltage: %2.</source>
        <translation>
            <numerusform>Von %n zufällig gebauten Stapel bestehen %1. Ohne Warnung zur Spannung: %2.</numerusform>
            <numerusform>Von %n zufällig gebauten Stapeln bestehen %1. Ohne Warnung zur Spannung: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Use the %1, with the driver of its datasheet</source>
        <translation>%1 mit dem Treiber seines Datenblatts verwenden</translation>
    </message>
    <message>
        <source>Clear “%1”</source>
        <translation>„%1“ leeren</translation>
    </message>
    <message>
        <source>Size %1 anew</source>
        <translation>%1 neu auslegen</translation>
    </message>
    <message numerus="yes">
        <source>%n parallel strings of %1 × %2</source>
        <translation>
            <numerusform>%n Strang aus %1 × %2</numerusform>
            <numerusform>%n parallele Stränge aus %1 × %2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n checks fail</source>
        <translation>
            <numerusform>%n Prüfung scheitert</numerusform>
            <numerusform>%n Prüfungen scheitern</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n warnings</source>
        <translation>
            <numerusform>%n Warnung</numerusform>
            <numerusform>%n Warnungen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not checked</source>
        <translation>
            <numerusform>%n nicht geprüft</numerusform>
            <numerusform>%n nicht geprüft</numerusform>
        </translation>
    </message>
    <message>
        <source>Export the schematic</source>
        <translation>Schaltplan exportieren</translation>
    </message>
    <message>
        <source>KiCad schematic (*.kicad_sch)</source>
        <translation>KiCad-Schaltplan (*.kicad_sch)</translation>
    </message>
    <message>
        <source>SVG image (*.svg)</source>
        <translation>SVG-Bild (*.svg)</translation>
    </message>
    <message>
        <source>The starting design, with comments</source>
        <translation>Der Anfangsentwurf, mit Kommentaren</translation>
    </message>
    <message>
        <source>Peak %1 of %2</source>
        <translation>Spitze %1 von %2</translation>
    </message>
    <message>
        <source>Junction %1</source>
        <translation>Sperrschicht %1</translation>
    </message>
    <message>
        <source>Loss %1, network %2</source>
        <translation>Verlust %1, Netzwerk %2</translation>
    </message>
    <message>
        <source>Network loss %1</source>
        <translation>Netzwerkverlust %1</translation>
    </message>
    <message numerus="yes">
        <source>%n parts</source>
        <translation>
            <numerusform>%n Bauteil</numerusform>
            <numerusform>%n Bauteile</numerusform>
        </translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later, without any warranty. It uses Qt and QCustomPlot. The translations are model-made.</source>
        <translation>Freie Software unter der GNU General Public License, Version 3 oder später, ohne jede Gewährleistung. Sie verwendet Qt und QCustomPlot. Die Übersetzungen stammen von einem Sprachmodell.</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>&amp;Neu…</translation>
    </message>
    <message>
        <source>Export s&amp;chematic…</source>
        <translation>S&amp;chaltplan exportieren…</translation>
    </message>
    <message>
        <source>New design</source>
        <translation>Neuer Entwurf</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>etwa %1</translation>
    </message>
    <message>
        <source>or the pulse width</source>
        <translation>oder die Pulsdauer</translation>
    </message>
    <message>
        <source>Any of the library</source>
        <translation>Beliebig aus der Bibliothek</translation>
    </message>
    <message>
        <source>Searching the library</source>
        <translation>Die Bibliothek wird durchsucht</translation>
    </message>
    <message>
        <source>Simulating the leaders</source>
        <translation>Die besten werden simuliert</translation>
    </message>
    <message>
        <source>The stack is half of an inverter &amp;leg</source>
        <translation>Der Stapel ist die Hälfte eines &amp;Brückenzweigs</translation>
    </message>
    <message>
        <source>It must survive a &amp;short circuit</source>
        <translation>Er muss einen &amp;Kurzschluss überstehen</translation>
    </message>
    <message>
        <source>&amp;Find designs</source>
        <translation>Entwürfe &amp;suchen</translation>
    </message>
    <message>
        <source>&amp;Open this design</source>
        <translation>Diesen Entwurf ö&amp;ffnen</translation>
    </message>
    <message>
        <source>No family in the catalogue meets %1, so it is only specified.</source>
        <translation>Keine Familie im Katalog erfüllt %1; es wird daher nur spezifiziert.</translation>
    </message>
    <message>
        <source>Probe factor: give a number other than zero, as in 100 or 100:1.</source>
        <translation>Tastkopffaktor: eine Zahl außer null angeben, etwa 100 oder 100:1.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>These are the settings of the last trace. Do they hold for this one?</source>
        <translation>Dies sind die Einstellungen der letzten Aufzeichnung. Gelten sie auch für diese?</translation>
    </message>
    <message>
        <source>Within the hard limits, but another check fails</source>
        <translation>In den harten Grenzen, doch eine andere Prüfung scheitert</translation>
    </message>
    <message>
        <source>Within the hard limits</source>
        <translation>In den harten Grenzen</translation>
    </message>
    <message>
        <source>The off state includes what switching leaves on the capacitors, so it can exceed the static voltage.</source>
        <translation>Der Sperrzustand enthält, was das Schalten auf den Kondensatoren lässt, und kann daher über der statischen Spannung liegen.</translation>
    </message>
    <message>
        <source>Checks take the worst tolerances and the worst point of the operating range. The calculation sheet has nominal parts, so its figure for the same thing can be lower or higher.</source>
        <translation>Die Prüfungen nehmen die ungünstigsten Toleranzen und den ungünstigsten Punkt des Betriebsbereichs. Das Rechenblatt hat nominale Bauteile; sein Wert für dieselbe Größe kann daher niedriger oder höher sein.</translation>
    </message>
    <message>
        <source>Tightest margins, apart from the parts&apos; windows</source>
        <translation>Knappste Reserven, ohne die Fenster der Bauteile</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Back to the schematic</source>
        <translation>Zurück zum Schaltplan</translation>
    </message>
    <message>
        <source>Waveform of the part</source>
        <translation>Zeitverlauf des Bauteils</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>This has been tried, and fails nothing that held. Ctrl+Z takes it back.</source>
        <translation>Dies ist erprobt und verletzt nichts, was hielt. Strg+Z nimmt es zurück.</translation>
    </message>
    <message>
        <source>Not verified: %1</source>
        <translation>Nicht verifiziert: %1</translation>
    </message>
    <message>
        <source>The calculation gives %1, with every cause at its worst in one event. This design has not been simulated.</source>
        <translation>Die Berechnung ergibt %1, wenn alle Ursachen in einem Ereignis am ungünstigsten zusammentreffen. Dieser Entwurf wurde nicht simuliert.</translation>
    </message>
    <message>
        <source>The calculation gives %1 and the simulation %2. The higher value applies.</source>
        <translation>Die Berechnung ergibt %1, die Simulation %2. Maßgeblich ist der höhere Wert.</translation>
    </message>
    <message>
        <source>The equations miss an effect in this design.</source>
        <translation>Die Gleichungen erfassen einen Effekt in diesem Entwurf nicht.</translation>
    </message>
    <message>
        <source>The calculation adds causes that do not peak together, and a model margin.</source>
        <translation>Die Berechnung addiert Ursachen, deren Spitzen nicht gleichzeitig auftreten, und einen Modellzuschlag.</translation>
    </message>
    <message>
        <source>That simulation has nominal parts; Simulate runs the worst corner.</source>
        <translation>Diese Simulation verwendet Nennbauteile; „Simulieren“ rechnet den ungünstigsten Fall.</translation>
    </message>
    <message>
        <source>Comparison with the paper</source>
        <translation>Vergleich mit dem Aufsatz</translation>
    </message>
    <message>
        <source>Device matching</source>
        <translation>Selektion der Schalter</translation>
    </message>
    <message>
        <source>Entered parasitics</source>
        <translation>Angegebene parasitäre Größen</translation>
    </message>
    <message>
        <source>Worst-case device voltage: %1, against a rating of %2</source>
        <translation>Höchste Schalterspannung: %1, bei einer Sperrspannung von %2</translation>
    </message>
    <message>
        <source>The device is the vendor model, at its own temperature. A gate-voltage offset represents the spread of its threshold, and an earlier turn-off for that of its stored charge.</source>
        <translation>Der Schalter ist das Herstellermodell, bei dessen eigener Temperatur. Eine verschobene Gate-Spannung bildet die Streuung der Schwelle nach, ein früheres Ausschalten die der Speicherladung.</translation>
    </message>
    <message>
        <source>Verified in ngspice</source>
        <translation>Verifiziert mit ngspice</translation>
    </message>
    <message>
        <source>no value brings the device voltage within its rating</source>
        <translation>kein Wert hält den Schalter innerhalb seiner Sperrspannung</translation>
    </message>
    <message>
        <source>tolerates %1 to %2</source>
        <translation>verträgt %1 bis %2</translation>
    </message>
    <message>
        <source>tolerates %1 or more</source>
        <translation>verträgt %1 oder mehr</translation>
    </message>
    <message>
        <source>tolerates up to %1</source>
        <translation>verträgt bis zu %1</translation>
    </message>
    <message>
        <source>tolerates any value</source>
        <translation>verträgt jeden Wert</translation>
    </message>
    <message>
        <source>Worst-case device voltage: %1 = %2.</source>
        <translation>Höchste Schalterspannung: %1 = %2.</translation>
    </message>
    <message>
        <source>%1: paper %2, not yet simulated.</source>
        <translation>%1: im Aufsatz %2, noch nicht simuliert.</translation>
    </message>
    <message>
        <source>%1: paper %2, simulated %3.</source>
        <translation>%1: im Aufsatz %2, simuliert %3.</translation>
    </message>
    <message>
        <source>%1: paper %2, calculated %3.</source>
        <translation>%1: im Aufsatz %2, berechnet %3.</translation>
    </message>
    <message>
        <source>simulating…</source>
        <translation>Simulation läuft…</translation>
    </message>
    <message>
        <source>F9 starts the long simulation</source>
        <translation>F9 startet die lange Simulation</translation>
    </message>
    <message>
        <source>F9 starts the simulation</source>
        <translation>F9 startet die Simulation</translation>
    </message>
    <message>
        <source>No simulation result</source>
        <translation>Kein Simulationsergebnis</translation>
    </message>
    <message>
        <source>Simulate &amp;automatically</source>
        <translation>&amp;Automatisch simulieren</translation>
    </message>
</context>
</TS>
