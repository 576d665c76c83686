- en: Modbus device
  fr: Appareil Modbus
- en: The device is only read. Nothing is ever written to it.
  fr: L’appareil est seulement lu. Rien n’y est jamais écrit.
- en: Device
  fr: Appareil
- en: For one that is not listed, choose the custom register map and have its manual at hand.
  fr: S’il n’est pas dans la liste, choisissez la table de registres personnalisée et gardez son manuel sous la main.
- en: If a network gateway gives no answer, try the other network choice.
  fr: Si une passerelle réseau ne répond pas, essayez l’autre choix de réseau.
- en: Modbus connection
  fr: Connexion Modbus
- en: The usual settings for this device are filled in. Switch it on, since the connection is tested.
  fr: Les réglages habituels de cet appareil sont préremplis. Allumez-le, car la connexion va être testée.
- en: Unit
  fr: Unité
- en: Unit
  fr: Numéro d’unité
  only: config.step.modbus_link.*
- en: The meter sees discharge
  fr: Le compteur mesure la décharge
- en: Battery input
  fr: Entrée batterie
- en: The name or IP address of the device or its gateway.
  fr: Le nom ou l’adresse IP de l’appareil ou de sa passerelle.
- en: Usually 502. Some gateways use 8899 or 4196.
  fr: En général 502. Certaines passerelles utilisent 8899 ou 4196.
- en: The port of the RS485 adapter. Packs on one line share it.
  fr: Le port de l’adaptateur RS485. Les packs d’une même ligne le partagent.
- en: The device's Modbus address, also called its slave ID. On a pack it is often set with DIP switches.
  fr: L’adresse Modbus de l’appareil, aussi appelée ID d’esclave. Sur un pack, elle se règle souvent par des commutateurs DIP.
- en: The speed of the line, which all devices on it must share.
  fr: La vitesse de la ligne, qui doit être la même pour tous ses appareils.
- en: None, unless the manual says otherwise.
  fr: Aucune, sauf indication contraire du manuel.
- en: The last digit of a setting such as 8N1.
  fr: Le dernier chiffre d’un réglage tel que 8N1.
- en: This meter measures current in one direction only. Switch off if it is wired to see charging.
  fr: Ce compteur ne mesure le courant que dans un sens. Désactivez cette option s’il est câblé pour mesurer la charge de la batterie.
- en: Some three-phase models have two. If each has a battery of its own, add each as a pack.
  fr: Certains modèles triphasés en ont deux. Si chacune a sa propre batterie, ajoutez chacune comme un pack.
- en: Register map
  fr: Table de registres
- en: Copy these from the device's manual. The voltage is needed, and either the current or the power. You will see the live values before anything is saved.
  fr: Recopiez ces valeurs depuis le manuel de l’appareil. Il faut la tension, ainsi que le courant ou la puissance. Vous verrez les valeurs en direct avant tout enregistrement.
- en: Address
  fr: Adresse
- en: Table
  fr: Table
- en: Type
  fr: Type
- en: Word order
  fr: Ordre des mots
- en: Scale
  fr: Échelle
- en: The register's number as sent on the wire, such as 259 or 0x0103. For 40001 in a manual, enter 0.
  fr: Le numéro du registre tel qu’il est transmis sur la ligne, par exemple 259 ou 0x0103. Pour 40001 dans un manuel, saisissez 0.
- en: The manual's function code says which it is.
  fr: Le code de fonction du manuel indique de laquelle il s’agit.
- en: The size of the number, and whether it can be negative.
  fr: La taille du nombre, et s’il peut être négatif.
- en: Matters only for the 32-bit types.
  fr: Ne compte que pour les types sur 32 bits.
- en: What one step of the register is worth in this section's unit, such as 0.01 for hundredths.
  fr: La valeur d’un pas du registre dans l’unité de cette section, par exemple 0,01 pour des centièmes.
- en: Voltage (V)
  fr: Tension (V)
- en: The voltage of the whole pack.
  fr: La tension du pack entier.
- en: Current (A)
  fr: Courant (A)
- en: Leave the address empty if the device gives only power.
  fr: Laissez l’adresse vide si l’appareil ne donne que la puissance.
- en: Offset
  fr: Décalage
- en: Positive means discharging
  fr: Positif signifie décharge
- en: Added after scaling. Use it if the register does not read 0 at rest.
  fr: Ajouté après la mise à l’échelle. Utilisez-le si le registre n’indique pas 0 au repos.
- en: Switch on if the device counts discharge as positive.
  fr: Activez cette option si l’appareil compte la décharge en positif.
- en: Power (W)
  fr: Puissance (W)
- en: Needed only if the device gives no current.
  fr: Nécessaire seulement si l’appareil ne donne pas le courant.
- en: State of charge (%)
  fr: État de charge (%)
- en: Leave the address empty if the device does not give it.
  fr: Laissez l’adresse vide si l’appareil ne donne pas cette valeur.
- en: Temperatures (°C)
  fr: Températures (°C)
- en: The first probe on the cells. Leave the address empty if there is none.
  fr: La première sonde placée sur les cellules. Laissez l’adresse vide s’il n’y en a pas.
- en: Number of probes
  fr: Nombre de sondes
- en: Added after scaling, such as -273.1 for kelvins.
  fr: Ajouté après la mise à l’échelle, par exemple -273,1 pour des kelvins.
- en: How many follow one another from that address.
  fr: Le nombre de valeurs qui se suivent à partir de cette adresse.
- en: Cell voltages (V)
  fr: Tensions des cellules (V)
- en: The first cell. Leave the address empty if the device gives no cells.
  fr: La première cellule. Laissez l’adresse vide si l’appareil ne donne pas les cellules.
- en: Number of cells
  fr: Nombre de cellules
- en: Lowest cell (V)
  fr: Cellule la plus basse (V)
- en: Highest cell (V)
  fr: Cellule la plus haute (V)
- en: The BMS's own health figure (%)
  fr: Santé selon le BMS (%)
- en: 'The device answered with an error: {detail}. Check the kind of device or the addresses, and which protocol its port is set to.'
  fr: 'L’appareil a répondu par une erreur : {detail}. Vérifiez le type d’appareil ou les adresses, ainsi que le protocole réglé sur son port.'
- en: Another pack or integration uses this port with a different baud rate, parity or number of stop bits. Everything on one port needs the same settings.
  fr: Un autre pack ou une autre intégration utilise ce port avec un débit en bauds, une parité ou un nombre de bits d’arrêt différents. Tout ce qui partage un port doit avoir les mêmes réglages.
- en: “{detail}” cannot be used as an address. Enter a number such as 259 or 0x0103, whose registers end by 65535.
  fr: « {detail} » ne peut pas servir d’adresse. Saisissez un nombre comme 259 ou 0x0103, dont les registres ne dépassent pas 65535.
- en: The scale for address {detail} must be above 0. To reverse a sign, use “Positive means discharging”.
  fr: L’échelle de l’adresse {detail} doit être supérieure à 0. Pour inverser un signe, utilisez « Positif signifie décharge ».
- en: Give an address for the voltage, and one for the current or the power.
  fr: Indiquez une adresse pour la tension, et une pour le courant ou la puissance.
- en: JK PB series BMS
  fr: BMS JK série PB
- en: PACE BMS
  fr: BMS PACE
- en: Seplos v3 BMS
  fr: BMS Seplos v3
- en: EG4 LL or LifePower4 v2
  fr: EG4 LL ou LifePower4 v2
- en: Victron GX (Cerbo, Venus OS)
  fr: Victron GX (Cerbo, Venus OS)
- en: Deye or Sunsynk inverter
  fr: Onduleur Deye ou Sunsynk
- en: SunSpec battery (model 802)
  fr: Batterie SunSpec (modèle 802)
- en: PZEM-017 or PZEM-003 meter
  fr: Compteur PZEM-017 ou PZEM-003
- en: Custom register map
  fr: Table de registres personnalisée
- en: The only one, or one battery on both
  fr: La seule, ou une même batterie sur les deux
- en: The first of two
  fr: La première des deux
- en: The second of two
  fr: La seconde des deux
- en: Serial port (Modbus RTU)
  fr: Port série (Modbus RTU)
- en: Network (Modbus TCP)
  fr: Réseau (Modbus TCP)
- en: Network, through a transparent gateway (RTU over TCP)
  fr: Réseau, par une passerelle transparente (RTU sur TCP)
- en: None
  fr: Aucune
- en: Even
  fr: Paire
- en: Odd
  fr: Impaire
- en: Holding registers (function 3)
  fr: Registres de maintien (holding, fonction 3)
- en: Input registers (function 4)
  fr: Registres d’entrée (input, fonction 4)
- en: 16-bit unsigned
  fr: 16 bits non signé
- en: 16-bit signed
  fr: 16 bits signé
- en: 32-bit unsigned
  fr: 32 bits non signé
- en: 32-bit signed
  fr: 32 bits signé
- en: 32-bit float
  fr: Flottant 32 bits
- en: High word first
  fr: Mot de poids fort en premier
- en: Low word first
  fr: Mot de poids faible en premier
- en: Inverter battery
  fr: Batterie de l’onduleur
- en: EG4 battery
  fr: Batterie EG4
- en: JK battery
  fr: Batterie JK
- en: PACE battery
  fr: Batterie PACE
- en: Seplos battery
  fr: Batterie Seplos
- en: SunSpec battery
  fr: Batterie SunSpec
- en: Victron battery
  fr: Batterie Victron
