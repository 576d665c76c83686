config:
  step:
    serial:
      title: BMS on a serial cable
      description: Connect the cable and switch the battery on. The BMS is only read; nothing is ever written to it.
      data:
        port: Serial port
        protocol: Device
        address: Address
      data_description:
        port: Pick a USB adapter or an ESPHome serial proxy. For a network gateway, choose “Enter manually” and type its address as `socket://192.168.1.50:8899`.
        protocol: If you are not sure, each kind is tried in turn.
        address: Only for packs that share a cable. It is usually the number on the DIP switches; Pylontech counts from 2. Leave it empty for the first or only pack.
      sections:
        advanced:
          name: Unusual settings
          data:
            baud_rate: Baud rate
            capacity_unit_mah: Pylontech capacity unit
          data_description:
            baud_rate: The device's usual speeds are tried. Choose one if you have changed it.
            capacity_unit_mah: Some other makers' packs that speak as a Pylontech count in 10 mAh. Choose here if the suggested capacity is ten times off.
  progress:
    serial_search: Asking the battery for its readings. Trying every kind of device takes up to half a minute.
  error:
    bad_address: This kind of device cannot have that address. Leave it empty to try the usual ones.
    no_port: The serial port is not there, or Home Assistant may not open it. Check that the adapter is plugged in and, in a container, passed through.
    no_voltage: The BMS answers, but reports no voltage. Wake it with a small load or charge, and try again.
    not_a_monitor: This Victron device is a charger, an inverter or a shunt set up as a DC meter. It sees only its own current, not the battery's. Connect a SmartShunt or BMV that is set up as a battery monitor.
    not_detected: Something answers, but not as any known device does. Choose the device and its baud rate yourself, or try Modbus.

selector:
  serial_protocol:
    options:
      auto: &auto Find it for me
      daly: Daly
      eg4_lifepower4: EG4 LifePower4, first generation
      jbd: JBD, Xiaoxiang or Overkill
      jk_uart: JK, on its UART (GPS) port
      pace_ascii: PACE
      pylontech: Pylontech, or a pack in Pylontech mode
      seplos_v2: Seplos v2 or Boqiang
      vedirect: Victron SmartShunt or BMV (VE.Direct)
  baud_rate:
    options:
      auto: *auto
  capacity_unit_mah:
    options:
      auto: *auto
      "1": 1 mAh
      "10": 10 mAh
