// Words leave as they came, none lost, repeated or reordered.
//
// It follows one word. The solver chooses which, so the rules hold for all of them.
module order_rules #(parameter WIDTH = 1, CAPACITY = 2, COVERED = CAPACITY) (
    input                               clk, rst, push, out_valid, out_ready,
    input      [WIDTH-1:0]              in_data, out_data,
    output reg [$clog2(CAPACITY+2)-1:0] held
);
    wire choose = $anyseq;
    wire pop = out_valid && out_ready;

    reg                          following_q = 0;
    reg [WIDTH-1:0]              followed_q = 0;
    reg [$clog2(CAPACITY+2)-1:0] ahead_q = 0;
    initial held = 0;
    always @(posedge clk) begin
        held <= held + push - pop;
        if (following_q && pop) {following_q, ahead_q} <= ahead_q == 0 ? 0 : {1'b1, ahead_q - 1'b1};
        if (!following_q && push && choose) {following_q, followed_q, ahead_q} <= {1'b1, in_data, held - pop};
        if (rst) {following_q, held, ahead_q} <= 0;
    end

    always @* if (!rst) begin
        assert (held <= CAPACITY);
        if (out_valid) assert (held != 0);
        if (out_valid && following_q && ahead_q == 0) assert (out_data == followed_q);
        cover (pop && following_q && ahead_q == 0 && followed_q != 0 && held == COVERED);
    end
endmodule
