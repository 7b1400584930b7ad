// Changes the width of a stream within one frame. A packet in holds `in_units` units, a packet out `out_units`, both
// from bit 0 up. The packet with `out_last` may be short, with junk above its data.
//
//   3 units in, 2 out:  abc def  ->  ab cd ef
//
// Each clock moves one piece: as many units as the packet in has left and the packet out has room for. Without stalls,
// a packet's first piece is in `out_data` CLOCKS clocks after the packet was taken.
// The caller owes `clear` for a clock before each frame. `out_units` is read then for the first packet out, and with
// `sizes_next` for each further one.
module ldpc_repacker #(
    parameter integer UNIT = 2,       // bits
    parameter integer IN_UNITS = 3,   // the most that in_units can be
    parameter integer OUT_UNITS = 2,  // the most that out_units can be
    parameter integer CLOCKS = 3,     // 3, or 4 to give a wide packet's multiplexer a clock more
    parameter integer IN_BITS = $clog2(IN_UNITS + 1),   // derived
    parameter integer OUT_BITS = $clog2(OUT_UNITS + 1)  // derived
) (
    input  wire                      clk,
    input  wire                      clear,
    input  wire                      in_valid,
    output wire                      in_ready,
    input  wire [IN_UNITS*UNIT-1:0]  in_data,
    input  wire [IN_BITS-1:0]        in_units,
    input  wire                      in_last,
    input  wire [OUT_BITS-1:0]       out_units,
    output wire                      sizes_next,
    output reg                       out_valid,
    input  wire                      out_ready,
    output reg  [OUT_UNITS*UNIT-1:0] out_data,
    output reg                       out_last
);
    localparam integer PIECE_UNITS = IN_UNITS < OUT_UNITS ? IN_UNITS : OUT_UNITS;
    localparam integer PIECE_BITS = PIECE_UNITS * UNIT;
    localparam integer PHASE_BITS = IN_BITS < OUT_BITS ? IN_BITS : OUT_BITS;
    localparam integer COUNT_BITS = IN_BITS < OUT_BITS ? OUT_BITS : IN_BITS;
    localparam integer FINE_DIGITS = $clog2(IN_UNITS) / 2;

    generate
        if (CLOCKS != 3 && CLOCKS != 4) begin : g_illegal
            CLOCKS_must_be_3_or_4 u_stop ();
        end
    endgenerate

    wire advance = !out_valid || out_ready;

    // Stage 1: the packet in, and how far both packets have come.
    reg                     held_q, last_q;
    reg [IN_UNITS*UNIT-1:0] packet_q;
    reg [IN_BITS-1:0]       left_q, taken_q;
    reg [OUT_BITS-1:0]      room_q, filled_q;
    reg [PHASE_BITS-1:0]    phase_q;  // filled_q mod PIECE_UNITS

    // A side of a single unit needs no counting. The wider count is compared only in the bits that both have.
    wire [COUNT_BITS-1:0] left = IN_UNITS == 1 ? 1 : {{COUNT_BITS-IN_BITS{1'b0}}, left_q};
    wire [COUNT_BITS-1:0] room = OUT_UNITS == 1 ? 1 : {{COUNT_BITS-OUT_BITS{1'b0}}, room_q};
    wire [PHASE_BITS-1:0] low_left = left[PHASE_BITS-1:0], low_room = room[PHASE_BITS-1:0];
    wire much_left = left >> PHASE_BITS != 0, much_room = room >> PHASE_BITS != 0;
    wire empties = IN_UNITS == 1 || (OUT_UNITS == 1 ? left == 1 : much_room || (!much_left && low_left <= low_room));
    wire fills = OUT_UNITS == 1 || last_q || (IN_UNITS == 1 ? room == 1 : much_left || (!much_room && low_room <= low_left));
    wire [PHASE_BITS:0] next_phase = {1'b0, phase_q} + {1'b0, low_left};
    wire [PHASE_BITS:0] wrapped_phase = next_phase - PIECE_UNITS[PHASE_BITS:0];
    wire reloads = !held_q || empties, restarts = clear || fills;
    assign in_ready = advance && reloads;
    assign sizes_next = advance && held_q && fills;

    // Masks, where a condition would give these registers a reset of their own.
    wire [IN_BITS-1:0]    keeps_in = {IN_BITS{!reloads}};
    wire [OUT_BITS-1:0]   keeps_out = {OUT_BITS{!restarts}};
    wire [PHASE_BITS-1:0] phase = wrapped_phase[PHASE_BITS] ? next_phase[PHASE_BITS-1:0] : wrapped_phase[PHASE_BITS-1:0];
    always @(posedge clk) begin
        held_q <= !clear && (in_ready ? in_valid : held_q);
        if (in_ready) {packet_q, last_q} <= {in_data, in_last};
        if (advance) begin
            left_q <= ((left[IN_BITS-1:0] - room[IN_BITS-1:0]) & keeps_in) | (in_units & ~keeps_in);
            taken_q <= (taken_q + room[IN_BITS-1:0]) & keeps_in;
        end
        if (clear || (advance && held_q)) begin
            room_q <= ((room[OUT_BITS-1:0] - left[OUT_BITS-1:0]) & keeps_out) | (out_units & ~keeps_out);
            filled_q <= (filled_q + left[OUT_BITS-1:0]) & keeps_out;
            phase_q <= phase & keeps_out[PHASE_BITS-1:0];
        end
    end

    // The units that are gone are shifted out, first coarsely and then finely.
    reg  [IN_UNITS*UNIT-1:0] coarse, rest;
    wire [IN_UNITS*UNIT-1:0] window;
    wire                     window_valid, window_fills, window_last;
    wire [IN_BITS-1:0]       window_taken;
    wire [OUT_BITS-1:0]      window_filled;
    wire [PHASE_BITS-1:0]    window_phase;
    integer high_digit, low_digit;
    always @* begin
        coarse = packet_q;
        for (high_digit = $clog2(IN_UNITS) - 1; high_digit >= FINE_DIGITS; high_digit = high_digit - 1)
            if (taken_q[high_digit]) coarse = coarse >> (UNIT << high_digit);
    end
    ldpc_pipeline #(.WIDTH(1), .CLOCKS(CLOCKS - 3)) u_window_valid (
        .clk(clk),
        .clear(1'b0),
        .enable(clear || advance),
        .in(!clear && held_q),
        .out(window_valid)
    );
    ldpc_pipeline #(.WIDTH(IN_UNITS * UNIT + 2 + IN_BITS + OUT_BITS + PHASE_BITS), .CLOCKS(CLOCKS - 3)) u_window (
        .clk(clk),
        .clear(1'b0),
        .enable(advance),
        .in({coarse, fills, last_q && empties, taken_q, filled_q, phase_q}),
        .out({window, window_fills, window_last, window_taken, window_filled, window_phase})
    );
    always @* begin
        rest = window;
        for (low_digit = FINE_DIGITS - 1; low_digit >= 0; low_digit = low_digit - 1)
            if (window_taken[low_digit]) rest = rest >> (UNIT << low_digit);
    end

    // Stage 2: the piece, turned so that unit u of the packet out finds its data at u mod PIECE_UNITS.
    reg                  piece_valid_q, piece_fills_q, piece_last_q;
    reg [PIECE_BITS-1:0] piece_q, turned;
    reg [PHASE_BITS-1:0] piece_phase_q;
    reg [OUT_UNITS-1:0]  unfilled_q;

    integer turn;
    always @* begin
        turned = piece_q;
        for (turn = 0; turn < $clog2(PIECE_UNITS); turn = turn + 1)
            if (piece_phase_q[turn])
                turned = (turned << (UNIT << turn)) | (turned >> PIECE_BITS - (UNIT << turn));
    end

    integer unit;
    always @(posedge clk) begin
        piece_valid_q <= !clear && (advance ? window_valid : piece_valid_q);
        out_valid <= !clear && (!advance || (piece_valid_q && piece_fills_q));
        if (advance) begin
            piece_fills_q <= window_fills;
            piece_last_q <= window_last;
            piece_q <= rest[PIECE_BITS-1:0];
            piece_phase_q <= window_phase;
            unfilled_q <= {OUT_UNITS{window_valid}} & ({OUT_UNITS{1'b1}} << (OUT_UNITS == 1 ? 0 : window_filled));
            out_last <= piece_last_q;
            // Units beyond the piece take junk, which later pieces overwrite.
            for (unit = 0; unit < OUT_UNITS; unit = unit + 1)
                if (unfilled_q[unit]) out_data[unit*UNIT +: UNIT] <= turned[unit % PIECE_UNITS * UNIT +: UNIT];
        end
    end

    ldpc_assert #(.DUTY("a packet in has 1 to IN_UNITS units")) u_in_units (
        .clk(clk),
        .rst(clear),
        .holds(!in_valid || in_units - 1'b1 < IN_UNITS[IN_BITS-1:0])
    );
endmodule
