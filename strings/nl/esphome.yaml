- en: ESPHome device
  nl: ESPHome-apparaat
- en: Read a battery straight from the ESPHome device that is wired to it. The device's own sensors are not recorded, and nothing on it is changed.
  nl: Lees een batterij rechtstreeks uit via het ESPHome-apparaat dat erop is aangesloten. De sensoren van het apparaat zelf worden niet vastgelegd, en er wordt niets aan gewijzigd.
- en: Encryption key
  nl: Encryptiesleutel
- en: The device's IP address, or its name, such as jk-bms.local.
  nl: Het IP-adres van het apparaat, of de naam, zoals jk-bms.local.
- en: 6053, unless the device's configuration gives another.
  nl: 6053, tenzij de configuratie van het apparaat een andere poort noemt.
- en: The 44 characters under “api”, “encryption”, “key” in the device's configuration. Leave it empty if there is none.
  nl: De 44 tekens onder “api”, “encryption”, “key” in de configuratie van het apparaat. Laat leeg als er geen sleutel is.
- en: The battery's sensors
  nl: De sensoren van de batterij
- en: These were picked by their names. Correct any that are wrong. The voltage is needed, and so is either the current or the power.
  nl: Deze zijn op hun naam gekozen. Verbeter wat niet klopt. De spanning is nodig, en ook de stroom of het vermogen.
- en: Temperatures
  nl: Temperaturen
- en: The voltage of the whole battery.
  nl: De spanning van de hele batterij.
- en: The current into and out of the battery, positive one way and negative the other. You can say which in the next step.
  nl: De stroom de batterij in en uit, positief in de ene richting en negatief in de andere. In de volgende stap kun je aangeven welke.
- en: Used only where there is no current. It too must be positive one way and negative the other.
  nl: Alleen gebruikt als er geen stroomsensor is. Ook dit moet positief zijn in de ene richting en negatief in de andere.
- en: The probes on the cells, not those on the board or in the room.
  nl: De voelers op de cellen, niet die op de printplaat of in de ruimte.
- en: The BMS's own figure, in per cent.
  nl: De waarde van het BMS zelf, in procenten.
- en: With these, a weak cell can be found.
  nl: Hiermee kan een zwakke cel worden gevonden.
- en: Lowest cell voltage
  nl: Laagste celspanning
- en: Highest cell voltage
  nl: Hoogste celspanning
- en: One for each cell that the battery has. They are put in order by the numbers in their names.
  nl: Eén voor elke cel van de batterij. Ze worden geordend op de nummers in hun naam.
- en: For a BMS that does not report every cell.
  nl: Voor een BMS dat niet elke cel doorgeeft.
- en: Goes with the lowest cell voltage.
  nl: Hoort bij de laagste celspanning.
- en: Separate charging and discharging sensors
  nl: Aparte sensoren voor laden en ontladen
- en: For a device whose current and power are never negative. Give both of one pair.
  nl: Voor een apparaat waarvan stroom en vermogen nooit negatief zijn. Vul van één paar beide in.
- en: Charging current
  nl: Laadstroom
- en: Discharging current
  nl: Ontlaadstroom
- en: Charging power
  nl: Laadvermogen
- en: Discharging power
  nl: Ontlaadvermogen
- en: What flows into the battery, not a limit. It is zero while discharging.
  nl: Wat de batterij in stroomt, geen limiet. Dit is nul tijdens het ontladen.
- en: What flows out of the battery, not a limit. It is zero while charging.
  nl: Wat de batterij uit stroomt, geen limiet. Dit is nul tijdens het laden.
- en: More from the BMS
  nl: Meer van het BMS
- en: Online status
  nl: Onlinestatus
- en: On while the device can reach the BMS. While it is off, the device's old readings are not used.
  nl: Aan zolang het apparaat het BMS kan bereiken. Zolang dit uit is, worden de oude meetwaarden van het apparaat niet gebruikt.
- en: A text that lists the BMS's alarms between semicolons, and is empty when there are none.
  nl: Een tekst met de alarmen van het BMS, gescheiden door puntkomma's, die leeg is als er geen zijn.
- en: What the BMS claims. It is shown beside the measured figure, and never mixed into it.
  nl: Wat het BMS meldt. Dit staat naast het gemeten cijfer en wordt er nooit in verwerkt.
- en: New encryption key
  nl: Nieuwe encryptiesleutel
- en: The ESPHome device of {name} no longer accepts its encryption key. The battery's history is kept.
  nl: Het ESPHome-apparaat van {name} accepteert de encryptiesleutel niet meer. De geschiedenis van de batterij blijft bewaard.
- en: This device uses encryption. Enter the key from its configuration.
  nl: Dit apparaat gebruikt encryptie. Vul de sleutel uit de configuratie in.
- en: That is not an encryption key. A key has 44 characters and ends with “=”.
  nl: Dat is geen encryptiesleutel. Een sleutel heeft 44 tekens en eindigt op “=”.
- en: The device did not answer in time. Check its address, and that it is on and within reach of the Wi-Fi.
  nl: Het apparaat antwoordde niet op tijd. Controleer het adres, en of het aan staat en binnen bereik van de wifi is.
- en: The device answers, but it has no voltage from the battery just now. Check that its BMS is on and connected.
  nl: Het apparaat antwoordt, maar heeft nu geen spanningswaarde van de batterij. Controleer of het BMS aan staat en is aangesloten.
- en: This device has no sensor in volts. Check that the battery's voltage has a name and a unit in its configuration.
  nl: Dit apparaat heeft geen sensor in volt. Controleer of de batterijspanning in de configuratie een naam en een eenheid heeft.
- en: This device does not use encryption. Leave the key empty, or add it to the device's configuration.
  nl: Dit apparaat gebruikt geen encryptie. Laat de sleutel leeg, of voeg hem toe aan de configuratie van het apparaat.
- en: Something answers on that port, but it is not ESPHome's API. The usual port is 6053.
  nl: Er antwoordt iets op die poort, maar het is niet de API van ESPHome. De gebruikelijke poort is 6053.
- en: Another ESPHome device has this address now. Reconfigure the battery with the right address.
  nl: Een ander ESPHome-apparaat heeft nu dit adres. Configureer de batterij opnieuw met het juiste adres.
- en: This device uses an API password, which ESPHome has withdrawn. Give it an encryption key instead.
  nl: Dit apparaat gebruikt een API-wachtwoord, dat ESPHome heeft afgeschaft. Geef het in plaats daarvan een encryptiesleutel.
- en: No device has that name. Check the spelling, or use its IP address.
  nl: Geen enkel apparaat heeft die naam. Controleer de spelling, of gebruik het IP-adres.
- en: '{name} has lost some of its sensors'
  nl: '{name} mist een aantal sensoren'
- en: 'The ESPHome device no longer has these sensors, or gives them in a unit that does not fit: {sensors}.


    If they were renamed, choose **Reconfigure** in the menu of {name} and pick them again. The history is kept.'
  nl: 'Het ESPHome-apparaat heeft deze sensoren niet meer, of geeft ze in een eenheid die niet past: {sensors}.


    Als ze zijn hernoemd, kies dan **Herconfigureer** in het menu van {name} en kies ze opnieuw. De geschiedenis blijft bewaard.'
