pcrit_suite(abi_contract abi_scene)
