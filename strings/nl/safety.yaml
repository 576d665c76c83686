- en: A test of {name} is under way and relies on these settings. Let it finish, or abort it, before changing them.
  nl: Er loopt een test van {name} die op deze instellingen steunt. Laat die eindigen, of breek hem af, voordat je ze wijzigt.
- en: The voltages say that the battery is recharged, but too little charge was counted back in, so its contact stays open. A meter may be stuck. Measure the battery with another meter. Continue the test to recharge it again, or abort it and reconnect the battery yourself once it is full.
  nl: Volgens de spanningen is de batterij opgeladen, maar bij het opladen is te weinig lading geteld, dus het contact blijft open. Misschien hangt een meter vast. Meet de batterij met een andere meter. Zet de test voort om hem opnieuw op te laden, of breek de test af en koppel de batterij zelf weer aan zodra hij vol is.
- en: The battery's voltage is too far above its partners' for the contact to close. It rejoins by itself once they have been charged up to it. Or continue the test, and the load brings it down to them.
  nl: De spanning van de batterij ligt te ver boven die van de partners om het contact te sluiten. Hij wordt vanzelf weer aangekoppeld zodra zij tot die spanning zijn geladen. Of zet de test voort, dan brengt de belasting hem omlaag tot hun spanning.
- en: The voltages on the two sides of the contact are too far apart for it to close. A battery that is the lower is topped up by itself. If it is the higher, let the other side charge. It rejoins as soon as they match.
  nl: De spanningen aan de twee kanten van het contact verschillen te veel om het te sluiten. Heeft de batterij de laagste spanning, dan wordt hij vanzelf bijgeladen. Heeft hij de hoogste, laat dan de andere kant laden. Hij wordt weer aangekoppeld zodra ze overeenkomen.
- en: The battery stays isolated until the mains is back. It is then recharged and reconnected by itself.
  nl: De batterij blijft afgekoppeld totdat de netspanning terug is. Daarna wordt hij vanzelf opgeladen en weer aangekoppeld.
- en: The battery stays isolated because a sensor or a control is unavailable, silent or stuck at one value. Check them. It is recharged and reconnected by itself once they report.
  nl: De batterij blijft afgekoppeld omdat een sensor of een bediening niet beschikbaar is, niets meldt of op één waarde blijft hangen. Controleer ze. Zodra ze weer waarden melden, wordt hij vanzelf opgeladen en weer aangekoppeld.
- en: The battery stays isolated because it is too hot or too cold to charge. Cool or warm it. It is then recharged and reconnected by itself.
  nl: De batterij blijft afgekoppeld omdat hij te warm of te koud is om te laden. Koel of verwarm hem. Daarna wordt hij vanzelf opgeladen en weer aangekoppeld.
- en: The battery stays isolated because a cell's voltage is outside what is safe to charge from. Measure it. If it does not come back by itself, abort the test twice and have the battery checked.
  nl: De batterij blijft afgekoppeld omdat de spanning van een cel buiten het gebied ligt waarin laden veilig is. Meet die spanning. Als die niet vanzelf herstelt, breek de test dan twee keer af en laat de batterij nakijken.
- en: Coming down to the partners' voltage
  nl: Zakken naar de partnerspanning
- en: Check the meters
  nl: Controleer de meters
- en: Charge the partners, or continue
  nl: Laad de partners, of zet de test voort
- en: Wait for the voltages to match
  nl: Wacht tot de spanningen overeenkomen
- en: Wait for the mains
  nl: Wacht op de netspanning
- en: Check the sensors
  nl: Controleer de sensoren
- en: Cool or warm the battery
  nl: Koel of verwarm de batterij
- en: Check the battery's voltage
  nl: Controleer de spanning van de batterij
- en: Too little charge was counted back in
  nl: Te weinig lading geteld bij het opladen
- en: An instrument read another voltage than the sensor
  nl: Een instrument mat een andere spanning dan de sensor
- en: Check that {name} is back in service
  nl: Controleer of {name} weer in bedrijf is
- en: The contact's switch reports closed. But no current or change of voltage showed it closing, so it is not known that the battery is connected. Check the contact, then submit. With an auxiliary contact in the test's set-up, this is checked for you.
  nl: De schakelaar van het contact meldt gesloten. Maar uit geen stroom of spanningsverandering bleek dat het sloot, dus het is niet bekend of de batterij is aangekoppeld. Controleer het contact en kies daarna Verzend. Met een hulpcontact in de instellingen van de test wordt dit voor je gecontroleerd.
- en: The load or the supply reads another voltage than the battery's sensor. Check that it is wired to this battery, and that the sensor is the right one.
  nl: De belasting of de voeding meet een andere spanning dan de sensor van de batterij. Controleer of die op deze batterij is aangesloten, en of de sensor de juiste is.
- en: '{name} cannot be set to {needed}: its range is {span}. Change its range, or reconfigure the test.'
  nl: '{name} kan niet op {needed} worden gezet: het bereik is {span}. Wijzig het bereik, of configureer de test opnieuw.'
- en: '{name} moves in steps of {step}, which is too coarse for this test. Change its step, or reconfigure the test.'
  nl: '{name} gaat in stappen van {step}. Dat is te grof voor deze test. Wijzig de stapgrootte, of configureer de test opnieuw.'
- en: The new battery could not be saved, so nothing was changed. The disk may be full.
  nl: De nieuwe batterij kon niet worden opgeslagen, dus er is niets gewijzigd. Misschien is de schijf vol.
