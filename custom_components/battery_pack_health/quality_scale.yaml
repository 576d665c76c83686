# A self-assessment. Home Assistant grades only its own integrations.
rules:
  # Bronze
  action-setup: done
  appropriate-polling:
    status: done
    comment: Local devices are polled every 2 s to count charge, and published every 30 s.
  brands:
    status: done
    comment: The icon ships in brand/.
  common-modules: done
  config-flow-test-coverage: done
  config-flow: done
  dependency-transparency:
    status: done
    comment: Only libraries that Home Assistant itself uses.
  docs-actions: done
  docs-conditions:
    status: exempt
    comment: There are no conditions.
  docs-high-level-description: done
  docs-installation-instructions:
    status: done
    comment: In docs/setup.md, through the Marketplace or HACS, and by hand.
  docs-removal-instructions: done
  docs-triggers: done
  entity-event-setup: done
  entity-unique-id: done
  has-entity-name: done
  runtime-data: done
  test-before-configure: done
  test-before-setup:
    status: exempt
    comment: >-
      The history must open, but the device need not answer: health and the degradation ratio have
      to work while the battery is off.
  unique-config-entry: done

  # Silver
  action-exceptions: done
  config-entry-unloading: done
  docs-configuration-parameters: done
  docs-installation-parameters: done
  entity-unavailable:
    status: done
    comment: Live readings go with the link. Health comes from storage and stays.
  integration-owner:
    status: todo
    comment: The manifest names no code owner until the project has a public account.
  log-when-unavailable: done
  parallel-updates: done
  reauthentication-flow:
    status: done
    comment: For ESPHome's encryption key, the only credential.
  test-coverage: done

  # Gold
  devices: done
  diagnostics: done
  discovery-update-info:
    status: exempt
    comment: What is discovered is other integrations' entities, whose renames are followed.
  discovery:
    status: done
    comment: >-
      Batteries that other integrations show are offered once one is set up. Those that are read
      directly cannot be: BMSs sit behind generic serial adapters and Modbus gateways, and an
      ESPHome node's announcement does not say whether it has a battery.
  docs-data-update: done
  docs-examples: done
  docs-known-limitations: done
  docs-supported-devices: done
  docs-supported-functions: done
  docs-troubleshooting: done
  docs-use-cases: done
  dynamic-devices:
    status: exempt
    comment: One entry is one battery.
  entity-category: done
  entity-device-class:
    status: done
    comment: There is no device class for Ah.
  entity-disabled-by-default: done
  entity-translations: done
  exception-translations:
    status: done
    comment: A test checks each one's key. What a device or the system itself reports is quoted in English.
  icon-translations: done
  reconfiguration-flow: done
  repair-issues: done
  stale-devices:
    status: exempt
    comment: One entry is one battery, whose device goes with it.

  # Platinum
  async-dependency: done
  inject-websession:
    status: done
    comment: The management address is called through Home Assistant's session.
  strict-typing: done
