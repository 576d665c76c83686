name: A problem
description: A wrong or missing figure, an error, or a battery test that went wrong
labels: [bug]
body:
  - type: markdown
    attributes:
      value: If a charger or a load did not switch off, disconnect it first. Say so in the title.
  - type: textarea
    id: problem
    attributes:
      label: What happened, and what did you expect?
      description: If a figure is wrong, say how you know the right one.
    validations:
      required: true
  - type: input
    id: battery
    attributes:
      label: Battery
      description: Its make, model and rating, and the integration or cable that it is read through.
    validations:
      required: true
  - type: input
    id: versions
    attributes:
      label: Versions of Home Assistant and Battery Pack Health
    validations:
      required: true
  - type: textarea
    id: diagnostics
    attributes:
      label: Diagnostics
      description: >-
        Under Settings, Devices & services, Battery Pack Health, open the battery's menu and choose
        Download diagnostics. Drop the file here. It shows when the battery was charged and
        discharged, and this page is public. If you cannot add the battery at all, say so instead.
    validations:
      required: true
  - type: textarea
    id: log
    attributes:
      label: Debug log
      description: >-
        On the same page, choose Enable debug logging, wait two minutes or repeat the problem, and
        disable it again. Look the file over for private details, and drop it here.
