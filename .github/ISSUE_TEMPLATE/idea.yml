name: An idea, or a better translation
description: Something that the integration should do or say
labels: [enhancement]
body:
  - type: textarea
    id: idea
    attributes:
      label: What would you like, and what for?
      description: For a translation, give the language, the present text and a better one.
    validations:
      required: true
