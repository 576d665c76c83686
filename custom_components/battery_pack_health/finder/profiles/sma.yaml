name: SMA Solar
source: Home Assistant 2026.12.2; pysma 1.1.9
batteries:
  # Inputs B and C end in _1 and _2. With those, no one current is the whole battery's.
  - sensors:
      soc: "*-6100_00295A00_0"
      voltage: "*-6100_00495C00_0"
      current: "*-6100_40495D00_#"
      temperatures: "*-6100_40495B00_#"
      charge_power: "*-6100_00496900_0"
      discharge_power: "*-6100_00496A00_0"
      charged_energy: "*-6400_00496700_0"
      discharged_energy: "*-6400_00496800_0"
