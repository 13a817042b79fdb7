$schema: https://json-schema.org/draft/2020-12/schema
title: pcrit input, format 1
description: >-
  Members and frames for `pcrit check`. The schema judges form; pcrit also judges names, geometry and the rest of
  what docs/input.md lists. Keys are spelled here in their usual letter case.
type: object
additionalProperties: false
required: [pcrit]
anyOf:
  - {required: [members], properties: {members: {minItems: 1}}}
  - {required: [frames], properties: {frames: {minItems: 1}}}
if: {not: {required: [units]}}
then: {$ref: "#/$defs/without_bare_numbers"}
properties:
  pcrit: {description: The format's version., enum: [1, "1"]}
  units:
    description: What bare numbers mean. All other units derive from these two and the second.
    type: object
    additionalProperties: false
    minProperties: 1
    properties:
      length:
        description: The unit of bare lengths.
        type: string
        examples: [m, cm, mm, in, ft]
        pattern: '^\s*([mMcCdD]?[mM]|[iI][nN]([cC][hH]\w*)?|[fF][eEoO]*[tT]|["''])\.?\s*$'
      force:
        description: The unit of bare forces.
        type: string
        examples: ["N", kN, MN, kgf, tf, lbf, kip]
        pattern: '^\s*(([kKgG]|[dD][aA])?[nN]|[mM]N|([kK][gG]|[tT])[fF]|[lL][bB][fFsS]?|[kK][iI]?[pP][sS]?)\.?\s*$'
  design: {$ref: "#/$defs/design"}
  providers: {$ref: "#/$defs/providers"}
  modes: {$ref: "#/$defs/modes"}
  materials:
    description: Your own materials, by name.
    type: object
    additionalProperties: {$ref: "#/$defs/material"}
  sections:
    description: Your own sections, by name.
    type: object
    additionalProperties: {$ref: "#/$defs/section"}
  members: {description: Single members with their supports and loads., type: array, items: {$ref: "#/$defs/member"}}
  frames: {description: Whole frames., type: array, items: {$ref: "#/$defs/frame"}}
  templates: {description: A home for YAML anchors. What stands here counts only where an alias uses it.}
  $schema: {description: "The schema's address, for editors of JSON.", $ref: "#/$defs/name"}

$defs:
  member:
    type: object
    additionalProperties: false
    required: [id, supports]
    allOf: [{$ref: "#/$defs/one_geometry"}]
    dependentSchemas: {section_end: {properties: {section: {$ref: "#/$defs/section"}}}}
    if: {anyOf: [{required: [segments]}, {required: [stations]}]}
    then: {properties: {length: false}}
    else: {required: [length]}
    properties:
      id: {$ref: "#/$defs/id"}
      material: {$ref: "#/$defs/material"}
      length: {description: From the base to the top., $ref: "#/$defs/size"}
      section:
        if: {type: object, required: [lightest]}
        then: {$ref: "#/$defs/lightest"}
        else: {$ref: "#/$defs/section"}
      section_end: {$ref: "#/$defs/section_end"}
      power: {$ref: "#/$defs/power"}
      segments:
        description: Pieces from the base, in place of `length` and `section`.
        $ref: "#/$defs/segments"
        items: {required: [length]}
      stations: {$ref: "#/$defs/stations"}
      straight: {$ref: "#/$defs/straight"}
      smooth: {$ref: "#/$defs/smooth"}
      supports: {$ref: "#/$defs/supports"}
      restraints: {$ref: "#/$defs/restraints"}
      axes: {$ref: "#/$defs/axes"}
      loads:
        description: Load cases with design values. A force table may bring them instead.
        type: array
        maxItems: 100000
        items: {$ref: "#/$defs/load"}
      bow:
        description: Initial crookedness in the shape of the first mode, as a length or as L/500.
        examples: [L/500]
        anyOf: [{$ref: "#/$defs/distance"}, {type: string, pattern: '^\s*[lL]\s*/\s*[1-9]'}]
      damping:
        description: Share of critical damping, such as 0.02 or 2 %.
        allOf: [{$ref: "#/$defs/number"}, {$ref: "#/$defs/not_negative"}]
        exclusiveMaximum: 1
      slope: {description: Of the member's axis above the horizontal. Its weight bends it about y., $ref: "#/$defs/angle"}
      masses:
        description: Attached masses. They move with the member, and weigh under self_weight.
        if: {type: array}
        then: {maxItems: 1000, items: {$ref: "#/$defs/attached_mass"}}
        else: {$ref: "#/$defs/attached_mass"}
      design: {$ref: "#/$defs/design"}
      providers: {$ref: "#/$defs/providers", properties: {frame_buckling: false, second_order: false, frame_motion: false}}
      modes: {$ref: "#/$defs/modes"}

  one_geometry:
    oneOf: [{required: [section]}, {required: [segments]}, {required: [stations]}]
    dependentRequired: {section: [material], section_end: [section], power: [section_end], smooth: [stations]}
    if: {not: {required: [material]}}
    then: {properties: {segments: {items: {required: [material]}}, stations: {items: {required: [E]}}}}

  segments:
    type: array
    minItems: 1
    maxItems: 1000
    items:
      type: object
      additionalProperties: false
      required: [section]
      dependentRequired: {power: [section_end]}
      properties:
        length: {description: Of this segment. In a frame one segment may leave it out., $ref: "#/$defs/size"}
        section: {$ref: "#/$defs/section"}
        section_end: {$ref: "#/$defs/section_end"}
        power: {$ref: "#/$defs/power"}
        material: {$ref: "#/$defs/material"}

  stations:
    description: Properties at rising places from 0 to the top, linear between them.
    type: array
    minItems: 2
    maxItems: 1001
    items:
      type: object
      required: [at, A]
      allOf: [{$ref: "#/$defs/properties"}]
      unevaluatedProperties: false
      properties:
        at: {description: From the base., $ref: "#/$defs/distance"}
        E: {description: In place of the material's modulus., $ref: "#/$defs/strength"}

  smooth: {description: I follows a smooth curve through the stations., $ref: "#/$defs/flag"}
  section_end:
    description: The section at the top of a taper. A built-up section need only give its `spacing`.
    $ref: "#/$defs/section"
  straight:
    description: The line that a taper or a step keeps straight. The default is the axis through the centroids.
    anyOf:
      - enum: [axis, top-flange, bottom-flange]
      - type: string
        pattern: '^([aA][xX][iI][sS]|[tT][oO][pP]-[fF][lL][aA][nN][gG][eE]|[bB][oO][tT][tT][oO][mM]-[fF][lL][aA][nN][gG][eE])$'
  power:
    description: For a taper of properties. A and I^(1/power) vary linearly.
    allOf: [{$ref: "#/$defs/factor"}]
    minimum: 0.1
    maximum: 100

  material:
    description: A grade, a name from `materials`, or the constants.
    examples: [S235, S275, S355, S420, S460, A36, A992, A500-C, A572-50]
    if: {type: object}
    else: {$ref: "#/$defs/name"}
    then:
      additionalProperties: false
      anyOf: [{required: [grade]}, {required: [E]}]
      not: {required: [G, nu]}
      properties:
        grade: {description: A grade whose values the other keys override., $ref: "#/$defs/name"}
        E: {description: Young's modulus., $ref: "#/$defs/strength"}
        G: {description: The shear modulus., $ref: "#/$defs/strength"}
        nu: {description: "Poisson's ratio, in place of G.", $ref: "#/$defs/number", exclusiveMinimum: -1, maximum: 0.5}
        fy: {description: The yield strength., $ref: "#/$defs/strength"}
        fu: {description: The tensile strength., $ref: "#/$defs/strength"}
        density: {description: "Mass per volume, such as 7850 kg/m3.", allOf: [{$ref: "#/$defs/compound"}, {$ref: "#/$defs/positive"}]}

  connectors:
    description: What joins the halves of a double section between its ends.
    type: object
    additionalProperties: false
    required: [spacing]
    properties:
      spacing: {description: Along the member., $ref: "#/$defs/size"}
      kind: {$ref: "#/$defs/fastening"}

  lightest:
    additionalProperties: false
    properties:
      lightest:
        description: Families and sections, of which the lightest that passes every load is chosen.
        examples: [[HEA, HEB], [W14], [SHS cold, CHS 114.3x4]]
        if: {type: array}
        then: {minItems: 1, maxItems: 1000, items: {$ref: "#/$defs/section"}}
        else: {$ref: "#/$defs/name"}
      gap: {description: Between the backs of a family's double angles., $ref: "#/$defs/distance"}
      connectors: {$ref: "#/$defs/connectors"}

  section:
    description: A catalogue name, a name from `sections`, a shape, or properties.
    examples: [HEB 200, IPE 330, UB 254x146x31, L 80x80x8, UPN 200, CHS 244.5x10, SHS 150x150x6.3, RHS 200x100x8, W14x132, HSS12x8x3/16]
    if: {type: object}
    else: {$ref: "#/$defs/name"}
    then:
      allOf: [{$ref: "#/$defs/properties"}, {$ref: "#/$defs/keys_of_each_shape"}]
      unevaluatedProperties: false
      properties:
        name: {description: "A catalogue or `sections` entry that the other keys extend.", $ref: "#/$defs/name"}
        shape:
          description: Without it the section is given by its properties.
          anyOf:
            - enum: [I, CHS, RHS, circle, rectangle, angle, channel, tee, double-angle, double-channel, laced, battened]
            - type: string
              pattern: '^([iI]|[cC][hH][sS]|[rR][hH][sS]|[cC][iI][rR][cC][lL][eE]|[rR][eE][cC][tT][aA][nN][gG][lL][eE]|[aA][nN][gG][lL][eE]|[cC][hH][aA][nN][nN][eE][lL]|[tT][eE][eE]|[dD][oO][uU][bB][lL][eE]-[aA][nN][gG][lL][eE]|[dD][oO][uU][bB][lL][eE]-[cC][hH][aA][nN][nN][eE][lL]|[lL][aA][cC][eE][dD]|[bB][aA][tT][tT][eE][nN][eE][dD])$'
        made:
          description: Rolled or welded for an open shape; hot, cold or welded for a tube.
          anyOf:
            - enum: [rolled, welded, hot, cold]
            - type: string
              pattern: '^([rR][oO][lL][lL][eE][dD]|[wW][eE][lL][dD][eE][dD]|[hH][oO][tT]|[cC][oO][lL][dD])$'
        h: {description: The depth., $ref: "#/$defs/size"}
        b: {description: The width., $ref: "#/$defs/size"}
        d: {description: The outside diameter., $ref: "#/$defs/size"}
        tw: {description: The web's thickness., $ref: "#/$defs/size"}
        tf: {description: The flanges' thickness., $ref: "#/$defs/size"}
        r: {description: A root radius or an RHS's outer corner radius., $ref: "#/$defs/distance"}
        r_inner: {description: An RHS's inner corner radius., $ref: "#/$defs/distance"}
        r_toe: {description: The radius at the toes of an angle or channel., $ref: "#/$defs/distance"}
        slope:
          description: Of the inner faces of a channel's flanges, such as 8 %.
          allOf: [{$ref: "#/$defs/number"}, {$ref: "#/$defs/not_negative"}]
          maximum: 0.25
        tf_at: {description: From the tip of a sloping flange to where tf is measured., $ref: "#/$defs/size"}
        gap: {description: Between the backs of a double section., $ref: "#/$defs/distance"}
        top_flange: {description: "Of an I, in place of b and tf.", $ref: "#/$defs/flange"}
        bottom_flange: {description: "Of an I, in place of b and tf.", $ref: "#/$defs/flange"}
        connectors: {$ref: "#/$defs/connectors"}
        lacing:
          description: The pattern of the lacing.
          anyOf:
            - enum: [X, X+struts, "N", V, K]
            - type: string
              pattern: '^([xX]|[xX]\+[sS][tT][rR][uU][tT][sS]|[nN]|[vV]|[kK])$'
        chords: {description: Two (the default) or four., enum: [2, 4, "2", "4"]}
        chord: {description: One chord., $ref: "#/$defs/section"}
        spacing:
          description: Between the chords' centroids. Four chords may have one for each axis.
          if: {type: object}
          else: {$ref: "#/$defs/size"}
          then:
            additionalProperties: false
            required: ["y", z]
            properties: {"y": {$ref: "#/$defs/size"}, z: {$ref: "#/$defs/size"}}
        panel:
          description: One diagonal's reach along the member, or the pitch of the battens.
          $ref: "#/$defs/size"
        planes: {description: Parallel planes of lacing or battens., $ref: "#/$defs/count", maximum: 100}
        diagonal: {description: One diagonal., $ref: "#/$defs/section"}
        strut: {description: "One strut of X+struts, N or K lacing.", $ref: "#/$defs/section"}
        batten: {description: One batten., $ref: "#/$defs/section"}

  properties:
    dependentSchemas:
      I: {properties: {Iy: false, Iz: false}}
      W: {properties: {Wy: false, Wz: false}}
      Wpl: {properties: {Wpl_y: false, Wpl_z: false}}
      shear_area: {properties: {shear_area_y: false, shear_area_z: false}}
      curve: {properties: {curve_y: false, curve_z: false}}
    properties:
      A: {description: The area., $ref: "#/$defs/area"}
      I: {description: The second moment of area about both axes., $ref: "#/$defs/inertia"}
      Iy: {description: "The second moment of area about y, the major axis.", $ref: "#/$defs/inertia"}
      Iz: {description: The second moment of area about z., $ref: "#/$defs/inertia"}
      Iyz:
        description: The integral of y z dA. Zero says that y and z are the principal axes.
        $ref: "#/$defs/signed_second_moment"
      principal_angle:
        description: For properties about the principal axes. From the legs' y towards z, to the principal y.
        $ref: "#/$defs/angle"
      y0: {description: The shear centre from the centroid., $ref: "#/$defs/length"}
      z0: {description: The shear centre from the centroid., $ref: "#/$defs/length"}
      yj: {description: Wagner's term for bending about z., $ref: "#/$defs/length"}
      zj: {description: Wagner's term for bending about y. It is positive with the larger flange on top., $ref: "#/$defs/length"}
      It: {description: The torsion constant., $ref: "#/$defs/second_moment"}
      Iw:
        description: The warping constant.
        allOf: [{$ref: "#/$defs/quantity"}, {$ref: "#/$defs/not_negative"}]
        pattern: '^[^a-df-wyzA-DF-WYZ]*(([mMcCdD]?[mM]|[iI][nN]([cC][hH]\w*)?|[fF][eEoO]*[tT]|["''])[*^]*[6⁶])?\s*$'
      W: {description: The elastic modulus about both axes., $ref: "#/$defs/section_modulus"}
      Wy: {description: The elastic modulus about y., $ref: "#/$defs/section_modulus"}
      Wz: {description: The elastic modulus about z., $ref: "#/$defs/section_modulus"}
      Wpl: {description: The plastic modulus about both axes., $ref: "#/$defs/section_modulus"}
      Wpl_y: {description: The plastic modulus about y., $ref: "#/$defs/section_modulus"}
      Wpl_z: {description: The plastic modulus about z., $ref: "#/$defs/section_modulus"}
      A_eff: {description: The effective area of a class 4 section., $ref: "#/$defs/area"}
      shear_area: {description: "With it, shear deformation counts about both axes.", $ref: "#/$defs/area"}
      shear_area_y: {description: For bending about y., $ref: "#/$defs/area"}
      shear_area_z: {description: For bending about z., $ref: "#/$defs/area"}
      t: {description: "A tube's wall, or the thickest plate of a section given by properties.", $ref: "#/$defs/size"}
      class: {description: The class that you vouch for., $ref: "#/$defs/count", maximum: 4}
      curve: {description: The buckling curve about both axes., $ref: "#/$defs/curve"}
      curve_y: {description: The buckling curve about y., $ref: "#/$defs/curve"}
      curve_z: {description: The buckling curve about z., $ref: "#/$defs/curve"}

  curve:
    anyOf:
      - enum: [a0, a, b, c, d]
      - type: string
        pattern: '^([aA]0|[aA]|[bB]|[cC]|[dD])$'

  keys_of_each_shape:
    allOf:
      - if: {required: [name]}
        then: {propertyNames: {not: {pattern: ^(shape|h|b|d|tw|tf|r|r_inner|lacing|chords|chord|panel|planes|diagonal|strut|batten)$}}}
      - if: {not: {anyOf: [{required: [name]}, {required: [shape]}, {required: [spacing]}]}}
        then: {required: [A]}
      - if: {required: [A], not: {required: [name]}}
        then: {properties: {spacing: false}}
      - if: {not: {required: [shape]}}
        then: {propertyNames: {not: {pattern: ^(h|b|d|tw|tf|r|r_inner|lacing|chords|chord|panel|planes|diagonal|strut|batten)$}}}
      - if: {required: [shape], properties: {shape: {pattern: '^[iI]$'}}}
        then:
          required: [h, tw]
          if: {anyOf: [{required: [top_flange]}, {required: [bottom_flange]}]}
          then: {required: [top_flange, bottom_flange], properties: {b: false, tf: false}}
          else: {required: [b, tf]}
          propertyNames: {not: {pattern: ^(d|t|r_inner|spacing|lacing|chords|chord|panel|planes|diagonal|strut|batten)$}}
          properties: {made: {pattern: '^[rRwW]'}}
      - if: {required: [shape], properties: {shape: {pattern: '^[cC][hH][sS]$'}}}
        then:
          required: [d, t]
          propertyNames: {not: {pattern: ^(h|b|tw|tf|r|r_inner|spacing|lacing|chords|chord|panel|planes|diagonal|strut|batten)$}}
          properties: {made: {pattern: '^[^rR]'}}
      - if: {required: [shape], properties: {shape: {pattern: '^[rR][hH][sS]$'}}}
        then:
          required: [h, b, t]
          propertyNames: {not: {pattern: ^(d|tw|tf|spacing|lacing|chords|chord|panel|planes|diagonal|strut|batten)$}}
          properties: {made: {pattern: '^[^rR]'}}
      - if: {required: [shape], properties: {shape: {pattern: '^[cC][iI][rR][cC][lL][eE]$'}}}
        then:
          required: [d]
          propertyNames: {not: {pattern: ^(h|b|t|tw|tf|r|r_inner|spacing|lacing|chords|chord|panel|planes|diagonal|strut|batten)$}}
      - if: {required: [shape], properties: {shape: {pattern: '^[rR][eE][cC][tT][aA][nN][gG][lL][eE]$'}}}
        then:
          required: [h, b]
          propertyNames: {not: {pattern: ^(d|t|tw|tf|r|r_inner|spacing|lacing|chords|chord|panel|planes|diagonal|strut|batten)$}}
      - if: {required: [shape], properties: {shape: {pattern: '(^|-)[aA][nN][gG][lL][eE]$'}}}
        then:
          required: [h, b, t]
          propertyNames: {not: {pattern: ^(d|tw|tf|r_inner|spacing|lacing|chords|chord|panel|planes|diagonal|strut|batten)$}}
          properties: {made: {pattern: '^[rRwW]'}}
      - if: {required: [shape], properties: {shape: {pattern: '[cC][hH][aA][nN][nN][eE][lL]$|^[tT][eE][eE]$'}}}
        then:
          required: [h, b, tw, tf]
          propertyNames: {not: {pattern: ^(d|t|r_inner|spacing|lacing|chords|chord|panel|planes|diagonal|strut|batten)$}}
          properties: {made: {pattern: '^[rRwW]'}}
      - if: {required: [shape], properties: {shape: {pattern: '^[dD]'}}}
        then: {required: [gap]}
      - if: {anyOf: [{required: [r_toe]}]}
        then: {required: [shape], properties: {shape: {pattern: '(^|-)([aA][nN][gG][lL][eE]|[cC][hH][aA][nN][nN][eE][lL])$'}}}
      - if: {anyOf: [{required: [slope]}, {required: [tf_at]}]}
        then: {required: [shape], properties: {shape: {pattern: '[cC][hH][aA][nN][nN][eE][lL]$'}}}
      - if: {required: [tf_at]}
        then: {required: [slope], properties: {slope: {not: {const: 0}}}}
      - if: {required: [gap], not: {required: [name]}}
        then: {required: [shape], properties: {shape: {pattern: '^[dD]'}}}
      - if: {anyOf: [{required: [top_flange]}, {required: [bottom_flange]}]}
        then: {required: [shape], properties: {shape: {pattern: '^[iI]$'}}}
      - if: {required: [shape], not: {required: [Iyz]}, properties: {shape: {pattern: '^[aA]'}}}
        then: {propertyNames: {not: {pattern: '^(I[yz]?|W.*|[yz][0j])$'}}}
      - if: {required: [connectors], not: {required: [name]}}
        then: {required: [gap]}
      - if: {required: [shape]}
        then: {properties: {principal_angle: false}}
      - if: {required: [shape], properties: {shape: {pattern: '^[lL][aA][cC][eE][dD]$'}}}
        then:
          $ref: "#/$defs/built_up"
          required: [lacing, diagonal]
          properties: {batten: false}
          if: {properties: {lacing: {pattern: '^[xXvV]$'}}}
          then: {properties: {strut: false}}
          else: {required: [strut]}
      - if: {required: [shape], properties: {shape: {pattern: '^[bB][aA][tT][tT][eE][nN][eE][dD]$'}}}
        then:
          $ref: "#/$defs/built_up"
          required: [batten]
          properties: {lacing: false, diagonal: false, strut: false}

  built_up:
    required: [chord, spacing, panel]
    propertyNames: {not: {pattern: ^(h|b|d|t|tw|tf|r|r_inner|A|I|Iy|Iz|W.*|y0|z0|yj|zj|shear_area|shear_area_y)$}}
    if: {required: [chords], properties: {chords: {enum: [4, "4"]}}}
    then: {properties: {planes: {minimum: 2}, shear_area_z: false}}
    else: {required: [planes], properties: {spacing: {not: {type: object}}}}

  supports:
    description: The same about both axes, or `y` and `z` each in its own way. An axis left out is not analysed.
    if: {type: object, anyOf: [{required: ["y"]}, {required: [z]}]}
    else: {$ref: "#/$defs/plane"}
    then:
      additionalProperties: false
      properties:
        "y": {description: "For buckling about y, the major axis.", $ref: "#/$defs/plane"}
        z: {description: For buckling about z., $ref: "#/$defs/plane"}

  plane:
    if: {type: object}
    else:
      description: The base's support and the top's, from fixed, pinned, free and guided.
      type: string
      examples: [pinned-pinned, fixed-free, fixed-pinned, fixed-fixed, fixed-guided]
      pattern: '^\s*([fF][iI][xX][eE][dD]|[pP][iI][nN][nN][eE][dD]|[fF][rR][eE][eE]|[gG][uU][iI][dD][eE][dD])\s*[-‐-—−]\s*([fF][iI][xX][eE][dD]|[pP][iI][nN][nN][eE][dD]|[fF][rR][eE][eE]|[gG][uU][iI][dD][eE][dD])\s*$'
    then:
      additionalProperties: false
      if: {required: [K]}
      then: {maxProperties: 1}
      else: {required: [base], anyOf: [{required: [top]}, {required: [guy]}]}
      properties:
        K: {description: "A given effective-length factor, in place of all the other keys.", $ref: "#/$defs/factor"}
        base: {description: The support at x = 0., $ref: "#/$defs/end"}
        top: {description: The support at the other end. With a guy it is free unless stated., $ref: "#/$defs/end"}
        foundation:
          description: An elastic bed, as force per length for each length of deflection.
          allOf: [{$ref: "#/$defs/compound"}, {$ref: "#/$defs/not_negative"}]
        guy: {$ref: "#/$defs/guy"}
        braces:
          description: Supports between the ends.
          type: array
          maxItems: 1000
          items:
            type: object
            additionalProperties: false
            required: [at]
            minProperties: 2
            properties:
              at: {description: From the base., $ref: "#/$defs/distance"}
              lateral: {$ref: "#/$defs/lateral"}
              rotation: {$ref: "#/$defs/rotation"}

  end:
    if: {type: object}
    then:
      additionalProperties: false
      properties: {lateral: {$ref: "#/$defs/lateral"}, rotation: {$ref: "#/$defs/rotation"}}
    else:
      anyOf:
        - enum: [fixed, pinned, free, guided]
        - type: string
          pattern: '^([fF][iI][xX][eE][dD]|[pP][iI][nN][nN][eE][dD]|[fF][rR][eE][eE]|[gG][uU][iI][dD][eE][dD])$'

  lateral: {description: "Fixed, free (the default), or a stiffness such as 3000 kN/m.", $ref: "#/$defs/stiffness"}
  rotation: {description: "Fixed, free (the default), or a stiffness such as 8000 kNm/rad.", $ref: "#/$defs/stiffness"}
  stiffness:
    anyOf:
      - enum: [fixed, free]
      - {type: string, pattern: '^([fF][iI][xX][eE][dD]|[fF][rR][eE][eE])$'}
      - allOf: [{$ref: "#/$defs/compound"}, {$ref: "#/$defs/not_negative"}]

  restraints:
    description: What holds the member sideways (along y), in twist or in warping.
    if: {type: array}
    then: {maxItems: 1000, items: {$ref: "#/$defs/restraint"}}
    else: {$ref: "#/$defs/restraint"}

  restraint:
    description: At places, or without `at` and `every` all along, and then its springs are per length.
    type: object
    additionalProperties: false
    anyOf:
      - {required: [lateral], properties: {lateral: {$ref: "#/$defs/holding"}}}
      - {required: [warping], properties: {warping: {$ref: "#/$defs/holding"}}}
      - {required: [twist], properties: {twist: {anyOf: [{$ref: "#/$defs/holding"}, {type: string, pattern: '^[fF]'}]}}}
    if: {required: [at]}
    then: {properties: {every: false, from: false, to: false, twist: {$ref: "#/$defs/stiffness"}}}
    else:
      properties: {twist: {pattern: '^(?![fF][rR])'}}
      if: {required: [every]}
      then: {properties: {twist: {$ref: "#/$defs/stiffness"}}}
      else: {properties: {warping: {pattern: '^(?![fF][iI])'}}}
    properties:
      at:
        description: One place from the base, or a list of them.
        if: {type: array}
        then: {minItems: 1, maxItems: 1000, items: {$ref: "#/$defs/distance"}}
        else: {$ref: "#/$defs/distance"}
      every: {description: "The spacing of its places, from `from` on.", $ref: "#/$defs/size"}
      from: {$ref: "#/$defs/from"}
      to: {$ref: "#/$defs/to"}
      lateral: {description: "Fixed, or a spring such as 3000 kN/m; all along, 100 kN/m2.", $ref: "#/$defs/stiffness"}
      twist:
        description: Fixed, or a spring such as 20 kNm/rad; all along, 3 kNm/rad/m. Free releases an end.
        anyOf: [{$ref: "#/$defs/stiffness"}, {allOf: [{$ref: "#/$defs/force"}, {$ref: "#/$defs/not_negative"}]}]
      warping: {description: "Fixed, or a spring such as 50 kNm3; all along, 10 kNm2.", $ref: "#/$defs/stiffness"}
      height: {$ref: "#/$defs/height"}

  holding: {anyOf: [{type: string, pattern: '^[fF][iI]'}, {$ref: "#/$defs/positive"}]}
  from: {description: Where it starts. The default is the base., $ref: "#/$defs/distance"}
  to: {description: Where it ends. The default is the top., $ref: "#/$defs/size"}
  height:
    description: A length above the shear centre, or a level. The flanges are their outer faces.
    anyOf:
      - enum: [top-flange, bottom-flange, shear-centre, centroid]
      - type: string
        pattern: '^([tT][oO][pP]-[fF][lL][aA][nN][gG][eE]|[bB][oO][tT][tT][oO][mM]-[fF][lL][aA][nN][gG][eE]|[sS][hH][eE][aA][rR]-[cC][eE][nN][tT][rR][eE]|[sS][hH][eE][aA][rR]-[cC][eE][nN][tT][eE][rR]|[cC][eE][nN][tT][rR][oO][iI][dD])$'
      - $ref: "#/$defs/length"

  guy:
    description: Ropes at the top, by their factor k or by the rigging.
    type: object
    additionalProperties: false
    if: {required: [k]}
    then: {maxProperties: 1}
    else: {required: [luffing_anchor, hoist_anchor, falls], anyOf: [{required: [tip]}, {required: [luffing]}]}
    properties:
      k: {description: The ropes act as a spring of k N / length., $ref: "#/$defs/number"}
      tip: {description: The jib's tip., $ref: "#/$defs/rig_point"}
      luffing_anchor: {description: Where the luffing rope is held., $ref: "#/$defs/rig_point"}
      hoist_anchor: {description: Where the hoist rope leads., $ref: "#/$defs/rig_point"}
      falls: {description: Of the hoist rope., $ref: "#/$defs/count", maximum: 1000}
      luffing:
        description: A range of jib angles above the horizontal.
        type: object
        additionalProperties: false
        required: [from, to]
        properties:
          from: {$ref: "#/$defs/angle"}
          to: {$ref: "#/$defs/angle"}
          step: {description: The default is 5 deg., allOf: [{$ref: "#/$defs/angle"}, {$ref: "#/$defs/positive"}]}

  rig_point:
    description: "[horizontal, vertical] from the jib's foot."
    type: array
    minItems: 2
    maxItems: 2
    items: {$ref: "#/$defs/length"}

  attached_mass:
    type: object
    additionalProperties: false
    required: [at, mass]
    properties:
      at: {$ref: "#/$defs/distance"}
      mass: {$ref: "#/$defs/mass"}

  some_force:
    anyOf:
      - required: ["N"]
      - required: [hook]
      - required: [q]
      - required: [along]
      - anyOf:
          [{required: [My]}, {required: [Mz]}, {required: [Vy]}, {required: [Vz]}, {required: [T]},
           {required: [distributed]}, {required: [point]}, {required: [self_weight]}]
        properties: {eccentricity: false}

  static_load:
    type: object
    allOf: [{$ref: "#/$defs/bending"}]
    dependentSchemas:
      hook: {properties: {"N": false}}
      side_load: {required: [hook]}
    properties:
      "N": {description: The axial force at the top. Compression is positive., $ref: "#/$defs/force"}
      hook: {description: "The load on a rigged jib's hook, in place of N.", allOf: [{$ref: "#/$defs/force"}, {$ref: "#/$defs/positive"}]}
      side_load:
        description: A share of the hook load that pulls the jib's tip sideways, such as 0.05 or 5 %.
        allOf: [{$ref: "#/$defs/number"}, {$ref: "#/$defs/not_negative"}]
        maximum: 1
      q: {description: "Axial force per length, towards the base.", $ref: "#/$defs/compound"}
      along:
        description: Axial forces between the ends, towards the base.
        type: array
        minItems: 1
        maxItems: 1000
        items:
          type: object
          additionalProperties: false
          required: [at, "N"]
          properties: {at: {$ref: "#/$defs/distance"}, "N": {$ref: "#/$defs/force"}}
      distributed:
        description: Forces per length across the member, in local axes. Their moments add to My and Mz.
        if: {type: array}
        then: {minItems: 1, maxItems: 1000, items: {$ref: "#/$defs/distributed_load"}}
        else: {$ref: "#/$defs/distributed_load"}
      point:
        description: Forces across the member, in local axes. Their moments add to My and Mz.
        if: {type: array}
        then: {minItems: 1, maxItems: 1000, items: {$ref: "#/$defs/point_load"}}
        else: {$ref: "#/$defs/point_load"}
      eccentricity:
        description: Of the axial force, at a cantilever's top or else at both ends.
        type: object
        additionalProperties: false
        minProperties: 1
        properties: {about_y: {$ref: "#/$defs/length"}, about_z: {$ref: "#/$defs/length"}}
      self_weight:
        description: A factor on the weight of the member and its masses. It needs the member's slope, or a rigging.
        allOf: [{$ref: "#/$defs/number"}, {$ref: "#/$defs/not_negative"}]

  load:
    type: object
    allOf: [{$ref: "#/$defs/static_load"}]
    unevaluatedProperties: false
    dependentSchemas:
      ramp: {properties: {history: false}}
      duration: {anyOf: [{required: [ramp]}, {required: [history]}]}
    anyOf:
      - $ref: "#/$defs/some_force"
      - {required: [held], properties: {eccentricity: false, ramp: false, history: false}}
    properties:
      id: {$ref: "#/$defs/id"}
      capacity: {description: Asks for the largest factor on the load that passes., $ref: "#/$defs/flag"}
      held:
        description: What stays as it is while the rest scales, or follows its ramp or history.
        allOf: [{$ref: "#/$defs/static_load"}, {$ref: "#/$defs/some_force"}]
        unevaluatedProperties: false
      duration:
        description: For how long a short load's motion is followed. By default, until its largest is known.
        allOf: [{$ref: "#/$defs/time"}, {$ref: "#/$defs/positive"}]
      ramp:
        description: The time in which the force rises from zero, after which it vanishes.
        allOf: [{$ref: "#/$defs/time"}, {$ref: "#/$defs/positive"}]
      history:
        description: "[time, share of the load] at rising times. After the last the force vanishes."
        type: array
        minItems: 2
        maxItems: 100000
        items:
          type: array
          minItems: 2
          maxItems: 2
          prefixItems: [{$ref: "#/$defs/time"}, {$ref: "#/$defs/number"}]

  distributed_load:
    type: object
    additionalProperties: false
    anyOf: [{required: [fy]}, {required: [fz]}]
    properties:
      fy: {$ref: "#/$defs/intensity"}
      fz: {$ref: "#/$defs/intensity"}
      from: {$ref: "#/$defs/from"}
      to: {$ref: "#/$defs/to"}
      height: {$ref: "#/$defs/height"}

  intensity:
    description: One force per length, or [start, end]. Positive z is up.
    if: {type: array}
    then: {minItems: 2, maxItems: 2, items: {$ref: "#/$defs/compound"}}
    else: {$ref: "#/$defs/compound"}

  point_load:
    type: object
    additionalProperties: false
    required: [at]
    anyOf: [{required: [fy]}, {required: [fz]}]
    properties:
      at: {description: From the base., $ref: "#/$defs/distance"}
      fy: {$ref: "#/$defs/force"}
      fz: {description: Local z is up., $ref: "#/$defs/force"}
      height: {$ref: "#/$defs/height"}

  bending:
    properties:
      My: {description: Internal moments about y. Equal signs mean single curvature., $ref: "#/$defs/moments"}
      Mz: {description: Internal moments about z., $ref: "#/$defs/moments"}
      Vz: {description: The largest shear that goes with My., $ref: "#/$defs/force"}
      Vy: {description: The largest shear that goes with Mz., $ref: "#/$defs/force"}
      T: {description: The torque., $ref: "#/$defs/compound"}
      either_sense:
        description: True where each moment diagram acts with both signs; unknown where it has one, which is not known.
        anyOf: [{$ref: "#/$defs/flag"}, {const: unknown}, {type: string, pattern: '^([uU][nN][kK][nN][oO][wW][nN])$'}]
      height:
        description: Of span loads that give none, and of those that only the bends of My show.
        $ref: "#/$defs/height"

  moments:
    if: {type: array}
    else: {$ref: "#/$defs/compound"}
    then:
      minItems: 2
      maxItems: 1000
      anyOf:
        - {description: "[base, top], or more values evenly spaced.", items: {$ref: "#/$defs/compound"}}
        - description: Points from 0 to the top.
          items:
            type: object
            additionalProperties: false
            required: [at, M]
            properties: {at: {$ref: "#/$defs/distance"}, M: {$ref: "#/$defs/compound"}}

  design:
    description: The code and its settings. A member's keys override its frame's and the top level's.
    type: object
    additionalProperties: false
    properties:
      code:
        description: A member-check provider's id, or none for analysis only.
        examples: [EN1993-1-1, AISC360-LRFD, AISC360-ASD, none]
        $ref: "#/$defs/name"
      options:
        description: Numbers or words for someone else's provider.
        type: object
        maxProperties: 200
        additionalProperties: {$ref: "#/$defs/name"}
      gamma_M0:
        description: EN. The partial factor for cross-sections.
        $ref: "#/$defs/factor"
        minimum: 1
        maximum: 10
      gamma_M1:
        description: EN. The partial factor for buckling.
        $ref: "#/$defs/factor"
        minimum: 1
        maximum: 10
      gamma_M2:
        description: EN. The partial factor for the net section.
        $ref: "#/$defs/factor"
        minimum: 1
        maximum: 10
      eta:
        description: EN. The factor on a web's shear area. Without it, each use takes the worse of 1 and 1.2.
        $ref: "#/$defs/factor"
        minimum: 1
        maximum: 1.2
      torsion_length:
        description: The buckling length for torsion, or restrained.
        $ref: "#/$defs/size_or_restrained"
      ltb_length:
        description: The length for lateral-torsional buckling, or restrained.
        $ref: "#/$defs/size_or_restrained"
      twist_held:
        description: Where the member is held against twisting.
        anyOf:
          - enum: [both-ends, one-end]
          - type: string
            pattern: '^([bB][oO][tT][hH]-[eE][nN][dD][sS]|[oO][nN][eE]-[eE][nN][dD])$'
      N_cr_T: {description: A given torsional critical load., allOf: [{$ref: "#/$defs/force"}, {$ref: "#/$defs/positive"}]}
      M_cr: {description: EN. A given critical moment., allOf: [{$ref: "#/$defs/compound"}, {$ref: "#/$defs/positive"}]}
      C1:
        description: EN. The factor for the moment diagram in M_cr.
        $ref: "#/$defs/factor"
        minimum: 0.1
        maximum: 10
      C2:
        description: EN. The factor for the load's height in M_cr.
        $ref: "#/$defs/factor"
        minimum: 0
        maximum: 10
      load_height:
        description: Of span loads whose height is not given. A length above the shear centre, or a level.
        anyOf:
          - enum: [shear-centre, top-flange, bottom-flange]
          - type: string
            pattern: '^([sS][hH][eE][aA][rR]-[cC][eE][nN][tT][rR][eE]|[tT][oO][pP]-[fF][lL][aA][nN][gG][eE]|[bB][oO][tT][tT][oO][mM]-[fF][lL][aA][nN][gG][eE])$'
          - $ref: "#/$defs/size"
      ltb_method:
        description: EN. 6.3.2.3 for rolled sections, or the general case of 6.3.2.2.
        anyOf:
          - enum: [rolled, general]
          - type: string
            pattern: '^([rR][oO][lL][lL][eE][dD]|[gG][eE][nN][eE][rR][aA][lL])$'
      Cb:
        description: AISC. The factor for the moment diagram.
        $ref: "#/$defs/factor"
        minimum: 0.1
        maximum: 5
      Cm_y:
        description: The equivalent uniform moment factor about y.
        $ref: "#/$defs/factor"
        minimum: 0.2
        maximum: 2
      Cm_z:
        description: The equivalent uniform moment factor about z.
        $ref: "#/$defs/factor"
        minimum: 0.2
        maximum: 2
      Cm_LT:
        description: EN. The same for lateral-torsional buckling.
        $ref: "#/$defs/factor"
        minimum: 0.4
        maximum: 1
      sway_y: {description: Whether the member buckles about y in a sway mode., $ref: "#/$defs/flag"}
      sway_z: {description: Whether the member buckles about z in a sway mode., $ref: "#/$defs/flag"}
      moments:
        description: Whether the given moments include second-order effects.
        anyOf:
          - enum: [first-order, second-order]
          - type: string
            pattern: '^([fF][iI][rR][sS][tT]-[oO][rR][dD][eE][rR]|[sS][eE][cC][oO][nN][dD]-[oO][rR][dD][eE][rR])$'
      net_area:
        description: For a member in tension. An area, or gross.
        anyOf: [{$ref: "#/$defs/area"}, {const: gross}, {type: string, pattern: '^([gG][rR][oO][sS][sS])$'}]
      torque_resistance: {description: A given design resistance to torque., allOf: [{$ref: "#/$defs/compound"}, {$ref: "#/$defs/positive"}]}
      K_lacing:
        description: The effective-length factor of the lacing's bars.
        $ref: "#/$defs/factor"
        minimum: 0.5
        maximum: 2
      K_includes_shear:
        description: Whether a given K allows for the shear deformation of the lacing. The default is no.
        $ref: "#/$defs/flag"
      connectors:
        description: AISC. How a built-up member's lacing is joined.
        $ref: "#/$defs/fastening"
      connection:
        description: How a single angle is joined at each end. The last word stands for three bolts or more.
        anyOf:
          - enum: [concentric, welded, one-bolt, two-bolts, three-bolts]
          - type: string
            pattern: '^([cC][oO][nN][cC][eE][nN][tT][rR][iI][cC]|[wW][eE][lL][dD][eE][dD]|[oO][nN][eE]-[bB][oO][lL][tT]|[tT][wW][oO]-[bB][oO][lL][tT][sS]|[tT][hH][rR][eE][eE]-[bB][oO][lL][tT][sS])$'
      connected_leg:
        description: The leg by which an unequal angle is joined.
        anyOf:
          - enum: [long, short]
          - type: string
            pattern: '^([lL][oO][nN][gG]|[sS][hH][oO][rR][tT])$'
      truss:
        description: Whether a single angle is in a planar truss or on its own, or in a box or space truss.
        anyOf:
          - enum: [planar, space]
          - type: string
            pattern: '^([pP][lL][aA][nN][aA][rR]|[sS][pP][aA][cC][eE])$'
      load_plane:
        description: Where the loads that bend a channel about y act, or their distance from its shear centre.
        anyOf:
          - enum: [shear-centre, web, centroid]
          - type: string
            pattern: '^([sS][hH][eE][aA][rR]-[cC][eE][nN][tT][rR][eE]|[wW][eE][bB]|[cC][eE][nN][tT][rR][oO][iI][dD])$'
          - $ref: "#/$defs/size"

  fastening:
    anyOf:
      - enum: [snug-tight, welded, pretensioned]
      - type: string
        pattern: '^([sS][nN][uU][gG]-[tT][iI][gG][hH][tT]|[wW][eE][lL][dD][eE][dD]|[pP][rR][eE][tT][eE][nN][sS][iI][oO][nN][eE][dD])$'

  axes:
    description: Whether y and z of an angle's supports, loads and z_axis lie along its legs or are its principal axes.
    anyOf:
      - enum: [legs, principal]
      - type: string
        pattern: '^([lL][eE][gG][sS]|[pP][rR][iI][nN][cC][iI][pP][aA][lL])$'

  flange:
    type: object
    additionalProperties: false
    required: [b, t]
    properties: {b: {$ref: "#/$defs/size"}, t: {$ref: "#/$defs/size"}}

  size_or_restrained:
    anyOf: [{$ref: "#/$defs/size"}, {const: restrained}, {type: string, pattern: '^([rR][eE][sS][tT][rR][aA][iI][nN][eE][dD])$'}]

  providers:
    description: The methods to use. `pcrit providers` lists them.
    type: object
    additionalProperties: false
    properties:
      effective_length:
        examples: [exact, dmitriuk, dmitriuk-harmonic, dmitriuk-linear, ledwon]
        $ref: "#/$defs/name"
      dynamic_amplification: {examples: [modal, kordecki, kordecki-asymptotic], $ref: "#/$defs/name"}
      deflection: {examples: [elastica, zyczkowski, second-order], $ref: "#/$defs/name"}
      frame_buckling: {examples: [lanczos], $ref: "#/$defs/name"}
      spatial_buckling: {examples: [vlasov], $ref: "#/$defs/name"}
      second_order: {description: For a frame's forces., examples: [corotational], $ref: "#/$defs/name"}
      frame_motion: {description: For a frame's short loads., examples: [transient], $ref: "#/$defs/name"}

  modes:
    description: How many buckling modes to find. The default is 1 for a member and 6 for a frame.
    $ref: "#/$defs/count"
    maximum: 200

  frame:
    type: object
    additionalProperties: false
    required: [id, nodes, members, loads]
    if: {not: {required: [plane]}}
    then: {properties: {members: {items: {properties: {supports: false}}}}}
    properties:
      id: {$ref: "#/$defs/id"}
      plane:
        description: Without it the frame is three-dimensional.
        anyOf:
          - enum: [xz, xy, yz]
          - type: string
            pattern: '^([xX][zZ]|[xX][yY]|[yY][zZ])$'
      nodes:
        description: "Names with their [x, y, z]."
        type: object
        minProperties: 2
        additionalProperties: {$ref: "#/$defs/place"}
      supports:
        description: By node. Fixed, pinned, or each direction in global axes.
        type: object
        additionalProperties:
          if: {type: object}
          then: {allOf: [{$ref: "#/$defs/stiffnesses"}], unevaluatedProperties: false, minProperties: 1}
          else:
            anyOf:
              - enum: [fixed, pinned]
              - type: string
                pattern: '^([fF][iI][xX][eE][dD]|[pP][iI][nN][nN][eE][dD])$'
      members: {type: array, minItems: 1, items: {$ref: "#/$defs/frame_member"}}
      springs:
        description: Between two nodes, in global axes. A fixed direction is tied.
        type: array
        items:
          type: object
          allOf: [{$ref: "#/$defs/stiffnesses"}]
          unevaluatedProperties: false
          required: [from, to]
          minProperties: 3
          properties: {from: {$ref: "#/$defs/name"}, to: {$ref: "#/$defs/name"}}
      rigid_links:
        description: The node `to` moves with `from` as on a rigid body.
        type: array
        items:
          type: object
          additionalProperties: false
          required: [from, to]
          properties:
            from: {$ref: "#/$defs/name"}
            to: {$ref: "#/$defs/name"}
            directions: {description: The default is all six., $ref: "#/$defs/directions", minItems: 1}
      diaphragms:
        description: Floors that are rigid in their plane.
        type: array
        items:
          type: object
          additionalProperties: false
          required: [nodes]
          properties:
            nodes: {description: The first leads., type: array, minItems: 2, items: {$ref: "#/$defs/name"}}
            normal:
              description: The global axis across the floor. The default is z.
              anyOf:
                - enum: [x, "y", z]
                - type: string
                  pattern: '^([xX]|[yY]|[zZ])$'
      cases:
        description: Named parts of loads, for `combine`. Only `loads` are analysed.
        type: object
        maxProperties: 100000
        additionalProperties:
          type: object
          allOf: [{$ref: "#/$defs/case_actions"}, {$ref: "#/$defs/some_action"}]
          unevaluatedProperties: false
      loads: {type: array, minItems: 1, items: {$ref: "#/$defs/frame_load"}}
      analysis:
        description: The default is second-order where pcrit finds the forces and a code is given.
        anyOf:
          - enum: [first-order, second-order]
          - type: string
            pattern: '^([fF][iI][rR][sS][tT]-[oO][rR][dD][eE][rR]|[sS][eE][cC][oO][nN][dD]-[oO][rR][dD][eE][rR])$'
      imperfections: {$ref: "#/$defs/imperfections"}
      masses:
        description: By node. They move with it under a short load, and have no weight.
        type: object
        additionalProperties: {$ref: "#/$defs/mass"}
      damping: {$ref: "#/$defs/member/properties/damping"}
      design: {$ref: "#/$defs/design"}
      providers: {$ref: "#/$defs/providers"}
      modes: {$ref: "#/$defs/modes"}

  frame_member:
    type: object
    additionalProperties: false
    required: [id, from, to]
    allOf: [{$ref: "#/$defs/one_geometry"}]
    dependentSchemas:
      axial_only:
        if: {properties: {axial_only: {const: true}}}
        then: {properties: {releases: false, restraints: false}}
      tension_only:
        if: {properties: {tension_only: {const: true}}}
        then: {properties: {releases: false, restraints: false, axial_only: {not: {const: false}}}}
    properties:
      id: {$ref: "#/$defs/id"}
      from: {description: The node at the base., $ref: "#/$defs/name"}
      to: {description: The node at the top., $ref: "#/$defs/name"}
      material: {$ref: "#/$defs/material"}
      section: {$ref: "#/$defs/section"}
      section_end: {$ref: "#/$defs/section_end"}
      power: {$ref: "#/$defs/power"}
      segments:
        description: Pieces from the node `from`. They must add up to the distance.
        $ref: "#/$defs/segments"
      stations: {$ref: "#/$defs/stations"}
      straight: {$ref: "#/$defs/straight"}
      restraints: {$ref: "#/$defs/restraints"}
      smooth: {$ref: "#/$defs/smooth"}
      axes: {$ref: "#/$defs/axes"}
      z_axis:
        description: A direction in the local x-z plane. The default is global Z, or X for a vertical member.
        type: array
        minItems: 3
        maxItems: 3
        items: {$ref: "#/$defs/number"}
      releases:
        description: Directions in local axes that are free at each end.
        type: object
        additionalProperties: false
        properties: {from: {$ref: "#/$defs/directions"}, to: {$ref: "#/$defs/directions"}}
      legs_either_way: {description: "An angle's legs lie along the local axes, but may point either way.", $ref: "#/$defs/flag"}
      axial_only: {description: "A bar between two pins, which carries only axial force.", $ref: "#/$defs/flag"}
      tension_only: {description: An axial-only bar that goes slack in place of taking compression., $ref: "#/$defs/flag"}
      offsets:
        description: "Rigid arms [x, y, z] in global axes, from each node to the member's own end."
        type: object
        additionalProperties: false
        properties: {from: {$ref: "#/$defs/place"}, to: {$ref: "#/$defs/place"}}
      supports:
        description: Only for the axis that a plane frame does not cover.
        type: object
        additionalProperties: false
        required: [z]
        properties: {z: {$ref: "#/$defs/plane"}}
      design: {$ref: "#/$defs/design"}

  place: {type: array, minItems: 3, maxItems: 3, items: {$ref: "#/$defs/length"}}

  imperfections:
    description: Those of the second-order analysis. A load's keys take the place of its frame's.
    if: {type: object}
    else:
      anyOf:
        - enum: [auto, none]
        - type: string
          pattern: '^([aA][uU][tT][oO]|[nN][oO][nN][eE])$'
    then:
      additionalProperties: false
      minProperties: 1
      properties:
        sway:
          description: An angle from 1/10000 to 1/20, or in-load for a load that holds the forces of the sway.
          examples: [1/300, 0.0033, in-load]
          anyOf:
            - enum: [auto, in-load]
            - type: string
              pattern: '^([aA][uU][tT][oO]|[iI][nN]-[lL][oO][aA][dD])$'
            - {$ref: "#/$defs/factor", minimum: 0.0001, maximum: 0.05}
            - {type: string, $ref: "#/$defs/angle"}
            - {type: string, pattern: '^\s*1\s*/\s*[1-9]'}
        bow:
          description: A share of the length, from L/10000 to L/20.
          examples: [L/300]
          type: string
          pattern: '^\s*([lL]\s*/\s*[1-9]|[aA][uU][tT][oO]\s*$)'

  directions:
    type: array
    uniqueItems: true
    items:
      anyOf:
        - enum: [ux, uy, uz, rx, ry, rz]
        - type: string
          pattern: '^([uU][xX]|[uU][yY]|[uU][zZ]|[rR][xX]|[rR][yY]|[rR][zZ])$'

  stiffnesses:
    properties:
      ux: {$ref: "#/$defs/lateral"}
      uy: {$ref: "#/$defs/lateral"}
      uz: {$ref: "#/$defs/lateral"}
      rx: {$ref: "#/$defs/rotation"}
      ry: {$ref: "#/$defs/rotation"}
      rz: {$ref: "#/$defs/rotation"}

  frame_load:
    type: object
    allOf: [{$ref: "#/$defs/actions"}]
    unevaluatedProperties: false
    anyOf:
      - $ref: "#/$defs/some_action"
      - {required: [combine], properties: {combine: {minProperties: 1}}}
      - {required: [axial], properties: {axial: {minProperties: 1}}}
    dependentRequired: {forces: [axial]}
    dependentSchemas:
      ramp: {properties: {history: false, axial: false}}
      history: {properties: {axial: false}}
      duration: {anyOf: [{required: [ramp]}, {required: [history]}]}
    properties:
      ramp: {$ref: "#/$defs/load/properties/ramp"}
      history: {$ref: "#/$defs/load/properties/history"}
      duration:
        description: How long the motion is followed, from time zero.
        allOf: [{$ref: "#/$defs/time"}, {$ref: "#/$defs/positive"}]
      id: {$ref: "#/$defs/id"}
      imperfections: {$ref: "#/$defs/imperfections"}
      capacity: {description: Asks for the largest factor on the load that passes., $ref: "#/$defs/flag"}
      forces:
        description: By member. The host's other internal forces, beside `axial`.
        type: object
        additionalProperties: {type: object, allOf: [{$ref: "#/$defs/bending"}], unevaluatedProperties: false}
      held:
        description: Loads that stay as they are while the others scale.
        type: object
        allOf: [{$ref: "#/$defs/actions"}]
        unevaluatedProperties: false

  some_action:
    anyOf:
      - {required: [nodal], properties: {nodal: {minProperties: 1}}}
      - {required: [distributed], properties: {distributed: {minProperties: 1}}}
      - {required: [point], properties: {point: {minProperties: 1}}}
      - {required: [self_weight]}

  actions:
    allOf: [{$ref: "#/$defs/case_actions"}]
    properties:
      combine:
        description: Factors by the names of `cases`.
        type: object
        additionalProperties: {$ref: "#/$defs/number"}
      axial:
        description: "By member. The compression from a host's analysis, or [from, to]."
        type: object
        additionalProperties:
          anyOf: [{$ref: "#/$defs/force"}, {type: array, minItems: 2, maxItems: 2, items: {$ref: "#/$defs/force"}}]

  case_actions:
    properties:
      self_weight:
        description: A factor on the members' weight, which acts along -Z, or -Y in the plane xy.
        allOf: [{$ref: "#/$defs/number"}, {$ref: "#/$defs/not_negative"}]
      nodal:
        description: By node. Forces and moments in global axes.
        type: object
        additionalProperties:
          type: object
          additionalProperties: false
          minProperties: 1
          dependentSchemas: {height: {minProperties: 2}}
          properties:
            height: {$ref: "#/$defs/height"}
            fx: {$ref: "#/$defs/force"}
            fy: {$ref: "#/$defs/force"}
            fz: {$ref: "#/$defs/force"}
            mx: {$ref: "#/$defs/compound"}
            my: {$ref: "#/$defs/compound"}
            mz: {$ref: "#/$defs/compound"}
      distributed:
        description: By member. A force per length, or a list of them.
        type: object
        additionalProperties:
          if: {type: array}
          then: {minItems: 1, maxItems: 1000, items: {$ref: "#/$defs/frame_distributed_load"}}
          else: {$ref: "#/$defs/frame_distributed_load"}
      point:
        description: By member. Forces and moments at one place, or a list of them.
        type: object
        additionalProperties:
          if: {type: array}
          then: {minItems: 1, maxItems: 1000, items: {$ref: "#/$defs/frame_point_load"}}
          else: {$ref: "#/$defs/frame_point_load"}

  frame_distributed_load:
    type: object
    additionalProperties: false
    anyOf: [{required: [fx]}, {required: [fy]}, {required: [fz]}]
    properties:
      fx: {$ref: "#/$defs/intensity"}
      fy: {$ref: "#/$defs/intensity"}
      fz: {$ref: "#/$defs/intensity"}
      from: {$ref: "#/$defs/from"}
      to: {$ref: "#/$defs/to"}
      axes:
        description: The default is global. Projected is global, per length of the member's projection across each component.
        anyOf:
          - enum: [global, local, projected]
          - type: string
            pattern: '^([gG][lL][oO][bB][aA][lL]|[lL][oO][cC][aA][lL]|[pP][rR][oO][jJ][eE][cC][tT][eE][dD])$'
      height: {$ref: "#/$defs/height"}

  frame_point_load:
    type: object
    additionalProperties: false
    required: [at]
    anyOf: [{required: [fx]}, {required: [fy]}, {required: [fz]}, {required: [mx]}, {required: [my]}, {required: [mz]}]
    properties:
      at: {description: From the member's start., $ref: "#/$defs/distance"}
      fx: {$ref: "#/$defs/force"}
      fy: {$ref: "#/$defs/force"}
      fz: {$ref: "#/$defs/force"}
      mx: {$ref: "#/$defs/compound"}
      my: {$ref: "#/$defs/compound"}
      mz: {$ref: "#/$defs/compound"}
      axes:
        description: The default is global.
        anyOf:
          - enum: [global, local]
          - type: string
            pattern: '^([gG][lL][oO][bB][aA][lL]|[lL][oO][cC][aA][lL])$'
      height: {$ref: "#/$defs/height"}

  # Single values. A pattern passes over the number, in which the only letters are e and x, to judge the unit.

  id: {description: "Any text, kept as typed.", $ref: "#/$defs/name", not: {type: string, pattern: '[\x00-\x1f]'}}
  name: {type: [string, number, boolean], pattern: '\S'}
  flag:
    anyOf: [{type: boolean}, {type: string, pattern: '^([tT][rR][uU][eE]|[fF][aA][lL][sS][eE]|[yY][eE][sS]|[nN][oO])$'}]
  count: {type: [integer, string], minimum: 1, pattern: '^\s*[1-9]\d*\s*$'}
  quantity:
    type: [number, string]
    minimum: -1.0e+30
    maximum: 1.0e+30
    pattern: '^\s*[-+‐-—−]?\s*[.,]?\d'
    not: {description: "1,200 could be 1200 or 1.2.", type: string, pattern: '^[^\d.]*[1-9]\d?\d?,\d{3}(?![\d.,eE])'}
  positive: {exclusiveMinimum: 0, pattern: '^[\s+0.,]*[1-9]'}
  not_negative: {minimum: 0, pattern: '^[\s+]*[\d.,]'}
  number: {$ref: "#/$defs/quantity", pattern: '^[^a-df-wyzA-DF-WYZ]*$'}
  factor: {allOf: [{$ref: "#/$defs/number"}, {$ref: "#/$defs/positive"}]}
  length:
    $ref: "#/$defs/quantity"
    pattern: '^[^a-df-wyzA-DF-WYZ]*([mMcCdD]?[mM]|[iI][nN]([cC][hH]\w*)?|[fF][eEoO]*[tT]|["''])?\.?\s*$'
  size: {allOf: [{$ref: "#/$defs/length"}, {$ref: "#/$defs/positive"}]}
  distance: {allOf: [{$ref: "#/$defs/length"}, {$ref: "#/$defs/not_negative"}]}
  area:
    allOf: [{$ref: "#/$defs/quantity"}, {$ref: "#/$defs/positive"}]
    pattern: '^[^a-df-wyzA-DF-WYZ]*(([mMcCdD]?[mM]|[iI][nN]([cC][hH]\w*)?|[fF][eEoO]*[tT]|["''])[*^]*[2²])?\s*$'
  section_modulus:
    allOf: [{$ref: "#/$defs/quantity"}, {$ref: "#/$defs/positive"}]
    pattern: '^[^a-df-wyzA-DF-WYZ]*(([mMcCdD]?[mM]|[iI][nN]([cC][hH]\w*)?|[fF][eEoO]*[tT]|["''])[*^]*[3³])?\s*$'
  second_moment: {allOf: [{$ref: "#/$defs/signed_second_moment"}, {$ref: "#/$defs/positive"}]}
  inertia: {allOf: [{$ref: "#/$defs/signed_second_moment"}, {$ref: "#/$defs/not_negative"}]}
  signed_second_moment:
    $ref: "#/$defs/quantity"
    pattern: '^[^a-df-wyzA-DF-WYZ]*(([mMcCdD]?[mM]|[iI][nN]([cC][hH]\w*)?|[fF][eEoO]*[tT]|["''])[*^]*[4⁴])?\s*$'
  force:
    $ref: "#/$defs/quantity"
    pattern: '^[^a-df-wyzA-DF-WYZ]*(([kKgG]|[dD][aA])?[nN]|[mM]N|([kK][gG]|[tT])[fF]|[lL][bB][fFsS]?|[kK][iI]?[pP][sS]?)?\.?\s*$'
  time:
    allOf: [{$ref: "#/$defs/quantity"}, {$ref: "#/$defs/not_negative"}]
    pattern: '^[^a-df-wyzA-DF-WYZ]*([mMuµμ]?[sS]|[sS][eE][cC]|[mM][iI][nN])?\.?\s*$'
  mass:
    allOf: [{$ref: "#/$defs/quantity"}, {$ref: "#/$defs/not_negative"}]
    pattern: '^[^a-df-zA-DF-Z]*([kK]?[gG]|[tT](onnes?)?|[lL][bB][mMsS]?|slugs?)?\.?\s*$'
  angle:
    anyOf:
      - const: 0
      - {$ref: "#/$defs/quantity", type: string, pattern: '^[^a-df-wyzA-DF-WYZ]*([dD][eE][gG]\w*|[mM]?[rR][aA][dD]|°|º)\.?\s*$'}
  compound:
    $comment: Moments, stresses, stiffnesses and densities have too many spellings to list. None is a length or a force.
    $ref: "#/$defs/quantity"
    not:
      type: string
      anyOf:
        - pattern: '^[^a-df-wyzA-DF-WYZ]*([mMcCdD]?[mM]|[iI][nN]([cC][hH]\w*)?|[fF][eEoO]*[tT]|["''])\s*$'
        - pattern: '^[^a-df-wyzA-DF-WYZ]*(([kKgG]|[dD][aA])?[nN]|[mM]N|([kK][gG]|[tT])[fF]|[lL][bB][fFsS]?|[kK][iI]?[pP][sS]?)\s*$'
  strength: {allOf: [{$ref: "#/$defs/compound"}, {$ref: "#/$defs/positive"}]}

  without_bare_numbers:
    $comment: Without `units`, only these keys may hold a number other than zero.
    if: {type: number}
    then: {const: 0}
    items: {$ref: "#/$defs/without_bare_numbers"}
    additionalProperties: {$ref: "#/$defs/without_bare_numbers"}
    patternProperties:
      ^(pcrit|templates|id|name|from|to|modes|options|nu|power|class|chords|planes|slope|damping|K|k|falls)$: true
      ^(history|z_axis|diaphragms|gamma_M.|eta|C1|C2|Cb|Cm_.+|K_lacing|self_weight|side_load|combine|imperfections)$: true
      ^(material|section|section_end)$: {if: {type: object}, then: {$ref: "#/$defs/without_bare_numbers"}}
      ^(restraints|distributed|offsets)$: {allOf: [{$ref: "#/$defs/without_bare_numbers"}, {$ref: "#/$defs/without_bare_places"}]}
  without_bare_places:
    $comment: Here `from` and `to` are lengths, and not the names of nodes.
    items: {$ref: "#/$defs/without_bare_places"}
    additionalProperties: {$ref: "#/$defs/without_bare_places"}
    patternProperties: {^(from|to)$: {$ref: "#/$defs/without_bare_numbers"}}
