graph [ directed 1 edge [ source a Source "x" target +1 weight 2 ] node [ id a label "&uuml;" ] node [ id 1 ] ]
