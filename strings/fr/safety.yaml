- en: A test of {name} is under way and relies on these settings. Let it finish, or abort it, before changing them.
  fr: Un test de {name} est en cours et dépend de ces réglages. Laissez-le se terminer, ou abandonnez-le, avant de les modifier.
- en: The voltages say that the battery is recharged, but too little charge was counted back in, so its contact stays open. A meter may be stuck. Measure the battery with another meter. Continue the test to recharge it again, or abort it and reconnect the battery yourself once it is full.
  fr: 'Les tensions indiquent que la batterie est rechargée, mais trop peu de charge a été comptée en retour : son contact reste donc ouvert. Un appareil de mesure est peut-être bloqué. Mesurez la batterie avec un autre appareil. Poursuivez le test pour la recharger de nouveau, ou abandonnez-le et reconnectez vous-même la batterie une fois qu’elle est pleine.'
- en: The battery's voltage is too far above its partners' for the contact to close. It rejoins by itself once they have been charged up to it. Or continue the test, and the load brings it down to them.
  fr: La tension de la batterie dépasse trop celle de ses partenaires pour que le contact se ferme. Elle les rejoint d’elle-même dès qu’ils ont été chargés jusqu’à son niveau. Ou poursuivez le test, et le déchargeur la fait descendre à leur niveau.
- en: The voltages on the two sides of the contact are too far apart for it to close. A battery that is the lower is topped up by itself. If it is the higher, let the other side charge. It rejoins as soon as they match.
  fr: Les tensions des deux côtés du contact sont trop éloignées pour qu’il se ferme. Si la tension de la batterie est la plus basse, sa charge est complétée automatiquement. Si elle est la plus haute, laissez l’autre côté se charger. La batterie est reconnectée dès que les tensions concordent.
- en: The battery stays isolated until the mains is back. It is then recharged and reconnected by itself.
  fr: La batterie reste isolée jusqu’au retour du secteur. Elle est ensuite rechargée et reconnectée automatiquement.
- en: The battery stays isolated because a sensor or a control is unavailable, silent or stuck at one value. Check them. It is recharged and reconnected by itself once they report.
  fr: La batterie reste isolée, car un capteur ou une commande est indisponible, muet ou bloqué sur une valeur. Vérifiez-les. Elle est rechargée et reconnectée automatiquement dès qu’ils transmettent.
- en: The battery stays isolated because it is too hot or too cold to charge. Cool or warm it. It is then recharged and reconnected by itself.
  fr: La batterie reste isolée, car elle est trop chaude ou trop froide pour être chargée. Refroidissez-la ou réchauffez-la. Elle est ensuite rechargée et reconnectée automatiquement.
- en: The battery stays isolated because a cell's voltage is outside what is safe to charge from. Measure it. If it does not come back by itself, abort the test twice and have the battery checked.
  fr: La batterie reste isolée, car la tension d’une cellule est hors de la plage où il est sûr de commencer une charge. Mesurez cette tension. Si elle ne revient pas d’elle-même, abandonnez le test deux fois et faites contrôler la batterie.
- en: Coming down to the partners' voltage
  fr: Descente à la tension des partenaires
- en: Check the meters
  fr: Vérifiez les appareils de mesure
- en: Charge the partners, or continue
  fr: Chargez les partenaires, ou poursuivez
- en: Wait for the voltages to match
  fr: Attendez que les tensions concordent
- en: Wait for the mains
  fr: Attendez le retour du secteur
- en: Check the sensors
  fr: Vérifiez les capteurs
- en: Cool or warm the battery
  fr: Refroidissez ou réchauffez la batterie
- en: Check the battery's voltage
  fr: Vérifiez la tension de la batterie
- en: Too little charge was counted back in
  fr: Trop peu de charge comptée en retour
- en: An instrument read another voltage than the sensor
  fr: Un instrument a mesuré une autre tension que le capteur
- en: Check that {name} is back in service
  fr: Vérifiez que {name} est de nouveau en service
- en: The contact's switch reports closed. But no current or change of voltage showed it closing, so it is not known that the battery is connected. Check the contact, then submit. With an auxiliary contact in the test's set-up, this is checked for you.
  fr: 'L’interrupteur du contact se dit fermé. Mais aucun courant ni aucun changement de tension n’a montré sa fermeture : on ne sait donc pas si la batterie est connectée. Vérifiez le contact, puis validez. Avec un contact auxiliaire dans la configuration du test, cette vérification est faite pour vous.'
- en: The load or the supply reads another voltage than the battery's sensor. Check that it is wired to this battery, and that the sensor is the right one.
  fr: Le déchargeur ou l’alimentation mesure une autre tension que le capteur de la batterie. Vérifiez que l’instrument est relié à cette batterie, et que le capteur est le bon.
- en: '{name} cannot be set to {needed}: its range is {span}. Change its range, or reconfigure the test.'
  fr: 'Impossible de régler {name} sur {needed} : sa plage est {span}. Modifiez sa plage ou reconfigurez le test.'
- en: '{name} moves in steps of {step}, which is too coarse for this test. Change its step, or reconfigure the test.'
  fr: '{name} varie par pas de {step}, ce qui est trop grossier pour ce test. Modifiez son pas ou reconfigurez le test.'
- en: The new battery could not be saved, so nothing was changed. The disk may be full.
  fr: 'La nouvelle batterie n’a pas pu être enregistrée : rien n’a donc été modifié. Le disque est peut-être plein.'
