// Counts steps from 0 to `last` and round again. `is_last` comes from a flip-flop.
// The caller owes `clear` before the first step, and `last` steady from the last clock of that on.
module ldpc_counter #(
    parameter integer MOST = 5,  // the most values that it ever counts through
    parameter integer BITS = MOST > 1 ? $clog2(MOST) : 1  // derived
) (
    input  wire            clk,
    input  wire            clear,
    input  wire            step,
    input  wire [BITS-1:0] last,
    output wire [BITS-1:0] count,
    output wire            is_last
);
    generate
        if (MOST == 1) begin : g_constant
            wire unused = |{clk, clear, step, last};
            assign {count, is_last} = 2'b01;
        end else begin : g_counts
            reg [BITS-1:0] count_q;
            reg            is_last_q;
            // Masks, where a condition would give these registers a reset of their own.
            wire restarts = clear || is_last_q;
            always @(posedge clk)
                if (clear || step) begin
                    count_q <= (count_q + 1'b1) & {BITS{!restarts}};
                    is_last_q <= (restarts && last == 0) || (!restarts && count_q == last - 1'b1);
                end
            assign {count, is_last} = {count_q, is_last_q};

            ldpc_assert #(.DUTY("`last` is steady while the counter steps")) u_steady (
                .clk(clk),
                .rst(clear),
                .holds(!step || is_last_q == (count_q == last))
            );
        end
    endgenerate
endmodule
