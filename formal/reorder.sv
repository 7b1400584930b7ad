// Results that are written in any order leave in page order, each once. The caller writes only to empty pages.
module reorder #(parameter WIDTH = 2, PAGES = 4) (
    input                     clk, offer, out_ready,
    input [$clog2(PAGES)-1:0] write_page,
    input [WIDTH-1:0]         write_data
);
    reg [PAGES-1:0]         full_q = 0;
    reg [PAGES*WIDTH-1:0]   results_q = 0;
    reg [$clog2(PAGES)-1:0] next_q = 0;

    wire             rst, out_valid;
    wire [WIDTH-1:0] out_data;
    wire             write = offer && !full_q[write_page];
    first_reset u_reset (.*);
    ldpc_reorder #(.WIDTH(WIDTH), .PAGES(PAGES)) u_reorder (.*);
    stream_rules #(WIDTH) u_stream (.clk, .rst, .valid(out_valid), .ready(out_ready), .data(out_data));
    deadline #(1) u_offered (.clk, .waiting(!rst && full_q[next_q] && !out_valid));

    always @(posedge clk) begin
        full_q <= (full_q | write << write_page) & ~((out_valid && out_ready) << next_q);
        if (write) results_q[write_page*WIDTH +: WIDTH] <= write_data;
        if (out_valid && out_ready) next_q <= next_q + 1'b1;
        if (rst) {full_q, next_q} <= 0;
    end
    always @* if (!rst && out_valid) begin
        assert (full_q[next_q] && out_data == results_q[next_q*WIDTH +: WIDTH]);
        cover (&full_q && &next_q);
    end
endmodule
