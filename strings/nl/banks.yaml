- en: Battery bank
  nl: Batterijbank
- en: Add each pack first. A bank is made of packs that give their voltage and current, and are in no other bank.
  nl: Voeg eerst elk pakket toe. Een bank bestaat uit pakketten die hun spanning en stroom doorgeven en niet in een andere bank zitten.
- en: Choose at least two packs, or one pack and a shunt.
  nl: Kies minstens twee pakketten, of één pakket en een shunt.
- en: These packs have such different voltages that they cannot be in parallel.
  nl: De spanningen van deze pakketten verschillen zo veel dat ze niet parallel kunnen staan.
- en: That sensor belongs to one of these packs. The shunt must be a meter of its own.
  nl: Die sensor hoort bij een van deze pakketten. De shunt moet een aparte meter zijn.
- en: The shunt's sensor must show a current, in A or mA.
  nl: De sensor van de shunt moet een stroom tonen, in A of mA.
- en: A bank, or a shunt that checks a pack
  nl: Een bank of een controleshunt
- en: Add up packs that are wired in parallel, and correct their current sensors.
  nl: Tel parallel geschakelde pakketten bij elkaar op en corrigeer hun stroomsensoren.
- en: A bank of packs
  nl: Een bank van pakketten
- en: Each pack keeps its own device and history. The bank adds them up, and watches how they share the current.
  nl: Elk pakket houdt zijn eigen apparaat en geschiedenis. De bank telt ze op en volgt hoe ze de stroom verdelen.
- en: Name
  nl: Naam
- en: Packs in parallel
  nl: Parallelle pakketten
- en: Shunt (optional)
  nl: Shunt (optioneel)
- en: What to call the bank.
  nl: Hoe de bank moet heten.
- en: Choose all that are wired together. One is enough if it has a shunt.
  nl: Kies alle pakketten die met elkaar verbonden zijn. Eén is genoeg als het een shunt heeft.
- en: A good current sensor that carries all of their current and nothing else, such as a SmartShunt. Either sign will do.
  nl: Een goede stroomsensor waar al hun stroom doorheen gaat en niets anders, zoals een SmartShunt. Het teken maakt niet uit.
- en: Charge and current
  nl: Lading en stroom
- en: Reserve
  nl: Reserve
- en: Current sensor's gain
  nl: Schaalfactor van de stroomsensor
- en: The time to empty counts down to this state of charge.
  nl: De tijd tot leeg telt af naar dit laadniveau.
- en: What the sensor shows for each true ampere, such as 0.9 if it reads 10 % low. It corrects past measurements too. Leave it empty to have a bank's shunt find it.
  nl: Wat de sensor per werkelijke ampère toont, bijvoorbeeld 0,9 als hij 10 % te weinig meet. Dit corrigeert ook eerdere metingen. Laat leeg om de shunt van een bank de factor te laten bepalen.
- en: Pack dropped out
  nl: Pakket uitgevallen
- en: Packs
  nl: Pakketten
- en: Pack not pulling its weight
  nl: Pakket draagt te weinig bij
- en: Remaining charge
  nl: Resterende lading
- en: Remaining energy
  nl: Resterende energie
- en: Usable energy
  nl: Bruikbare energie
- en: Time to empty
  nl: Tijd tot leeg
- en: Time to full
  nl: Tijd tot vol
- en: BMS state of charge error
  nl: Afwijking BMS-laadniveau
- en: Current gain
  nl: Schaalfactor stroom
- en: Margin (90 %)
  nl: Marge (90 %)
- en: Worst pack
  nl: Slechtste pakket
- en: State of health
  nl: Gezondheid
- en: Worst cell
  nl: Slechtste cel
- en: Pack
  nl: Pakket
- en: '{pack} share of current'
  nl: Stroomaandeel {pack}
- en: Share of the capacity
  nl: Aandeel in de capaciteit
- en: Shunt
  nl: Shunt
- en: No readings
  nl: Geen meetwaarden
- en: Being compared
  nl: Wordt vergeleken
- en: Correcting the packs
  nl: Corrigeert de pakketten
- en: Disagrees with the packs
  nl: Wijkt af van de pakketten
- en: None of this bank's packs is left. Reconfigure the bank, or delete it.
  nl: Deze bank heeft geen pakketten meer. Configureer de bank opnieuw, of verwijder hem.
- en: '{name} is a bank. Choose one of its packs.'
  nl: '{name} is een bank. Kies een van de pakketten ervan.'
- en: Pack dropped out of its bank
  nl: Pakket van een bank uitgevallen
- en: Triggers when a pack of a bank stops carrying current, or stops giving readings.
  nl: Activeert wanneer een pakket van een bank geen stroom meer voert of geen meetwaarden meer geeft.
- en: Triggers when a pack of a bank carries much less of the current than its capacity suggests.
  nl: Activeert wanneer een pakket van een bank veel minder van de stroom voert dan bij zijn capaciteit past.
- en: Bank of {count}
  nl: Bank van {count}
