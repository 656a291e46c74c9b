Creator "x"
graph [
 directed 1
 node [ id 0 label "a&amp;&#65;" graphics [ x 1 y 2 ] ]
 node [ id 1 ]
 edge [ source 0 target 1 weight 2 ]
]
