- en: Let it charge to full once.
  fr: Laissez-la se charger à fond une fois.
- en: Go down to about {floor} % once to get a first figure.
  fr: Descendez une fois vers {floor} % pour obtenir un premier chiffre.
- en: Go down to about {floor} % once to narrow this from ±{now} to ±{then}.
  fr: Descendez une fois vers {floor} % pour ramener la marge de ±{now} à ±{then}.
- en: Go from full down to about {floor} % once to prove more of it.
  fr: Descendez une fois de la pleine charge à environ {floor} % pour prouver une plus grande part de sa capacité.
- en: Go down to about {floor} % once to bring this up to date.
  fr: Descendez une fois vers {floor} % pour actualiser ce chiffre.
- en: Let it stand for a few hours with no load after an ordinary discharge.
  fr: Après une décharge ordinaire, laissez-la reposer quelques heures sans consommation.
- en: Run a calibration, as everyday use can tell no more.
  fr: Lancez un étalonnage, car l’usage quotidien ne peut rien révéler de plus.
- en: BMS alarm
  fr: Alarme du BMS
- en: Alarms
  fr: Alarmes
- en: Full charge capacity
  fr: Capacité à pleine charge
- en: Lower bound (90 %)
  fr: Borne basse (90 %)
- en: Upper bound (90 %)
  fr: Borne haute (90 %)
- en: Basis
  fr: Base
- en: Measured independently
  fr: Mesure indépendante
- en: Rests on the BMS's state of charge
  fr: Repose sur l’état de charge du BMS
- en: Rated capacity
  fr: Capacité nominale
- en: Usable energy (by SoC)
  fr: Énergie utile (via SoC)
- en: BMS claims
  fr: Annoncé par le BMS
- en: State of health (by BMS SoC)
  fr: État de santé (selon SoC du BMS)
- en: Status
  fr: Statut
- en: Waiting for readings
  fr: En attente de relevés
- en: Needs one full charge
  fr: Charge complète requise
- en: Needs one deeper discharge
  fr: Décharge plus profonde requise
- en: Needs a rest after a discharge
  fr: Repos requis après une décharge
- en: 'Needs a calibration: everyday use is too shallow to measure'
  fr: 'Étalonnage requis : cycles quotidiens trop peu profonds'
- en: 'The current''s sign looks reversed: see Repairs'
  fr: 'Le signe du courant semble inversé : voir Corrections'
- en: 'The cell count does not fit: see Repairs'
  fr: 'Le nombre de cellules ne concorde pas : voir Corrections'
- en: Needs another cycle to confirm a change
  fr: Autre cycle requis pour confirmer un changement
- en: 'Its capacity has jumped: see Repairs'
  fr: 'Sa capacité a changé brusquement : voir Corrections'
- en: Up to date
  fr: À jour
- en: Would help most
  fr: Le plus utile
- en: A deeper discharge
  fr: Une décharge plus profonde
- en: A calibration
  fr: Un étalonnage
- en: Go down to (%)
  fr: Descendre à (%)
- en: Margin now (± points)
  fr: Marge actuelle (± points)
- en: Margin afterwards (± points)
  fr: Marge ensuite (± points)
- en: Hours stored
  fr: Heures de stockage
- en: Each cell
  fr: Par cellule
- en: Expected end of life
  fr: Fin de vie prévue
- en: Fade per year
  fr: Perte par an
- en: Stress hours
  fr: Heures de stress
- en: Equivalent cycles
  fr: Cycles équivalents
- en: Throughput
  fr: Débit cumulé
- en: Last measured
  fr: Dernière mesure
- en: Estimated state of charge
  fr: État de charge estimé
- en: Cell imbalance
  fr: Déséquilibre des cellules
- en: Weakest cell
  fr: Cellule la plus faible
- en: Holds less by (%)
  fr: Déficit de capacité (%)
- en: Round-trip efficiency
  fr: Rendement aller-retour
- en: Each month (%)
  fr: Par mois (%)
- en: Warranty throughput
  fr: Débit cumulé (garantie)
- en: Capacity at the rated hour rate
  fr: Capacité au régime nominal
- en: Current offset
  fr: Décalage du courant
- en: Dropped readings
  fr: Relevés écartés
- en: State of charge
  fr: État de charge
- en: BMS health claim
  fr: Santé selon le BMS
- en: Energy in
  fr: Énergie entrante
- en: Energy out
  fr: Énergie sortante
- en: Cell {number} voltage
  fr: Tension cellule {number}
- en: Battery alert raised
  fr: Alerte de batterie émise
- en: Triggers when any of a battery's alerts is raised.
  fr: Se déclenche lorsque l’une des alertes d’une batterie est émise.
- en: Battery reached end of life
  fr: Batterie en fin de vie
- en: Triggers when health, or a pilot test's ratio, falls to the end-of-life level.
  fr: Se déclenche lorsque l’état de santé, ou le ratio d’un test pilote, tombe au seuil de fin de vie.
- en: Battery is fading abnormally
  fr: Perte de capacité anormale de la batterie
- en: Triggers when capacity falls well beyond what is normal for the battery.
  fr: Se déclenche lorsque la capacité baisse bien plus que la normale pour cette batterie.
- en: Battery is stored hot and full
  fr: Batterie stockée chaude et pleine
- en: Triggers when the degradation ratio rises above its alert level.
  fr: Se déclenche lorsque le taux de dégradation dépasse son seuil d’alerte.
- en: Battery has a weak cell
  fr: Batterie avec une cellule faible
- en: Triggers when one cell holds clearly less than the rest.
  fr: Se déclenche lorsqu’une cellule a nettement moins de capacité que les autres.
- en: Battery capacity changed suddenly
  fr: Changement soudain de capacité de la batterie
- en: Triggers when capacity jumps within days, as when a module drops out or a sensor changes.
  fr: Se déclenche lorsque la capacité change brusquement en quelques jours, comme quand un module décroche ou qu’un capteur change.
- en: Battery alert cleared
  fr: Alerte de batterie terminée
- en: Triggers when one of a battery's alerts ends.
  fr: Se déclenche lorsque l’une des alertes d’une batterie prend fin.
- en: Battery capacity measured
  fr: Capacité de la batterie mesurée
- en: Triggers for each capacity measurement, accepted or rejected.
  fr: Se déclenche à chaque mesure de capacité, acceptée ou rejetée.
- en: Battery switched on
  fr: Batterie allumée
- en: Triggers when a battery comes on after storage, with its new degradation ratio and advice.
  fr: Se déclenche lorsqu’une batterie est allumée après un stockage, avec son nouveau taux de dégradation et un conseil.
- en: Battery test started
  fr: Test de batterie démarré
- en: Triggers when a pilot test, calibration or screening starts.
  fr: Se déclenche lorsqu’un test pilote, un étalonnage ou un tri démarre.
- en: Battery test needs you
  fr: Le test de batterie a besoin de vous
- en: Triggers when a running test asks you to do something.
  fr: Se déclenche lorsqu’un test en cours vous demande d’intervenir.
- en: Battery test finished
  fr: Test de batterie terminé
- en: Triggers when a test ends with a result.
  fr: Se déclenche lorsqu’un test se termine avec un résultat.
- en: Battery test failed
  fr: Échec du test de batterie
- en: Triggers when a test is aborted or ends without a valid result.
  fr: Se déclenche lorsqu’un test est abandonné ou se termine sans résultat valide.
- en: Battery test bench is not safe
  fr: Le banc de test de batterie n’est pas en sécurité
- en: Triggers when a test's load, supply or balancer cannot be confirmed off.
  fr: Se déclenche lorsque l’arrêt du déchargeur, de l’alimentation ou d’un équilibreur d’un test ne peut pas être confirmé.
