// The board shell: UART, FIFOs, framing, reset and LEDs around the cores. Written by ldpcgen through rust-hdl.
//
// rust-hdl puts every module in one file, gives literals 32 bits, wires up outputs that nobody reads,
// and writes a module's logic as one block, which looks like a loop when two modules shake hands.
// verilator lint_off DECLFILENAME
// verilator lint_off WIDTH
// verilator lint_off UNUSED
// verilator lint_off UNOPTFLAT
