- en: Cell self-discharge
  nl: Zelfontlading van cel
- en: High cell resistance
  nl: Hoge celweerstand
- en: Cell {number} capacity
  nl: Capaciteit cel {number}
- en: At least
  nl: Minstens
- en: At most
  nl: Hoogstens
- en: Charge to regain
  nl: Terug te winnen lading
- en: Finding
  nl: Bevinding
- en: Cell {number} short of full
  nl: Tekort tot vol cel {number}
- en: Drift per week
  nl: Drift per week
- en: Cell {number} resistance
  nl: Weerstand cel {number}
- en: Above the typical cell
  nl: Boven de doorsneecel
- en: Battery has an unbalanced cell
  nl: Batterij heeft een cel uit balans
- en: Triggers when one cell is clearly fuller or emptier than the rest, so that balancing would give charge back.
  nl: Activeert wanneer één cel duidelijk voller of leger is dan de rest, zodat balanceren lading zou terugwinnen.
- en: Battery cell loses charge by itself
  nl: Batterijcel verliest vanzelf lading
- en: Triggers when one cell falls further behind the rest week by week, as with an internal short.
  nl: Activeert wanneer één cel week na week verder achterraakt op de rest, zoals bij een interne kortsluiting.
- en: Battery cell has a high resistance
  nl: Batterijcel heeft een hoge weerstand
- en: Triggers when one cell sags and rises clearly more than the rest with the current, as with a bad joint.
  nl: Activeert wanneer de spanning van één cel duidelijk meer met de stroom daalt en stijgt dan die van de rest, zoals bij een slechte verbinding.
