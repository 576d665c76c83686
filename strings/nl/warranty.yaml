- en: per cent of the rating
  nl: procent van de nominale capaciteit
- en: years
  nl: jaren
- en: cycles
  nl: cycli
- en: give either years or cycles, not both
  nl: geef jaren of cycli op, niet allebei
- en: '{percent} is not a share of the rating that is left, in %'
  nl: '{percent} is geen resterend deel van de nominale capaciteit, in %'
- en: '{years} years is too long'
  nl: '{years} jaar is te lang'
- en: Lifetime cycles
  nl: Cycli in totaal
- en: Warranty ends
  nl: Einde garantie
- en: Ended by
  nl: Eindigt door
- en: Its years
  nl: De jaren
- en: The energy discharged
  nl: De ontladen energie
- en: The cycles
  nl: De cycli
- en: Capacity promised (%)
  nl: Beloofde capaciteit (%)
- en: The warranty of {name} ends on about {date}
  nl: De garantie van {name} eindigt rond {date}
- en: Run a calibration now, from the battery's card or its device page, while there is still time to claim. Then print the health report from the card. This reminder goes when the test is done.
  nl: Voer nu een kalibratie uit, via de kaart of de apparaatpagina van de batterij, zolang er nog tijd is om te claimen. Druk daarna via de kaart het gezondheidsrapport af. Deze herinnering verdwijnt als de test klaar is.
- en: A warranty in years needs a start. First set “In service since”, with Reconfigure.
  nl: Een garantie in jaren telt vanaf de installatiedatum. Vul eerst "In gebruik sinds" in, via Herconfigureer.
- en: 'Also say when the warranty ends: after how many years, MWh or cycles.'
  nl: 'Geef ook op wanneer de garantie eindigt: na hoeveel jaar, MWh of cycli.'
- en: As on the label. It is printed on the health report.
  nl: Zoals op het etiket. Dit komt op het gezondheidsrapport.
- en: It is printed on the health report.
  nl: Dit komt op het gezondheidsrapport.
- en: Give the limits that yours has. It ends at the first that is reached.
  nl: Vul de limieten van jouw garantie in. Die eindigt bij de eerste die wordt bereikt.
- en: Years
  nl: Jaren
- en: Promised in steps
  nl: Beloofd in stappen
- en: From the day on which it went into service.
  nl: Vanaf de dag van ingebruikname.
- en: Often called throughput.
  nl: Vaak doorvoer of throughput genoemd.
- en: Full cycles.
  nl: Volledige cycli.
- en: The share of its rating that it must still hold at the end.
  nl: Het deel van de nominale capaciteit dat aan het einde nog over moet zijn.
- en: If it promises more for a while, one row for each step, such as "2 years 90 %" or "3000 cycles 80 %".
  nl: 'Als de garantie een tijdlang meer belooft: één rij per stap, zoals "2 jaar 90 %" of "3000 cycli 80 %".'
- en: Use so far
  nl: Gebruik tot nu toe
- en: For a battery that was in use before you added it here. A figure that you type overrules a counter.
  nl: Voor een batterij die al in gebruik was voordat je hem hier toevoegde. Een waarde die je intypt, gaat vóór een teller.
- en: Energy discharged so far
  nl: Ontladen energie tot nu toe
- en: Cycles so far
  nl: Cycli tot nu toe
- en: Counter of energy discharged
  nl: Teller van ontladen energie
- en: Counter of cycles
  nl: Cyclusteller
- en: Today's total, from the maker's app. Counting goes on from it.
  nl: De totaalstand van vandaag, uit de app van de fabrikant. Vanaf daar wordt verder geteld.
- en: Today's total. Counting goes on from it.
  nl: De totaalstand van vandaag. Vanaf daar wordt verder geteld.
- en: Needed only if the battery was not set up with such a counter.
  nl: Alleen nodig als de batterij niet met zo'n teller is ingesteld.
- en: Needed only if the BMS is not read over a cable.
  nl: Alleen nodig als het BMS niet via een kabel wordt uitgelezen.
- en: Battery is below its warranty
  nl: Batterij zit onder de garantiegrens
- en: Triggers when the whole band of its capacity is below what a running warranty promises.
  nl: Activeert wanneer de hele bandbreedte van de capaciteit onder de belofte van een lopende garantie ligt.
- en: Battery warranty ends soon
  nl: Batterijgarantie verloopt binnenkort
- en: Triggers 90 days before the warranty ends, which is the time to run a test.
  nl: 'Activeert 90 dagen voordat de garantie eindigt: het moment om een test te doen.'
