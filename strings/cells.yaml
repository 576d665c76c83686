entity:
  binary_sensor:
    unbalanced_cell: {name: Unbalanced cell}
    self_discharge: {name: Cell self-discharge}
    high_resistance: {name: High cell resistance}
  sensor:
    cell_capacity:
      name: Cell {number} capacity
      state_attributes:
        low: {name: At least}
        high: {name: At most}
        recoverable: {name: Charge to regain}
        finding:
          name: Finding
          state:
            weak: Weak
            unbalanced: Unbalanced
            self_discharge: Self-discharge
            high_resistance: High resistance
    cell_below_top:
      name: Cell {number} short of full
      state_attributes:
        drift: {name: Drift per week}
    cell_resistance:
      name: Cell {number} resistance
      state_attributes:
        excess: {name: Above the typical cell}

triggers:
  unbalanced_cell:
    name: Battery has an unbalanced cell
    description: Triggers when one cell is clearly fuller or emptier than the rest, so that balancing would give charge back.
  self_discharge:
    name: Battery cell loses charge by itself
    description: Triggers when one cell falls further behind the rest week by week, as with an internal short.
  high_resistance:
    name: Battery cell has a high resistance
    description: Triggers when one cell sags and rises clearly more than the rest with the current, as with a bad joint.
