_field_labels: &labels
  address: Address
  table: Table
  data_type: Type
  word_order: Word order
  scale: Scale
_field_help: &help
  address: The register's number as sent on the wire, such as 259 or 0x0103. For 40001 in a manual, enter 0.
  table: The manual's function code says which it is.
  data_type: The size of the number, and whether it can be negative.
  word_order: Matters only for the 32-bit types.
  scale: What one step of the register is worth in this section's unit, such as 0.01 for hundredths.
_plain: &plain
  data: *labels
  data_description: *help
_sign_label: &sign_label Positive means discharging
_sign_help: &sign_help Switch on if the device counts discharge as positive.
_optional: &optional Leave the address empty if the device does not give it.

config:
  step:
    modbus:
      title: Modbus device
      description: The device is only read. Nothing is ever written to it.
      data:
        profile: Device
        transport: Connection
      data_description:
        profile: For one that is not listed, choose the custom register map and have its manual at hand.
        transport: If a network gateway gives no answer, try the other network choice.
    modbus_link:
      title: Modbus connection
      description: The usual settings for this device are filled in. Switch it on, since the connection is tested.
      data:
        host: Host
        port: Port
        device: Serial port
        unit: Unit
        baudrate: Baud rate
        parity: Parity
        stopbits: Stop bits
        sees_discharge: The meter sees discharge
        battery_input: Battery input
      data_description:
        host: The name or IP address of the device or its gateway.
        port: Usually 502. Some gateways use 8899 or 4196.
        device: The port of the RS485 adapter. Packs on one line share it.
        unit: The device's Modbus address, also called its slave ID. On a pack it is often set with DIP switches.
        baudrate: The speed of the line, which all devices on it must share.
        parity: None, unless the manual says otherwise.
        stopbits: The last digit of a setting such as 8N1.
        sees_discharge: This meter measures current in one direction only. Switch off if it is wired to see charging.
        battery_input: Some three-phase models have two. If each has a battery of its own, add each as a pack.
    modbus_map:
      title: Register map
      description: >-
        Copy these from the device's manual. The voltage is needed, and either the current or the power.
        You will see the live values before anything is saved.
      sections:
        voltage:
          name: Voltage (V)
          description: The voltage of the whole pack.
          <<: *plain
        current:
          name: Current (A)
          description: Leave the address empty if the device gives only power.
          data:
            <<: *labels
            offset: Offset
            inverted: *sign_label
          data_description:
            <<: *help
            offset: Added after scaling. Use it if the register does not read 0 at rest.
            inverted: *sign_help
        power:
          name: Power (W)
          description: Needed only if the device gives no current.
          data:
            <<: *labels
            inverted: *sign_label
          data_description:
            <<: *help
            inverted: *sign_help
        soc:
          name: State of charge (%)
          description: *optional
          <<: *plain
        temperatures:
          name: Temperatures (°C)
          description: The first probe on the cells. Leave the address empty if there is none.
          data:
            <<: *labels
            offset: Offset
            count: Number of probes
          data_description:
            <<: *help
            offset: Added after scaling, such as -273.1 for kelvins.
            count: How many follow one another from that address.
        cell_voltages:
          name: Cell voltages (V)
          description: The first cell. Leave the address empty if the device gives no cells.
          data:
            <<: *labels
            count: Number of cells
          data_description:
            <<: *help
            count: How many follow one another from that address.
        cell_min:
          name: Lowest cell (V)
          description: *optional
          <<: *plain
        cell_max:
          name: Highest cell (V)
          description: *optional
          <<: *plain
        health:
          name: The BMS's own health figure (%)
          description: *optional
          <<: *plain
  error:
    modbus_refused: >-
      The device answered with an error: {detail}. Check the kind of device or the addresses, and which protocol its port is set to.
    modbus_settings_clash: >-
      Another pack or integration uses this port with a different baud rate, parity or number of stop bits.
      Everything on one port needs the same settings.
    modbus_bad_address: >-
      “{detail}” cannot be used as an address. Enter a number such as 259 or 0x0103, whose registers end by 65535.
    modbus_bad_scale: The scale for address {detail} must be above 0. To reverse a sign, use “Positive means discharging”.
    modbus_map_incomplete: Give an address for the voltage, and one for the current or the power.

selector:
  modbus_profile:
    options:
      jk_pb_modbus: JK PB series BMS
      pace_modbus: PACE BMS
      seplos_v3: Seplos v3 BMS
      eg4_ll_modbus: EG4 LL or LifePower4 v2
      victron_gx: Victron GX (Cerbo, Venus OS)
      deye_sunsynk: Deye or Sunsynk inverter
      sunspec_802: SunSpec battery (model 802)
      pzem017: PZEM-017 or PZEM-003 meter
      custom_map: Custom register map
  battery_input:
    options:
      all: The only one, or one battery on both
      first: The first of two
      second: The second of two
  modbus_transport:
    options:
      rtu: Serial port (Modbus RTU)
      tcp: Network (Modbus TCP)
      rtu_over_tcp: Network, through a transparent gateway (RTU over TCP)
  modbus_parity:
    options:
      none: None
      even: Even
      odd: Odd
  modbus_table:
    options:
      holding: Holding registers (function 3)
      input: Input registers (function 4)
  modbus_type:
    options:
      uint16: 16-bit unsigned
      int16: 16-bit signed
      uint32: 32-bit unsigned
      int32: 32-bit signed
      float32: 32-bit float
  modbus_word_order:
    options:
      big: High word first
      little: Low word first

common:
  default_name_custom_map: Battery
  default_name_deye_sunsynk: Inverter battery
  default_name_eg4_ll_modbus: EG4 battery
  default_name_jk_pb_modbus: JK battery
  default_name_pace_modbus: PACE battery
  default_name_pzem017: Battery
  default_name_seplos_v3: Seplos battery
  default_name_sunspec_802: SunSpec battery
  default_name_victron_gx: Victron battery
