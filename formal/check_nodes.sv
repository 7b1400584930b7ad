// For a layer of any length, the summary gives each edge the least magnitude of the others, and the product of all
// signs. The solver chooses the edge. The caller owes it a name that no other edge of the layer has.
module check_nodes #(parameter BANKS = 1, M = 4, E = 2) (
    input               clk, first, last,
    input [BANKS*M-1:0] magnitudes,
    input [BANKS-1:0]   signs,
    input [BANKS*E-1:0] edges
);
    wire [M-1:0] min1, min2;
    wire [E-1:0] min_edge;
    wire         sign;
    ldpc_check_nodes #(.LANES(1), .BANKS(BANKS), .MAGNITUDE_BITS(M), .EDGE_BITS(E)) u_check_nodes (.*);

    wire [E-1:0] chosen = $anyconst;

    wire               beat_first, beat_last;
    wire [BANKS*E-1:0] beat_edges;
    history #(2 + BANKS * E, 1) u_early (clk, {first, last, edges}, {beat_first, beat_last, beat_edges});

    // One beat, edge by edge.
    reg [M-1:0] beat_others;
    reg         beat_meets, beat_repeats;
    integer     bank;
    always @* begin
        {beat_others, beat_meets, beat_repeats} = {{M{1'b1}}, 2'b00};
        for (bank = 0; bank < BANKS; bank = bank + 1)
            if (beat_edges[bank*E +: E] == chosen) {beat_meets, beat_repeats} = {1'b1, beat_meets};
            else if (magnitudes[bank*M +: M] < beat_others) beat_others = magnitudes[bank*M +: M];
    end

    // The layer so far, in step with the design's tree.
    wire [M-1:0] others;
    wire         starts, ends, meets, repeats, negative;
    history #(M + 5, $clog2(BANKS)) u_beat (
        clk, {beat_first, beat_last, beat_meets, beat_repeats, ^signs, beat_others},
        {starts, ends, meets, repeats, negative, others}
    );
    reg [M-1:0] others_q = 0, expected_q = 0;
    reg         legal_q = 0, met_q = 0, negative_q = 0, ended_q = 0, checked_q = 0, expected_sign_q = 0;
    always @(posedge clk) begin
        others_q <= starts || others < others_q ? others : others_q;
        negative_q <= negative ^ (negative_q && !starts);
        met_q <= meets || (met_q && !starts);
        legal_q <= !repeats && (starts || (legal_q && !(meets && met_q)));
        ended_q <= ends;
        if (ended_q) {checked_q, expected_q, expected_sign_q} <= {legal_q, others_q, negative_q};
    end

    always @* if (checked_q) begin
        assert ((min_edge == chosen ? min2 : min1) == expected_q && sign == expected_sign_q);
        cover (min_edge == chosen && min1 != min2 && !(&min2));
        cover (min_edge != chosen && sign);
    end
endmodule
