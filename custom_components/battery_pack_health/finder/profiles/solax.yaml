name: SolaX Power
source: Home Assistant 2026.12.2; solax 3.2.4
# Its ids are positions in each model's reply, and it has no translation keys.
other_models: true
batteries: []
