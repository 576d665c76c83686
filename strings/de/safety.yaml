- en: A test of {name} is under way and relies on these settings. Let it finish, or abort it, before changing them.
  de: Ein Test von {name} läuft und ist auf diese Einstellungen angewiesen. Lass ihn enden oder brich ihn ab, bevor du sie änderst.
- en: The voltages say that the battery is recharged, but too little charge was counted back in, so its contact stays open. A meter may be stuck. Measure the battery with another meter. Continue the test to recharge it again, or abort it and reconnect the battery yourself once it is full.
  de: Den Spannungen nach ist die Batterie wieder aufgeladen, aber es wurde zu wenig zurückgeflossene Ladung gezählt. Ihr Kontakt bleibt deshalb offen. Vielleicht hängt ein Messgerät. Miss die Batterie mit einem anderen Messgerät. Setze den Test fort, um sie erneut aufzuladen, oder brich ihn ab und schalte die Batterie selbst wieder zu, sobald sie voll ist.
- en: The battery's voltage is too far above its partners' for the contact to close. It rejoins by itself once they have been charged up to it. Or continue the test, and the load brings it down to them.
  de: Die Spannung der Batterie liegt zu weit über der ihrer Partner, um den Kontakt zu schließen. Sie wird von selbst wieder zugeschaltet, sobald die Partner auf ihre Spannung geladen sind. Oder setze den Test fort, dann entlädt die Last sie auf deren Spannung.
- en: The voltages on the two sides of the contact are too far apart for it to close. A battery that is the lower is topped up by itself. If it is the higher, let the other side charge. It rejoins as soon as they match.
  de: Die Spannungen auf beiden Seiten des Kontakts liegen zu weit auseinander, um ihn zu schließen. Hat die Batterie die niedrigere, wird sie von selbst nachgeladen. Hat sie die höhere, lass die andere Seite laden. Sie wird wieder zugeschaltet, sobald die Spannungen übereinstimmen.
- en: The battery stays isolated until the mains is back. It is then recharged and reconnected by itself.
  de: Die Batterie bleibt abgetrennt, bis das Stromnetz wieder da ist. Dann wird sie von selbst wieder aufgeladen und zugeschaltet.
- en: The battery stays isolated because a sensor or a control is unavailable, silent or stuck at one value. Check them. It is recharged and reconnected by itself once they report.
  de: Die Batterie bleibt abgetrennt, weil ein Sensor oder Steuerelement nicht verfügbar ist, nichts meldet oder auf einem Wert festhängt. Prüfe diese. Sobald sie wieder Werte melden, wird die Batterie von selbst wieder aufgeladen und zugeschaltet.
- en: The battery stays isolated because it is too hot or too cold to charge. Cool or warm it. It is then recharged and reconnected by itself.
  de: Die Batterie bleibt abgetrennt, weil sie zum Laden zu heiß oder zu kalt ist. Kühle oder wärme sie. Dann wird sie von selbst wieder aufgeladen und zugeschaltet.
- en: The battery stays isolated because a cell's voltage is outside what is safe to charge from. Measure it. If it does not come back by itself, abort the test twice and have the battery checked.
  de: Die Batterie bleibt abgetrennt, weil die Spannung einer Zelle außerhalb des Bereichs liegt, in dem Laden sicher ist. Miss sie nach. Wenn sie nicht von selbst zurückkommt, brich den Test zweimal ab und lass die Batterie prüfen.
- en: Coming down to the partners' voltage
  de: Absenken auf die Partnerspannung
- en: Check the meters
  de: Messgeräte prüfen
- en: Charge the partners, or continue
  de: Partner laden oder fortsetzen
- en: Wait for the voltages to match
  de: Warten, bis die Spannungen übereinstimmen
- en: Wait for the mains
  de: Auf Netzspannung warten
- en: Check the sensors
  de: Sensoren prüfen
- en: Cool or warm the battery
  de: Batterie kühlen oder wärmen
- en: Check the battery's voltage
  de: Spannung der Batterie prüfen
- en: Too little charge was counted back in
  de: Zu wenig zurückgeflossene Ladung gezählt
- en: An instrument read another voltage than the sensor
  de: Ein Gerät maß eine andere Spannung als der Sensor
- en: Check that {name} is back in service
  de: Prüfe, ob {name} wieder in Betrieb ist
- en: The contact's switch reports closed. But no current or change of voltage showed it closing, so it is not known that the battery is connected. Check the contact, then submit. With an auxiliary contact in the test's set-up, this is checked for you.
  de: Der Schalter des Kontakts meldet „geschlossen“. Aber weder ein Strom noch eine Spannungsänderung hat das Schließen gezeigt. Es ist daher nicht bekannt, ob die Batterie verbunden ist. Prüfe den Kontakt und bestätige dann mit OK. Mit einem Hilfskontakt in der Einrichtung des Tests wird das für dich geprüft.
- en: The load or the supply reads another voltage than the battery's sensor. Check that it is wired to this battery, and that the sensor is the right one.
  de: Die Last oder das Netzteil misst eine andere Spannung als der Sensor der Batterie. Prüfe, ob das Gerät mit dieser Batterie verdrahtet ist und ob es der richtige Sensor ist.
- en: '{name} cannot be set to {needed}: its range is {span}. Change its range, or reconfigure the test.'
  de: '{name} lässt sich nicht auf {needed} einstellen: Der Bereich ist {span}. Ändere den Bereich oder konfiguriere den Test neu.'
- en: '{name} moves in steps of {step}, which is too coarse for this test. Change its step, or reconfigure the test.'
  de: '{name} hat eine Schrittweite von {step}. Das ist zu grob für diesen Test. Ändere die Schrittweite oder konfiguriere den Test neu.'
- en: The new battery could not be saved, so nothing was changed. The disk may be full.
  de: Die neue Batterie konnte nicht gespeichert werden, daher wurde nichts geändert. Vielleicht ist der Datenträger voll.
