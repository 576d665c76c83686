config:
  step:
    esphome:
      title: ESPHome device
      description: >-
        Read a battery straight from the ESPHome device that is wired to it. The device's own sensors are not
        recorded, and nothing on it is changed.
      data:
        host: Host
        port: Port
        encryption_key: Encryption key
      data_description:
        host: The device's IP address, or its name, such as jk-bms.local.
        port: 6053, unless the device's configuration gives another.
        encryption_key: &key >-
          The 44 characters under “api”, “encryption”, “key” in the device's configuration. Leave it empty if there is none.
    esphome_sensors:
      title: The battery's sensors
      description: >-
        These were picked by their names. Correct any that are wrong. The voltage is needed, and so is either the
        current or the power.
      data:
        voltage: Voltage
        current: Current
        power: Power
        temperatures: Temperatures
        soc: State of charge
      data_description:
        voltage: The voltage of the whole battery.
        current: The current into and out of the battery, positive one way and negative the other. You can say which in the next step.
        power: Used only where there is no current. It too must be positive one way and negative the other.
        temperatures: The probes on the cells, not those on the board or in the room.
        soc: The BMS's own figure, in per cent.
      sections:
        cell_sensors:
          name: Cells
          description: With these, a weak cell can be found.
          data:
            cells: Cell voltages
            cell_min: Lowest cell voltage
            cell_max: Highest cell voltage
          data_description:
            cells: One for each cell that the battery has. They are put in order by the numbers in their names.
            cell_min: For a BMS that does not report every cell.
            cell_max: Goes with the lowest cell voltage.
        unsigned:
          name: Separate charging and discharging sensors
          description: For a device whose current and power are never negative. Give both of one pair.
          data:
            charge_current: Charging current
            discharge_current: Discharging current
            charge_power: Charging power
            discharge_power: Discharging power
          data_description:
            charge_current: &in What flows into the battery, not a limit. It is zero while discharging.
            discharge_current: &out What flows out of the battery, not a limit. It is zero while charging.
            charge_power: *in
            discharge_power: *out
        more:
          name: More from the BMS
          data:
            online: Online status
            alarms: Alarms
            bms_health: State of health
          data_description:
            online: On while the device can reach the BMS. While it is off, the device's old readings are not used.
            alarms: A text that lists the BMS's alarms between semicolons, and is empty when there are none.
            bms_health: What the BMS claims. It is shown beside the measured figure, and never mixed into it.
    reauth_confirm:
      title: New encryption key
      description: The ESPHome device of {name} no longer accepts its encryption key. The battery's history is kept.
      data:
        encryption_key: Encryption key
      data_description:
        encryption_key: *key

  error:
    esphome_key_needed: This device uses encryption. Enter the key from its configuration.
    esphome_malformed_key: That is not an encryption key. A key has 44 characters and ends with “=”.
    esphome_no_answer: The device did not answer in time. Check its address, and that it is on and within reach of the Wi-Fi.
    esphome_no_readings: The device answers, but it has no voltage from the battery just now. Check that its BMS is on and connected.
    esphome_no_sensors: This device has no sensor in volts. Check that the battery's voltage has a name and a unit in its configuration.
    esphome_not_encrypted: This device does not use encryption. Leave the key empty, or add it to the device's configuration.
    esphome_not_esphome: Something answers on that port, but it is not ESPHome's API. The usual port is 6053.
    esphome_other_node: Another ESPHome device has this address now. Reconfigure the battery with the right address.
    esphome_password: This device uses an API password, which ESPHome has withdrawn. Give it an encryption key instead.
    esphome_unknown_host: No device has that name. Check the spelling, or use its IP address.

issues:
  esphome_sensors:
    title: "{name} has lost some of its sensors"
    description: |-
      The ESPHome device no longer has these sensors, or gives them in a unit that does not fit: {sensors}.

      If they were renamed, choose **Reconfigure** in the menu of {name} and pick them again. The history is kept.
