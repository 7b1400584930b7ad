// Written by ldpcgen 0.1.0:
//   ldpcgen generate small
//     -o DIR --name ldpc --lanes 5 --blocks 1 --iterations 10
//     --llr-bits 5 --posterior-bits 7 --message-bits 5 --llr-step 0.5 --offset 0 --scale 0.9375

// The layers of an iteration, in the order in which they run.
// The outputs follow `row` by one clock.
module ldpc_decoder_layer_table (
    input  wire          clk,
    input  wire          read,
    input  wire [1:0]    row,
    output wire [3:0]    first_row,       // in the beat table
    output wire [2:0]    beats,           // its rows there
    output wire [2:0]    span             // beats, and idle clocks before them that let earlier writes land
);

    reg [9:0] entry_q;
    assign {first_row, beats, span} = entry_q;

    always @(posedge clk)
        if (read) case (row)
            // Code small: first_row, beats, span
            2'd0: entry_q <= { 4'd0, 3'd4, 3'd4};  // layer 0
            2'd1: entry_q <= { 4'd4, 3'd5, 3'd5};  // layer 1
            2'd2: entry_q <= { 4'd9, 3'd5, 3'd5};  // layer 2
            default: entry_q <= 0;
        endcase
endmodule
