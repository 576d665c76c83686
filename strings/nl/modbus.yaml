- en: Modbus device
  nl: Modbus-apparaat
- en: The device is only read. Nothing is ever written to it.
  nl: Het apparaat wordt alleen uitgelezen. Er wordt nooit iets naar geschreven.
- en: Device
  nl: Apparaat
- en: For one that is not listed, choose the custom register map and have its manual at hand.
  nl: Staat het niet in de lijst, kies dan Eigen registertabel en houd de handleiding bij de hand.
- en: If a network gateway gives no answer, try the other network choice.
  nl: Als een netwerkgateway niet antwoordt, probeer dan de andere netwerkoptie.
- en: Modbus connection
  nl: Modbus-verbinding
- en: The usual settings for this device are filled in. Switch it on, since the connection is tested.
  nl: De gebruikelijke instellingen voor dit apparaat zijn ingevuld. Zet het aan, want de verbinding wordt getest.
- en: Unit
  nl: Eenheid
- en: Unit
  nl: Unitnummer
  only: config.step.modbus_link.*
- en: The meter sees discharge
  nl: De meter ziet het ontladen
- en: Battery input
  nl: Batterij-ingang
- en: The name or IP address of the device or its gateway.
  nl: De naam of het IP-adres van het apparaat of van de gateway.
- en: Usually 502. Some gateways use 8899 or 4196.
  nl: Meestal 502. Sommige gateways gebruiken 8899 of 4196.
- en: The port of the RS485 adapter. Packs on one line share it.
  nl: De poort van de RS485-adapter. Pakketten op één lijn delen die.
- en: The device's Modbus address, also called its slave ID. On a pack it is often set with DIP switches.
  nl: Het Modbus-adres van het apparaat, ook wel slave-ID genoemd. Op een pakket stel je het vaak in met DIP-schakelaars.
- en: The speed of the line, which all devices on it must share.
  nl: De snelheid van de lijn, die voor alle apparaten erop gelijk moet zijn.
- en: None, unless the manual says otherwise.
  nl: Geen, tenzij de handleiding iets anders zegt.
- en: The last digit of a setting such as 8N1.
  nl: Het laatste cijfer van een instelling zoals 8N1.
- en: This meter measures current in one direction only. Switch off if it is wired to see charging.
  nl: Deze meter meet de stroom maar in één richting. Zet dit uit als hij zo is aangesloten dat hij het laden ziet.
- en: Some three-phase models have two. If each has a battery of its own, add each as a pack.
  nl: Sommige driefasemodellen hebben er twee. Als elke ingang een eigen batterij heeft, voeg ze dan elk als pakket toe.
- en: Register map
  nl: Registertabel
- en: Copy these from the device's manual. The voltage is needed, and either the current or the power. You will see the live values before anything is saved.
  nl: Neem dit over uit de handleiding van het apparaat. De spanning is nodig, en ook de stroom of het vermogen. Je ziet de actuele waarden voordat er iets wordt opgeslagen.
- en: Address
  nl: Adres
- en: Table
  nl: Registersoort
- en: Type
  nl: Type
- en: Word order
  nl: Woordvolgorde
- en: Scale
  nl: Schaal
- en: The register's number as sent on the wire, such as 259 or 0x0103. For 40001 in a manual, enter 0.
  nl: Het nummer van het register zoals het over de lijn gaat, zoals 259 of 0x0103. Vul 0 in voor 40001 in een handleiding.
- en: The manual's function code says which it is.
  nl: De functiecode in de handleiding zegt welke het is.
- en: The size of the number, and whether it can be negative.
  nl: De grootte van het getal, en of het negatief kan zijn.
- en: Matters only for the 32-bit types.
  nl: Alleen van belang voor de 32-bitstypen.
- en: What one step of the register is worth in this section's unit, such as 0.01 for hundredths.
  nl: Wat één stap van het register waard is in de eenheid van dit onderdeel, zoals 0,01 voor honderdsten.
- en: Voltage (V)
  nl: Spanning (V)
- en: The voltage of the whole pack.
  nl: De spanning van het hele pakket.
- en: Current (A)
  nl: Stroom (A)
- en: Leave the address empty if the device gives only power.
  nl: Laat het adres leeg als het apparaat alleen het vermogen geeft.
- en: Offset
  nl: Offset
- en: Positive means discharging
  nl: Positief betekent ontladen
- en: Added after scaling. Use it if the register does not read 0 at rest.
  nl: Wordt na het schalen opgeteld. Gebruik dit als het register in rust geen 0 aangeeft.
- en: Switch on if the device counts discharge as positive.
  nl: Zet dit aan als het apparaat ontladen als positief telt.
- en: Power (W)
  nl: Vermogen (W)
- en: Needed only if the device gives no current.
  nl: Alleen nodig als het apparaat geen stroomwaarde geeft.
- en: State of charge (%)
  nl: Laadniveau (%)
- en: Leave the address empty if the device does not give it.
  nl: Laat het adres leeg als het apparaat dit niet geeft.
- en: Temperatures (°C)
  nl: Temperaturen (°C)
- en: The first probe on the cells. Leave the address empty if there is none.
  nl: De eerste voeler op de cellen. Laat het adres leeg als er geen is.
- en: Number of probes
  nl: Aantal voelers
- en: Added after scaling, such as -273.1 for kelvins.
  nl: Wordt na het schalen opgeteld, zoals -273,1 voor kelvin.
- en: How many follow one another from that address.
  nl: Hoeveel er vanaf dat adres op elkaar volgen.
- en: Cell voltages (V)
  nl: Celspanningen (V)
- en: The first cell. Leave the address empty if the device gives no cells.
  nl: De eerste cel. Laat het adres leeg als het apparaat geen cellen doorgeeft.
- en: Number of cells
  nl: Aantal cellen
- en: Lowest cell (V)
  nl: Laagste cel (V)
- en: Highest cell (V)
  nl: Hoogste cel (V)
- en: The BMS's own health figure (%)
  nl: Gezondheid volgens het BMS zelf (%)
- en: 'The device answered with an error: {detail}. Check the kind of device or the addresses, and which protocol its port is set to.'
  nl: 'Het apparaat antwoordde met een fout: {detail}. Controleer het soort apparaat of de adressen, en op welk protocol de poort is ingesteld.'
- en: Another pack or integration uses this port with a different baud rate, parity or number of stop bits. Everything on one port needs the same settings.
  nl: Een ander pakket of een andere integratie gebruikt deze poort met een andere baudrate, een andere pariteit of een ander aantal stopbits. Alles op één poort moet dezelfde instellingen hebben.
- en: “{detail}” cannot be used as an address. Enter a number such as 259 or 0x0103, whose registers end by 65535.
  nl: “{detail}” is niet bruikbaar als adres. Vul een getal in zoals 259 of 0x0103, waarvan de registers niet voorbij 65535 lopen.
- en: The scale for address {detail} must be above 0. To reverse a sign, use “Positive means discharging”.
  nl: De schaal voor adres {detail} moet groter zijn dan 0. Gebruik “Positief betekent ontladen” om een teken om te keren.
- en: Give an address for the voltage, and one for the current or the power.
  nl: Geef een adres voor de spanning, en een voor de stroom of het vermogen.
- en: JK PB series BMS
  nl: JK-BMS uit de PB-serie
- en: PACE BMS
  nl: PACE BMS
- en: Seplos v3 BMS
  nl: Seplos v3 BMS
- en: EG4 LL or LifePower4 v2
  nl: EG4 LL of LifePower4 v2
- en: Victron GX (Cerbo, Venus OS)
  nl: Victron GX (Cerbo, Venus OS)
- en: Deye or Sunsynk inverter
  nl: Omvormer van Deye of Sunsynk
- en: SunSpec battery (model 802)
  nl: SunSpec-batterij (model 802)
- en: PZEM-017 or PZEM-003 meter
  nl: Meter PZEM-017 of PZEM-003
- en: Custom register map
  nl: Eigen registertabel
- en: The only one, or one battery on both
  nl: De enige, of één batterij op beide
- en: The first of two
  nl: De eerste van twee
- en: The second of two
  nl: De tweede van twee
- en: Serial port (Modbus RTU)
  nl: Seriële poort (Modbus RTU)
- en: Network (Modbus TCP)
  nl: Netwerk (Modbus TCP)
- en: Network, through a transparent gateway (RTU over TCP)
  nl: Netwerk, via een transparante gateway (RTU over TCP)
- en: None
  nl: Geen
- en: Even
  nl: Even
- en: Odd
  nl: Oneven
- en: Holding registers (function 3)
  nl: Holdingregisters (functie 3)
- en: Input registers (function 4)
  nl: Inputregisters (functie 4)
- en: 16-bit unsigned
  nl: 16 bits zonder teken (unsigned)
- en: 16-bit signed
  nl: 16 bits met teken (signed)
- en: 32-bit unsigned
  nl: 32 bits zonder teken (unsigned)
- en: 32-bit signed
  nl: 32 bits met teken (signed)
- en: 32-bit float
  nl: 32 bits float
- en: High word first
  nl: Hoge woord eerst
- en: Low word first
  nl: Lage woord eerst
- en: Inverter battery
  nl: Omvormerbatterij
- en: EG4 battery
  nl: EG4-batterij
- en: JK battery
  nl: JK-batterij
- en: PACE battery
  nl: PACE-batterij
- en: Seplos battery
  nl: Seplos-batterij
- en: SunSpec battery
  nl: SunSpec-batterij
- en: Victron battery
  nl: Victron-batterij
