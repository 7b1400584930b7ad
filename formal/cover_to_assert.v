// A Yosys techmap rule. ABC knows only assertions, so a cover is reached when the assertion of its opposite fails.
module \$cover (input A, EN);
    \$assert _TECHMAP_REPLACE_ (.A(!A), .EN(EN));
endmodule
