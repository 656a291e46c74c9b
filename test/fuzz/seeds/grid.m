function mpc = c
mpc.baseMVA = 1;
mpc.bus = [ % c
1 3;
2 1;
];
mpc.branch = [
1 2 .1 .2 0 0 0 0 0 0 1 ...
 -360 360;
];
mpc.bus_name = {
'a''s';
'b';
};
