- en: Let it charge to full once.
  nl: Laat de batterij één keer helemaal vol laden.
- en: Go down to about {floor} % once to get a first figure.
  nl: Ontlaad één keer tot ongeveer {floor} % voor een eerste cijfer.
- en: Go down to about {floor} % once to narrow this from ±{now} to ±{then}.
  nl: Ontlaad één keer tot ongeveer {floor} % om de marge van ±{now} naar ±{then} te brengen.
- en: Go from full down to about {floor} % once to prove more of it.
  nl: Ontlaad één keer van vol tot ongeveer {floor} % om meer capaciteit aan te tonen.
- en: Go down to about {floor} % once to bring this up to date.
  nl: Ontlaad één keer tot ongeveer {floor} % om dit bij te werken.
- en: Let it stand for a few hours with no load after an ordinary discharge.
  nl: Laat de batterij na een gewone ontlading een paar uur onbelast staan.
- en: Run a calibration, as everyday use can tell no more.
  nl: Voer een kalibratie uit, want dagelijks gebruik levert niet meer op.
- en: BMS alarm
  nl: BMS-alarm
- en: Alarms
  nl: Alarmen
- en: Full charge capacity
  nl: Capaciteit bij volle lading
- en: Lower bound (90 %)
  nl: Ondergrens (90 %)
- en: Upper bound (90 %)
  nl: Bovengrens (90 %)
- en: Basis
  nl: Basis
- en: Measured independently
  nl: Onafhankelijk gemeten
- en: Rests on the BMS's state of charge
  nl: Berust op het laadniveau van het BMS
- en: Rated capacity
  nl: Nominale capaciteit
- en: Usable energy (by SoC)
  nl: Bruikbare energie (SoC)
- en: BMS claims
  nl: BMS meldt
- en: State of health (by BMS SoC)
  nl: Gezondheid (via BMS-SoC)
- en: Status
  nl: Status
- en: Waiting for readings
  nl: Wacht op meetwaarden
- en: Needs one full charge
  nl: Eén volle lading nodig
- en: Needs one deeper discharge
  nl: Eén diepere ontlading nodig
- en: Needs a rest after a discharge
  nl: Rust na een ontlading nodig
- en: 'Needs a calibration: everyday use is too shallow to measure'
  nl: 'Kalibratie nodig: dagelijks gebruik is te ondiep om te meten'
- en: 'The current''s sign looks reversed: see Repairs'
  nl: 'Het teken van de stroom lijkt omgekeerd: zie Reparaties'
- en: 'The cell count does not fit: see Repairs'
  nl: 'Het aantal cellen past niet: zie Reparaties'
- en: Needs another cycle to confirm a change
  nl: Nog een cyclus nodig om een verandering te bevestigen
- en: 'Its capacity has jumped: see Repairs'
  nl: 'De capaciteit is versprongen: zie Reparaties'
- en: Up to date
  nl: Actueel
- en: Would help most
  nl: Helpt het meest
- en: A deeper discharge
  nl: Een diepere ontlading
- en: A calibration
  nl: Een kalibratie
- en: Go down to (%)
  nl: Ontladen tot (%)
- en: Margin now (± points)
  nl: Marge nu (± procentpunt)
- en: Margin afterwards (± points)
  nl: Marge daarna (± procentpunt)
- en: Hours stored
  nl: Uren in opslag
- en: Each cell
  nl: Per cel
- en: Expected end of life
  nl: Verwacht einde levensduur
- en: Fade per year
  nl: Capaciteitsverlies per jaar
- en: Stress hours
  nl: Stressuren
- en: Equivalent cycles
  nl: Equivalente cycli
- en: Throughput
  nl: Doorvoer
- en: Last measured
  nl: Laatst gemeten
- en: Estimated state of charge
  nl: Geschat laadniveau
- en: Cell imbalance
  nl: Celonbalans
- en: Weakest cell
  nl: Zwakste cel
- en: Holds less by (%)
  nl: Minder capaciteit (%)
- en: Round-trip efficiency
  nl: Cyclusrendement
- en: Each month (%)
  nl: Per maand (%)
- en: Warranty throughput
  nl: Doorvoer voor garantie
- en: Capacity at the rated hour rate
  nl: Capaciteit bij nominale ontlaadtijd
- en: Current offset
  nl: Stroomoffset
- en: Dropped readings
  nl: Weggelaten meetwaarden
- en: State of charge
  nl: Laadniveau
- en: BMS health claim
  nl: Gezondheid volgens BMS
- en: Energy in
  nl: Energie in
- en: Energy out
  nl: Energie uit
- en: Cell {number} voltage
  nl: Spanning cel {number}
- en: Battery alert raised
  nl: Batterijwaarschuwing gegeven
- en: Triggers when any of a battery's alerts is raised.
  nl: Activeert wanneer een van de waarschuwingen van een batterij begint.
- en: Battery reached end of life
  nl: Batterij heeft einde levensduur bereikt
- en: Triggers when health, or a pilot test's ratio, falls to the end-of-life level.
  nl: Activeert wanneer de gezondheid, of de ratio van een pilottest, tot de grens voor einde levensduur daalt.
- en: Battery is fading abnormally
  nl: Batterij verliest abnormaal veel capaciteit
- en: Triggers when capacity falls well beyond what is normal for the battery.
  nl: Activeert wanneer de capaciteit veel verder daalt dan voor de batterij normaal is.
- en: Battery is stored hot and full
  nl: Batterij wordt warm en vol bewaard
- en: Triggers when the degradation ratio rises above its alert level.
  nl: Activeert wanneer de degradatieratio boven de waarschuwingsgrens komt.
- en: Battery has a weak cell
  nl: Batterij heeft een zwakke cel
- en: Triggers when one cell holds clearly less than the rest.
  nl: Activeert wanneer één cel duidelijk minder capaciteit heeft dan de rest.
- en: Battery capacity changed suddenly
  nl: Batterijcapaciteit plotseling veranderd
- en: Triggers when capacity jumps within days, as when a module drops out or a sensor changes.
  nl: Activeert wanneer de capaciteit binnen enkele dagen verspringt, zoals wanneer een module uitvalt of een sensor verandert.
- en: Battery alert cleared
  nl: Batterijwaarschuwing voorbij
- en: Triggers when one of a battery's alerts ends.
  nl: Activeert wanneer een van de waarschuwingen van een batterij eindigt.
- en: Battery capacity measured
  nl: Batterijcapaciteit gemeten
- en: Triggers for each capacity measurement, accepted or rejected.
  nl: Activeert bij elke capaciteitsmeting, geaccepteerd of verworpen.
- en: Battery switched on
  nl: Batterij ingeschakeld
- en: Triggers when a battery comes on after storage, with its new degradation ratio and advice.
  nl: Activeert wanneer een batterij na opslag aan gaat, met de nieuwe degradatieratio en het advies.
- en: Battery test started
  nl: Batterijtest gestart
- en: Triggers when a pilot test, calibration or screening starts.
  nl: Activeert wanneer een pilottest, kalibratie of screening start.
- en: Battery test needs you
  nl: Batterijtest heeft je nodig
- en: Triggers when a running test asks you to do something.
  nl: Activeert wanneer een lopende test je vraagt iets te doen.
- en: Battery test finished
  nl: Batterijtest voltooid
- en: Triggers when a test ends with a result.
  nl: Activeert wanneer een test met een resultaat eindigt.
- en: Battery test failed
  nl: Batterijtest mislukt
- en: Triggers when a test is aborted or ends without a valid result.
  nl: Activeert wanneer een test wordt afgebroken of zonder geldig resultaat eindigt.
- en: Battery test bench is not safe
  nl: Testopstelling van batterij is niet veilig
- en: Triggers when a test's load, supply or balancer cannot be confirmed off.
  nl: Activeert wanneer niet kan worden bevestigd dat de belasting, voeding of balancer van een test uit staat.
