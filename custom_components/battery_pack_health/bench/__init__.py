"""What carries out a test's commands: entities, SCPI instruments and Modbus supplies."""
