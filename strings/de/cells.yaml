- en: Cell self-discharge
  de: Selbstentladung einer Zelle
- en: High cell resistance
  de: Hoher Zellwiderstand
- en: Cell {number} capacity
  de: Zelle {number} Kapazität
- en: At least
  de: Mindestens
- en: At most
  de: Höchstens
- en: Charge to regain
  de: Rückgewinnbare Ladung
- en: Finding
  de: Befund
- en: Cell {number} short of full
  de: Zelle {number} Abstand zu voll
- en: Drift per week
  de: Drift pro Woche
- en: Cell {number} resistance
  de: Zelle {number} Widerstand
- en: Above the typical cell
  de: Über der typischen Zelle
- en: Battery has an unbalanced cell
  de: Batterie hat eine unausgeglichene Zelle
- en: Triggers when one cell is clearly fuller or emptier than the rest, so that balancing would give charge back.
  de: Wird ausgelöst, sobald eine Zelle deutlich voller oder leerer ist als die übrigen, sodass ein Zellausgleich Ladung zurückbringen würde.
- en: Battery cell loses charge by itself
  de: Batteriezelle verliert von selbst Ladung
- en: Triggers when one cell falls further behind the rest week by week, as with an internal short.
  de: Wird ausgelöst, sobald eine Zelle Woche für Woche weiter hinter die übrigen zurückfällt, wie bei einem inneren Kurzschluss.
- en: Battery cell has a high resistance
  de: Batteriezelle hat einen hohen Widerstand
- en: Triggers when one cell sags and rises clearly more than the rest with the current, as with a bad joint.
  de: Wird ausgelöst, sobald die Spannung einer Zelle mit dem Strom deutlich stärker einbricht und steigt als die der übrigen, wie bei einem schlechten Anschluss.
