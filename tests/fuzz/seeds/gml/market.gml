Creator "x"
graph [
node [ id 1 label "a&#233;" capacity 2 ]
node [ id 2 graphics [ x 1 ] ]
edge [ source 1 target 2 value 1.5 matched 1 ]
]
