- en: ESPHome device
  fr: Appareil ESPHome
- en: Read a battery straight from the ESPHome device that is wired to it. The device's own sensors are not recorded, and nothing on it is changed.
  fr: Lisez une batterie directement depuis l’appareil ESPHome qui y est relié. Les capteurs de l’appareil lui-même ne sont pas enregistrés, et rien n’y est modifié.
- en: Encryption key
  fr: Clé de chiffrement
- en: The device's IP address, or its name, such as jk-bms.local.
  fr: L’adresse IP de l’appareil ou son nom, par exemple jk-bms.local.
- en: 6053, unless the device's configuration gives another.
  fr: 6053, sauf si la configuration de l’appareil en indique un autre.
- en: The 44 characters under “api”, “encryption”, “key” in the device's configuration. Leave it empty if there is none.
  fr: Les 44 caractères sous « api », « encryption », « key » dans la configuration de l’appareil. Laissez vide s’il n’y en a pas.
- en: The battery's sensors
  fr: Les capteurs de la batterie
- en: These were picked by their names. Correct any that are wrong. The voltage is needed, and so is either the current or the power.
  fr: Ils ont été choisis d’après leur nom. Corrigez ceux qui sont erronés. Il faut la tension, ainsi que le courant ou la puissance.
- en: Temperatures
  fr: Températures
- en: The voltage of the whole battery.
  fr: La tension de la batterie entière.
- en: The current into and out of the battery, positive one way and negative the other. You can say which in the next step.
  fr: Le courant qui entre dans la batterie et en sort, positif dans un sens et négatif dans l’autre. Vous pourrez préciser lequel à l’étape suivante.
- en: Used only where there is no current. It too must be positive one way and negative the other.
  fr: Utilisée seulement en l’absence de courant. Elle doit aussi être positive dans un sens et négative dans l’autre.
- en: The probes on the cells, not those on the board or in the room.
  fr: Les sondes placées sur les cellules, pas celles de la carte ou de la pièce.
- en: The BMS's own figure, in per cent.
  fr: La valeur donnée par le BMS, en pourcentage.
- en: With these, a weak cell can be found.
  fr: Ces capteurs permettent de repérer une cellule faible.
- en: Lowest cell voltage
  fr: Tension de cellule la plus basse
- en: Highest cell voltage
  fr: Tension de cellule la plus haute
- en: One for each cell that the battery has. They are put in order by the numbers in their names.
  fr: Une pour chaque cellule de la batterie. Elles sont classées d’après les numéros de leur nom.
- en: For a BMS that does not report every cell.
  fr: Pour un BMS qui ne transmet pas toutes les cellules.
- en: Goes with the lowest cell voltage.
  fr: Va de pair avec la tension de cellule la plus basse.
- en: Separate charging and discharging sensors
  fr: Capteurs de charge et de décharge séparés
- en: For a device whose current and power are never negative. Give both of one pair.
  fr: Pour un appareil dont le courant et la puissance ne sont jamais négatifs. Indiquez les deux capteurs d’une paire.
- en: Charging current
  fr: Courant de charge
- en: Discharging current
  fr: Courant de décharge
- en: Charging power
  fr: Puissance de charge
- en: Discharging power
  fr: Puissance de décharge
- en: What flows into the battery, not a limit. It is zero while discharging.
  fr: Ce qui entre dans la batterie, et non une limite. Vaut zéro pendant la décharge.
- en: What flows out of the battery, not a limit. It is zero while charging.
  fr: Ce qui sort de la batterie, et non une limite. Vaut zéro pendant la charge.
- en: More from the BMS
  fr: Autres données du BMS
- en: Online status
  fr: État de la connexion
- en: On while the device can reach the BMS. While it is off, the device's old readings are not used.
  fr: Activé tant que l’appareil peut joindre le BMS. Lorsqu’il est désactivé, les anciens relevés de l’appareil ne sont pas utilisés.
- en: A text that lists the BMS's alarms between semicolons, and is empty when there are none.
  fr: Un texte qui liste les alarmes du BMS, séparées par des points-virgules, et qui est vide s’il n’y en a aucune.
- en: What the BMS claims. It is shown beside the measured figure, and never mixed into it.
  fr: Ce qu’annonce le BMS. Cette valeur s’affiche à côté du chiffre mesuré, sans jamais y être mêlée.
- en: New encryption key
  fr: Nouvelle clé de chiffrement
- en: The ESPHome device of {name} no longer accepts its encryption key. The battery's history is kept.
  fr: L’appareil ESPHome de {name} n’accepte plus sa clé de chiffrement. L’historique de la batterie est conservé.
- en: This device uses encryption. Enter the key from its configuration.
  fr: Cet appareil utilise le chiffrement. Saisissez la clé qui figure dans sa configuration.
- en: That is not an encryption key. A key has 44 characters and ends with “=”.
  fr: Ce n’est pas une clé de chiffrement. Une clé compte 44 caractères et se termine par « = ».
- en: The device did not answer in time. Check its address, and that it is on and within reach of the Wi-Fi.
  fr: L’appareil n’a pas répondu à temps. Vérifiez son adresse, et qu’il est allumé et à portée du Wi-Fi.
- en: The device answers, but it has no voltage from the battery just now. Check that its BMS is on and connected.
  fr: L’appareil répond, mais ne reçoit aucune tension de la batterie pour le moment. Vérifiez que son BMS est allumé et connecté.
- en: This device has no sensor in volts. Check that the battery's voltage has a name and a unit in its configuration.
  fr: Cet appareil n’a aucun capteur en volts. Vérifiez que la tension de la batterie a un nom et une unité dans sa configuration.
- en: This device does not use encryption. Leave the key empty, or add it to the device's configuration.
  fr: Cet appareil n’utilise pas le chiffrement. Laissez la clé vide, ou ajoutez-la à la configuration de l’appareil.
- en: Something answers on that port, but it is not ESPHome's API. The usual port is 6053.
  fr: Quelque chose répond sur ce port, mais ce n’est pas l’API d’ESPHome. Le port habituel est 6053.
- en: Another ESPHome device has this address now. Reconfigure the battery with the right address.
  fr: Un autre appareil ESPHome a désormais cette adresse. Reconfigurez la batterie avec la bonne adresse.
- en: This device uses an API password, which ESPHome has withdrawn. Give it an encryption key instead.
  fr: Cet appareil utilise un mot de passe d’API, qu’ESPHome a abandonné. Donnez-lui plutôt une clé de chiffrement.
- en: No device has that name. Check the spelling, or use its IP address.
  fr: Aucun appareil ne porte ce nom. Vérifiez l’orthographe ou utilisez son adresse IP.
- en: '{name} has lost some of its sensors'
  fr: '{name} a perdu certains de ses capteurs'
- en: 'The ESPHome device no longer has these sensors, or gives them in a unit that does not fit: {sensors}.


    If they were renamed, choose **Reconfigure** in the menu of {name} and pick them again. The history is kept.'
  fr: 'L’appareil ESPHome n’a plus ces capteurs, ou les donne dans une unité qui ne convient pas : {sensors}.


    S’ils ont été renommés, choisissez **Reconfigurer** dans le menu de {name} et sélectionnez-les de nouveau. L’historique est conservé.'
