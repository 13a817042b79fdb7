! pcrit's providers for a Fortran 2018 host that links libpcrit. Calls may run on many threads at once.
module pcrit
  use, intrinsic :: iso_c_binding
  use pcrit_abi
  implicit none
  private :: listing, keep_provider, slot, call_solve, solve_buckling, solve_batch, solve_deflection, solve_dynamics, &
    solve_check, solve_frame, solve_stiffness, solve_spatial, solve_spatial_frame, solve_second_order, solve_motion, &
    run_documents, assess_member, assess_frame

  ! status = pcrit_solve(provider, inputs..., results..., message), with the arguments of the function in the
  ! provider's table. The types select the function.
  interface pcrit_solve
    module procedure solve_buckling, solve_batch, solve_deflection, solve_dynamics, solve_check, solve_frame, &
      solve_stiffness, solve_spatial, solve_spatial_frame, solve_second_order, solve_motion, run_documents, &
      assess_member, assess_frame
  end interface

  interface
    integer(c_int32_t) function pcrit_plugin_entry(abi_version, registry, message) bind(c)
      import
      integer(c_int32_t), value :: abi_version
      type(pcrit_registry), intent(in) :: registry
      type(pcrit_message), intent(inout) :: message
    end function
  end interface

  abstract interface
    ! For pcrit_segment%rigidity, through c_funloc.
    real(c_double) function pcrit_rigidity_fn(context, axis, x) bind(c)
      import
      type(c_ptr), value :: context
      integer(c_int32_t), value :: axis
      real(c_double), value :: x
    end function

    ! For pcrit_run%write.
    integer(c_int32_t) function pcrit_write_fn(context, bytes, length) bind(c)
      import
      type(c_ptr), value :: context
      integer(c_int64_t), value :: length
      character(kind=c_char), intent(in) :: bytes(length)
    end function
  end interface

  type :: listing
    type(pcrit_provider), allocatable :: found(:)
  end type

contains

  ! All of pcrit's own providers, as pcrit_run takes them.
  function pcrit_providers() result(providers)
    type(pcrit_provider), allocatable :: providers(:)
    type(listing), target :: state
    type(pcrit_registry) :: registry
    type(pcrit_message) :: message

    allocate(state%found(0))
    registry = pcrit_registry(size=c_sizeof(registry), context=c_loc(state), add=c_funloc(keep_provider))
    if (pcrit_plugin_entry(PCRIT_ABI_VERSION, registry, message) /= PCRIT_OK) state%found = state%found(1:0)
    providers = state%found
  end function

  ! If there is no such provider, every call on the result is PCRIT_NOT_APPLICABLE.
  type(pcrit_provider) function pcrit_find(kind, id) result(provider)
    integer(c_int32_t), intent(in) :: kind
    character(*), intent(in) :: id
    type(pcrit_provider), allocatable :: known(:)
    integer :: i

    allocate(known, source=pcrit_providers())
    do i = 1, size(known)
      if (known(i)%kind == kind .and. pcrit_string(known(i)%id) == id) provider = known(i)
    end do
  end function

  ! A C string, such as a provider's title or a check's id.
  function pcrit_string(address) result(string)
    type(c_ptr), intent(in) :: address
    character(:), allocatable :: string
    character(kind=c_char), pointer :: letters(:)

    string = ""
    if (.not. c_associated(address)) return
    call c_f_pointer(address, letters, [huge(0)])
    do while (letters(len(string) + 1) /= c_null_char)
      string = string // letters(len(string) + 1)
    end do
  end function

  function pcrit_text(message) result(text)
    type(pcrit_message), intent(in), target :: message
    character(:), allocatable :: text

    text = pcrit_string(c_loc(message%text))
    if (message%subject(1) /= c_null_char) text = pcrit_string(c_loc(message%subject)) // ": " // text
  end function

  integer(c_int32_t) function keep_provider(context, provider) bind(c, name="")
    type(c_ptr), value :: context
    type(pcrit_provider), intent(in) :: provider
    type(listing), pointer :: state

    call c_f_pointer(context, state)
    state%found = [state%found, provider]
    keep_provider = PCRIT_OK
  end function

  ! Every table is a size and then pointers; this is the one at `place`, or null.
  type(c_funptr) function slot(provider, kind, place)
    type(pcrit_provider), intent(in) :: provider
    integer, intent(in) :: kind, place
    type(c_funptr), pointer :: slots(:)
    integer(c_int32_t), pointer :: table_size

    slot = c_null_funptr
    if (provider%kind /= kind .or. .not. c_associated(provider%table)) return
    call c_f_pointer(provider%table, table_size)
    call c_f_pointer(provider%table, slots, [table_size / c_sizeof(slot)])
    if (place < size(slots)) slot = slots(place + 1)
  end function

  integer(c_int32_t) function call_solve(provider, kind, place, arguments, message) result(status)
    type(pcrit_provider), intent(in) :: provider
    integer, intent(in) :: kind, place
    type(c_ptr), intent(in) :: arguments(:)
    type(pcrit_message), intent(out), target :: message
    abstract interface
      integer(c_int32_t) function of_one(context, a, message) bind(c)
        import
        type(c_ptr), value :: context, a, message
      end function
      integer(c_int32_t) function of_two(context, a, b, message) bind(c)
        import
        type(c_ptr), value :: context, a, b, message
      end function
      integer(c_int32_t) function of_three(context, a, b, c, message) bind(c)
        import
        type(c_ptr), value :: context, a, b, c, message
      end function
      integer(c_int32_t) function of_four(context, a, b, c, d, message) bind(c)
        import
        type(c_ptr), value :: context, a, b, c, d, message
      end function
    end interface
    procedure(of_one), pointer :: with_one
    procedure(of_two), pointer :: with_two
    procedure(of_three), pointer :: with_three
    procedure(of_four), pointer :: with_four
    character(*), parameter :: lacking = "the provider was not found, or does not offer this call"
    type(c_funptr) :: address

    address = slot(provider, kind, place)
    if (.not. c_associated(address)) then
      message%text(1:len(lacking)) = transfer(lacking, message%text, len(lacking))
      status = PCRIT_NOT_APPLICABLE
    else if (size(arguments) == 1) then
      call c_f_procpointer(address, with_one)
      status = with_one(provider%context, arguments(1), c_loc(message))
    else if (size(arguments) == 2) then
      call c_f_procpointer(address, with_two)
      status = with_two(provider%context, arguments(1), arguments(2), c_loc(message))
    else if (size(arguments) == 3) then
      call c_f_procpointer(address, with_three)
      status = with_three(provider%context, arguments(1), arguments(2), arguments(3), c_loc(message))
    else
      call c_f_procpointer(address, with_four)
      status = with_four(provider%context, arguments(1), arguments(2), arguments(3), arguments(4), c_loc(message))
    end if
  end function

  integer(c_int32_t) function solve_buckling(provider, input, output, message) result(status)
    type(pcrit_provider), intent(in) :: provider
    type(pcrit_case), intent(in), target :: input
    type(pcrit_buckling), intent(inout), target :: output
    type(pcrit_message), intent(out) :: message

    status = call_solve(provider, PCRIT_KIND_EFFECTIVE_LENGTH, 1, [c_loc(input), c_loc(output)], message)
  end function

  integer(c_int32_t) function solve_batch(provider, batch, message) result(status)
    type(pcrit_provider), intent(in) :: provider
    type(pcrit_buckling_batch), intent(inout), target :: batch
    type(pcrit_message), intent(out) :: message

    status = call_solve(provider, PCRIT_KIND_EFFECTIVE_LENGTH, 2, [c_loc(batch)], message)
  end function

  integer(c_int32_t) function solve_deflection(provider, input, output, message) result(status)
    type(pcrit_provider), intent(in) :: provider
    type(pcrit_case), intent(in), target :: input
    type(pcrit_deflection), intent(inout), target :: output
    type(pcrit_message), intent(out) :: message

    status = call_solve(provider, PCRIT_KIND_DEFLECTION, 1, [c_loc(input), c_loc(output)], message)
  end function

  integer(c_int32_t) function solve_dynamics(provider, input, output, message) result(status)
    type(pcrit_provider), intent(in) :: provider
    type(pcrit_case), intent(in), target :: input
    type(pcrit_dynamics), intent(inout), target :: output
    type(pcrit_message), intent(out) :: message

    status = call_solve(provider, PCRIT_KIND_DYNAMIC_AMPLIFICATION, 1, [c_loc(input), c_loc(output)], message)
  end function

  integer(c_int32_t) function solve_check(provider, input, sink, message) result(status)
    type(pcrit_provider), intent(in) :: provider
    type(pcrit_check_case), intent(in), target :: input
    type(pcrit_check_sink), intent(inout), target :: sink
    type(pcrit_message), intent(out) :: message

    status = call_solve(provider, PCRIT_KIND_MEMBER_CHECK, 1, [c_loc(input), c_loc(sink)], message)
  end function

  integer(c_int32_t) function solve_frame(provider, frame, load, output, message) result(status)
    type(pcrit_provider), intent(in) :: provider
    type(pcrit_frame), intent(in), target :: frame
    type(pcrit_frame_load), intent(in), target :: load
    type(pcrit_frame_buckling), intent(inout), target :: output
    type(pcrit_message), intent(out) :: message

    status = call_solve(provider, PCRIT_KIND_FRAME_BUCKLING, 1, [c_loc(frame), c_loc(load), c_loc(output)], message)
  end function

  integer(c_int32_t) function solve_stiffness(provider, member, load, output, message) result(status)
    type(pcrit_provider), intent(in) :: provider
    type(pcrit_member), intent(in), target :: member
    type(pcrit_load), intent(in), target :: load
    type(pcrit_bar_stiffness), intent(inout), target :: output
    type(pcrit_message), intent(out) :: message

    status = call_solve(provider, PCRIT_KIND_FRAME_BUCKLING, 2, [c_loc(member), c_loc(load), c_loc(output)], message)
  end function

  integer(c_int32_t) function solve_spatial(provider, input, output, message) result(status)
    type(pcrit_provider), intent(in) :: provider
    type(pcrit_spatial_case), intent(in), target :: input
    type(pcrit_spatial_buckling), intent(inout), target :: output
    type(pcrit_message), intent(out) :: message

    status = call_solve(provider, PCRIT_KIND_SPATIAL_BUCKLING, 1, [c_loc(input), c_loc(output)], message)
  end function

  ! `forces` is c_null_ptr, or the address of one pointer for each bar.
  integer(c_int32_t) function solve_spatial_frame(provider, frame, load, forces, output, message) result(status)
    type(pcrit_provider), intent(in) :: provider
    type(pcrit_frame), intent(in), target :: frame
    type(pcrit_frame_load), intent(in), target :: load
    type(c_ptr), intent(in) :: forces
    type(pcrit_spatial_buckling), intent(inout), target :: output
    type(pcrit_message), intent(out) :: message

    status = call_solve(provider, PCRIT_KIND_SPATIAL_BUCKLING, 2, &
                        [c_loc(frame), c_loc(load), forces, c_loc(output)], message)
  end function

  integer(c_int32_t) function solve_second_order(provider, input, output, message) result(status)
    type(pcrit_provider), intent(in) :: provider
    type(pcrit_second_order_case), intent(in), target :: input
    type(pcrit_second_order), intent(inout), target :: output
    type(pcrit_message), intent(out) :: message

    status = call_solve(provider, PCRIT_KIND_SECOND_ORDER, 1, [c_loc(input), c_loc(output)], message)
  end function

  integer(c_int32_t) function solve_motion(provider, input, output, message) result(status)
    type(pcrit_provider), intent(in) :: provider
    type(pcrit_motion_case), intent(in), target :: input
    type(pcrit_frame_motion), intent(inout), target :: output
    type(pcrit_message), intent(out) :: message

    status = call_solve(provider, PCRIT_KIND_FRAME_MOTION, 1, [c_loc(input), c_loc(output)], message)
  end function

  integer(c_int32_t) function run_documents(provider, run, tally, message) result(status)
    type(pcrit_provider), intent(in) :: provider
    type(pcrit_run), intent(inout), target :: run
    type(pcrit_tally), intent(inout), target :: tally
    type(pcrit_message), intent(out) :: message

    status = call_solve(provider, PCRIT_KIND_TOOLKIT, 2, [c_loc(run), c_loc(tally)], message)
  end function

  integer(c_int32_t) function assess_member(provider, assessment, member, load, verdict, message) result(status)
    type(pcrit_provider), intent(in) :: provider
    type(pcrit_assessment), intent(in), target :: assessment
    type(pcrit_member), intent(in), target :: member
    type(pcrit_load), intent(in), target :: load
    type(pcrit_verdict), intent(inout), target :: verdict
    type(pcrit_message), intent(out) :: message

    status = call_solve(provider, PCRIT_KIND_TOOLKIT, 6, &
                        [c_loc(assessment), c_loc(member), c_loc(load), c_loc(verdict)], message)
  end function

  integer(c_int32_t) function assess_frame(provider, assessment, frame, load, verdict, message) result(status)
    type(pcrit_provider), intent(in) :: provider
    type(pcrit_assessment), intent(in), target :: assessment
    type(pcrit_frame), intent(in), target :: frame
    type(pcrit_frame_load), intent(in), target :: load
    type(pcrit_frame_verdict), intent(inout), target :: verdict
    type(pcrit_message), intent(out) :: message

    status = call_solve(provider, PCRIT_KIND_TOOLKIT, 7, &
                        [c_loc(assessment), c_loc(frame), c_loc(load), c_loc(verdict)], message)
  end function
end module
