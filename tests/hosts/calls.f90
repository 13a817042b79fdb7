! Reaches each table through the Fortran module, and stops with an error if a closed form is missed.
module callbacks
  use pcrit
  implicit none
  character(:), allocatable :: report
  real(c_double) :: highest = 0
contains
  real(c_double) function cone(context, axis, x) bind(c)
    type(c_ptr), value :: context
    integer(c_int32_t), value :: axis
    real(c_double), value :: x
    cone = (1 + x)**4
  end function

  integer(c_int32_t) function collect(context, bytes, length) bind(c)
    type(c_ptr), value :: context
    integer(c_int64_t), value :: length
    character(kind=c_char), intent(in) :: bytes(length)
    report = report // transfer(bytes, repeat(" ", length))
    collect = 0
  end function

  subroutine take_check(context, check) bind(c)
    type(c_ptr), value :: context
    type(pcrit_check), intent(in) :: check
    highest = max(highest, check%utilisation)
  end subroutine

  subroutine take_note(context, kind, text) bind(c)
    type(c_ptr), value :: context, text
    integer(c_int32_t), value :: kind
  end subroutine
end module

program calls
  use callbacks
  implicit none
  real(c_double), parameter :: pi = acos(-1d0), EI = 2d11 * pi * 0.1d0**4 / 64, euler = pi**2 * EI / 25
  type(pcrit_material), target :: steel
  type(pcrit_section), target :: bar
  type(pcrit_segment), target :: segment
  type(pcrit_supports), target :: pins
  type(pcrit_member), target :: member
  type(pcrit_load), target :: load
  type(pcrit_case), target :: input
  character(13), target :: code
  type(pcrit_design), target :: design
  type(pcrit_assessment) :: assessment
  type(pcrit_message) :: message
  real(c_double), target :: alpha_cr(1)

  steel = pcrit_material(size=c_sizeof(steel), E=2d11, G=8d10, fy=235d6, density=7850)
  bar = pcrit_section(size=c_sizeof(bar), shape=PCRIT_SHAPE_CIRCLE, d=0.1d0)
  segment = pcrit_segment(size=c_sizeof(segment), length=5, material=c_loc(steel), section=c_loc(bar))
  pins = pcrit_supports(size=c_sizeof(pins), base=pcrit_restraint(PCRIT_HOLD_PINNED), &
                        top=pcrit_restraint(PCRIT_HOLD_PINNED))
  member = pcrit_member(size=c_sizeof(member), segment_count=1, segment_stride=c_sizeof(segment), &
                        segments=c_loc(segment), supports=c_loc(pins))
  load = pcrit_load(size=c_sizeof(load), N=euler / 2)
  input = pcrit_case(size=c_sizeof(input), member=c_loc(member), load=c_loc(load))

  code = "AISC360-LRFD" // c_null_char
  design = pcrit_design(size=c_sizeof(design), code=c_loc(code))
  assessment = pcrit_assessment(size=c_sizeof(assessment), design=c_loc(design))

  call check_member
  call assess_member
  call bend
  call buckle_frame
  call twist
  call run_document
  call buckle_cone

contains

  subroutine expect(name, status, value, expected, within)
    character(*), intent(in) :: name
    integer, intent(in) :: status
    real(c_double), intent(in) :: value, expected, within
    if (status /= PCRIT_OK) error stop name // ": " // pcrit_text(message)
    if (.not. abs(value / expected - 1) < within) error stop name // " is wrong"
  end subroutine

  ! AISC 360 (E3-3): a slender column has 0.877 of the Euler load.
  subroutine check_member
    type(pcrit_check_case) :: case
    type(pcrit_check_sink) :: sink
    integer :: status
    case = pcrit_check_case(size=c_sizeof(case), member=c_loc(member), load=c_loc(load), alpha_cr=2)
    sink = pcrit_check_sink(size=c_sizeof(sink), check=c_funloc(take_check), note=c_funloc(take_note))
    status = pcrit_solve(pcrit_find(PCRIT_KIND_MEMBER_CHECK, "AISC360-LRFD"), case, sink, message)
    call expect("check", status, highest, 0.5d0 / (0.9d0 * 0.877d0), 1d-9)
  end subroutine

  subroutine assess_member
    type(pcrit_verdict) :: verdict
    integer :: status
    verdict%size = c_sizeof(verdict)
    status = pcrit_solve(pcrit_find(PCRIT_KIND_TOOLKIT, "pcrit"), assessment, member, load, verdict, message)
    call expect("assess", status, verdict%utilisation, 0.5d0 / (0.9d0 * 0.877d0), 1d-9)
    if (verdict%status /= PCRIT_VERDICT_PASS) error stop "the strut does not pass"
    if (index(pcrit_string(verdict%check), "flexural_buckling") /= 1) error stop "buckling does not govern"
  end subroutine

  subroutine bend
    type(pcrit_deflection) :: bent
    type(pcrit_dynamics) :: motion
    type(pcrit_point), target :: ramp(2) = [pcrit_point(0, 0), pcrit_point(100, 1)]
    integer :: status
    member%bow = 1d-3
    bent%size = c_sizeof(bent)
    status = pcrit_solve(pcrit_find(PCRIT_KIND_DEFLECTION, "second-order"), input, bent, message)
    call expect("deflection", status, bent%largest_moment, euler * member%bow, 1d-6)
    load = pcrit_load(size=c_sizeof(load), N=euler / 2, history_count=2, history=c_loc(ramp))
    motion%size = c_sizeof(motion)
    status = pcrit_solve(pcrit_find(PCRIT_KIND_DYNAMIC_AMPLIFICATION, "kordecki"), input, motion, message)
    call expect("slow ramp", status, motion%at_peak_load, 2d0, 1d-2)
    load = pcrit_load(size=c_sizeof(load), N=euler / 2)
    member%bow = 0
  end subroutine

  subroutine buckle_frame
    type(pcrit_member), target :: loose
    type(pcrit_node), target :: nodes(2)
    type(pcrit_bar), target :: column
    type(pcrit_action), target :: push
    type(pcrit_frame), target :: frame
    type(pcrit_frame_load), target :: actions
    type(pcrit_assessment) :: linear
    type(pcrit_second_order_case) :: case
    type(pcrit_second_order) :: room
    type(pcrit_response), target :: response
    type(pcrit_frame_buckling) :: found
    type(pcrit_bar_stiffness) :: stiffness
    type(pcrit_frame_verdict) :: verdict
    type(pcrit_spatial_buckling) :: spatial
    integer :: status
    loose = member
    loose%supports = c_null_ptr
    nodes%size = c_sizeof(nodes(1))
    nodes(1)%fixed = PCRIT_UX + PCRIT_UZ + PCRIT_RY
    nodes(2)%position(3) = 5
    column = pcrit_bar(size=c_sizeof(column), from=0, to=1, member=c_loc(loose))
    frame = pcrit_frame(size=c_sizeof(frame), plane=PCRIT_PLANE_XZ, node_count=2, node_stride=c_sizeof(nodes(1)), &
                        nodes=c_loc(nodes), bar_count=1, bar_stride=c_sizeof(column), bars=c_loc(column))
    push = pcrit_action(size=c_sizeof(push), kind=PCRIT_ACTION_NODAL, target=1, values=[0, 0, -1, 0, 0, 0])
    actions = pcrit_frame_load(size=c_sizeof(actions), action_count=1, action_stride=c_sizeof(push), actions=c_loc(push))
    found = pcrit_frame_buckling(size=c_sizeof(found), modes=1, alpha_cr=c_loc(alpha_cr))
    status = pcrit_solve(pcrit_find(PCRIT_KIND_FRAME_BUCKLING, "lanczos"), frame, actions, found, message)
    call expect("frame", status, alpha_cr(1), euler / 4, 1d-6)
    verdict%size = c_sizeof(verdict)
    linear = assessment
    linear%order = PCRIT_ORDER_FIRST
    status = pcrit_solve(pcrit_find(PCRIT_KIND_TOOLKIT, "pcrit"), linear, frame, actions, verdict, message)
    call expect("assess_frame", status, verdict%utilisation, 4 / (0.9d0 * 0.877d0 * euler), 1d-6)
    if (verdict%status /= PCRIT_VERDICT_INCOMPLETE) error stop "nothing holds the column out of its plane"
    stiffness%size = c_sizeof(stiffness)
    status = pcrit_solve(pcrit_find(PCRIT_KIND_FRAME_BUCKLING, "lanczos"), loose, load, stiffness, message)
    call expect("stiffness", status, stiffness%matrix(1, 1), 2d11 * pi * 0.1d0**2 / 4 / 5, 1d-9)
    frame%plane = PCRIT_PLANE_NONE
    nodes(1)%fixed = PCRIT_UX + PCRIT_UY + PCRIT_UZ + PCRIT_RX + PCRIT_RY + PCRIT_RZ
    spatial = pcrit_spatial_buckling(size=c_sizeof(spatial), modes=1, alpha_cr=c_loc(alpha_cr))
    status = pcrit_solve(pcrit_find(PCRIT_KIND_SPATIAL_BUCKLING, "vlasov"), frame, actions, c_null_ptr, spatial, message)
    call expect("frame with twist", status, alpha_cr(1), euler / 4, 1d-6)
    push%values(3) = -euler
    case = pcrit_second_order_case(size=c_sizeof(case), frame=c_loc(frame), load=c_loc(actions))
    response%size = c_sizeof(response)
    room = pcrit_second_order(size=c_sizeof(room), bar_points=2, response_count=1, response_stride=c_sizeof(response), &
                              responses=c_loc(response))
    status = pcrit_solve(pcrit_find(PCRIT_KIND_SECOND_ORDER, "corotational"), case, room, message)
    call expect("second order", status, response%factor, 0.25d0, 1d-3)
  end subroutine

  ! A round bar does not warp, and has G It = 0.8 EI.
  subroutine twist
    type(pcrit_point), target :: uniform(2) = [pcrit_point(0, 1), pcrit_point(5, 1)]
    type(pcrit_load), target :: moment
    type(pcrit_spatial_case) :: case
    type(pcrit_spatial_buckling) :: found
    integer :: status
    moment = pcrit_load(size=c_sizeof(moment), moment_count=[2, 0], moment=[c_loc(uniform), c_null_ptr])
    case = pcrit_spatial_case(size=c_sizeof(case), member=c_loc(member), load=c_loc(moment))
    found = pcrit_spatial_buckling(size=c_sizeof(found), modes=1, alpha_cr=c_loc(alpha_cr))
    status = pcrit_solve(pcrit_find(PCRIT_KIND_SPATIAL_BUCKLING, "vlasov"), case, found, message)
    call expect("twist", status, alpha_cr(1), pi / 5 * sqrt(0.8d0) * EI, 1d-6)
  end subroutine

  subroutine run_document
    character(:), allocatable, target :: text
    type(pcrit_provider), allocatable, target :: providers(:)
    type(pcrit_source), target :: source
    type(pcrit_run) :: run
    type(pcrit_tally) :: tally
    integer :: status
    text = "{pcrit: 1, members: [{id: C1, material: S355, section: HEB 200, length: 6 m, supports: fixed-free, " // &
           "loads: [{id: L, N: 1 kN}]}]}"
    providers = pcrit_providers()
    source = pcrit_source(size=c_sizeof(source), bytes=c_loc(text), length=len(text))
    run = pcrit_run(size=c_sizeof(run), documents=c_loc(source), document_count=1, document_stride=c_sizeof(source), &
                    providers=c_loc(providers), provider_count=size(providers), provider_stride=c_sizeof(providers(1)), &
                    write=c_funloc(collect))
    tally%size = c_sizeof(tally)
    report = ""
    status = pcrit_solve(pcrit_find(PCRIT_KIND_TOOLKIT, "pcrit"), run, tally, message)
    call expect("document", status, real(tally%analysed, c_double), 1d0, 1d-9)
    if (index(report, '"C1"') == 0) error stop "the report lacks the member"
  end subroutine

  subroutine buckle_cone
    type(pcrit_buckling), target :: found
    type(pcrit_buckling_batch) :: batch
    integer(c_int32_t), target :: statuses(1)
    integer :: status
    segment = pcrit_segment(size=c_sizeof(segment), length=1, rigidity=c_funloc(cone))
    found = pcrit_buckling(size=c_sizeof(found), modes=1, alpha_cr=c_loc(alpha_cr))
    batch = pcrit_buckling_batch(size=c_sizeof(batch), count=1, cases=c_loc(input), case_stride=c_sizeof(input), &
                                 results=c_loc(found), result_stride=c_sizeof(found), statuses=c_loc(statuses))
    status = pcrit_solve(pcrit_find(PCRIT_KIND_EFFECTIVE_LENGTH, "exact"), batch, message)
    call expect("cone", status, found%N_cr, 4 * pi**2, 1d-9)
    status = pcrit_solve(pcrit_find(PCRIT_KIND_EFFECTIVE_LENGTH, "nobody"), input, found, message)
    if (status /= PCRIT_NOT_APPLICABLE .or. index(pcrit_text(message), "not found") == 0) error stop "unknown provider"
  end subroutine
end program
