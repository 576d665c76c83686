- en: Cell self-discharge
  fr: Autodécharge d’une cellule
- en: High cell resistance
  fr: Résistance de cellule élevée
- en: Cell {number} capacity
  fr: Capacité cellule {number}
- en: At least
  fr: Au moins
- en: At most
  fr: Au plus
- en: Charge to regain
  fr: Charge récupérable
- en: Finding
  fr: Anomalie
- en: Cell {number} short of full
  fr: Écart au plein cellule {number}
- en: Drift per week
  fr: Dérive par semaine
- en: Cell {number} resistance
  fr: Résistance cellule {number}
- en: Above the typical cell
  fr: Excès sur la cellule type
- en: Battery has an unbalanced cell
  fr: Batterie avec une cellule déséquilibrée
- en: Triggers when one cell is clearly fuller or emptier than the rest, so that balancing would give charge back.
  fr: Se déclenche lorsqu’une cellule est nettement plus pleine ou plus vide que les autres, si bien qu’un équilibrage permettrait de récupérer de la charge.
- en: Battery cell loses charge by itself
  fr: Cellule de batterie en autodécharge
- en: Triggers when one cell falls further behind the rest week by week, as with an internal short.
  fr: Se déclenche lorsqu’une cellule prend du retard sur les autres de semaine en semaine, comme en cas de court-circuit interne.
- en: Battery cell has a high resistance
  fr: Cellule de batterie à résistance élevée
- en: Triggers when one cell sags and rises clearly more than the rest with the current, as with a bad joint.
  fr: Se déclenche lorsque la tension d’une cellule baisse et monte avec le courant nettement plus que celle des autres, comme en cas de mauvaise connexion.
