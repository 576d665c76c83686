- en: Energy dashboard
  nl: Energiedashboard
- en: cannot be measured
  nl: kan niet worden gemeten
- en: charging at {amount}
  nl: aan het laden met {amount}
- en: discharging at {amount}
  nl: aan het ontladen met {amount}
- en: resting
  nl: in rust
- en: not showing a current or a power
  nl: zonder waarde voor stroom of vermogen
- en: The direction agrees with the battery's last days.
  nl: De richting klopt met de laatste dagen van de batterij.
- en: The direction is taken from the battery's last days. It is the opposite of what this integration usually has.
  nl: De richting is afgeleid uit de laatste dagen van de batterij. Die is omgekeerd aan wat bij deze integratie gebruikelijk is.
- en: The direction is the one that this integration usually has.
  nl: De richting is de gebruikelijke voor deze integratie.
- en: The direction agrees with the battery's other sensors.
  nl: De richting klopt met de andere sensoren van de batterij.
- en: The direction is as you have set it.
  nl: De richting is zoals je die hebt ingesteld.
- en: '**Nothing shows yet which way this sensor counts, so check the direction.** If you cannot tell now, a repair will offer to correct it later.'
  nl: '**Nog niets laat zien in welke richting deze sensor telt, dus controleer de richting.** Als je het nu niet kunt zien, biedt een reparatie later aan die te corrigeren.'
- en: It shows the battery's voltage, but not the **current or power** into and out of the battery. The power of a load or of a socket is not the battery's.
  nl: Het apparaat toont de spanning van de batterij, maar niet **de stroom of het vermogen** de batterij in en uit. Het vermogen van een verbruiker of een stopcontact is niet dat van de batterij.
- en: It shows the battery's state of charge, but not the **power or energy** that goes into and out of the battery.
  nl: Het apparaat toont het laadniveau van de batterij, maar niet **het vermogen of de energie** de batterij in en uit.
- en: It shows a current, but not the **voltage of the battery** itself.
  nl: Het apparaat toont een stroom, maar niet de **spanning van de batterij** zelf.
- en: It shows power or energy, but neither the **voltage of the battery** itself nor its **state of charge**.
  nl: Het apparaat toont vermogen of energie, maar niet de **spanning van de batterij** zelf en ook niet het **laadniveau**.
- en: It shows neither a battery's **voltage and current**, nor its **state of charge and power**.
  nl: Het apparaat toont geen **spanning en stroom** van een batterij, en ook geen **laadniveau en vermogen**.
- en: These were found among this Home Assistant's sensors.
  nl: Deze zijn gevonden tussen de sensoren van deze Home Assistant.
- en: No battery that is still to be added was found among this Home Assistant's sensors.
  nl: Tussen de sensoren van deze Home Assistant is geen batterij gevonden die nog moet worden toegevoegd.
- en: This battery is being set up already.
  nl: Deze batterij wordt al ingesteld.
- en: This battery has been set up since, or its sensors have gone.
  nl: Deze batterij is intussen ingesteld, of de sensoren zijn verdwenen.
- en: Home Assistant is enabling the sensors. That takes about half a minute.
  nl: Home Assistant schakelt de sensoren in. Dat duurt ongeveer een halve minuut.
- en: Pick your battery
  nl: Kies je batterij
- en: A battery on a cable or the network
  nl: Batterij via kabel of netwerk
- en: Choose sensors myself
  nl: Zelf sensoren kiezen
- en: Read its BMS or inverter directly, by serial port, Modbus or ESPHome.
  nl: Lees het BMS of de omvormer rechtstreeks uit, via een seriële poort, Modbus of ESPHome.
- en: For a battery that shows in Home Assistant, but is not listed here.
  nl: Voor een batterij die wel in Home Assistant te zien is, maar hier niet staat.
- en: A battery was found
  nl: Er is een batterij gevonden
- en: Some of its sensors are disabled
  nl: Sommige sensoren zijn uitgeschakeld
- en: 'The battery''s integration has these sensors, but they are switched off: {sensors}.'
  nl: 'De integratie van de batterij heeft deze sensoren, maar ze zijn uitgeschakeld: {sensors}.'
- en: Enable them
  nl: Inschakelen
- en: Do without them
  nl: Zonder doorgaan
- en: Home Assistant will reload that integration.
  nl: Home Assistant herlaadt dan die integratie.
- en: The capacity can still be measured, with fewer checks on the cells.
  nl: De capaciteit kan nog steeds worden gemeten, met minder controles op de cellen.
- en: The result will then rest on the battery's own state of charge.
  nl: Het resultaat berust dan op het laadniveau van de batterij zelf.
- en: This battery cannot be measured as it is
  nl: Deze batterij kan zo niet worden gemeten
- en: '{lack} A shunt or a BMS that does show it can be used instead.'
  nl: '{lack} Je kunt in plaats daarvan een shunt of een BMS gebruiken waarop dat wel te zien is.'
- en: Add sensors from another device
  nl: Meer sensoren toevoegen
- en: Those that were found come filled in.
  nl: De gevonden sensoren zijn al ingevuld.
