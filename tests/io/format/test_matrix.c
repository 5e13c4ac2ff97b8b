/* Matrices, two sides, directed lists, and amounts as people type them. */
#include "io/reading.h"

static const struct example MATRICES[] = {
    {",K,L\na,0.9,0.2\nb,0.3,\n", "a-K:0.9 a-L:0.2 b-K:0.3", NULL,
     "2 rows against 2 columns, two sides"},
    {",K,L\na,9,2\nb,3,NA\n", .result = "a-K:9 a-L:2 b-K:3"},
    {"Scores for May\n\nreviewer;P1;P2\na;1,5;2\nb;-Inf;0\n", "a-P1:1.5 a-P2:2 b-P2:0", NULL,
     "skipped the title"},
    {"name,K,L\na,9,2\nb,3,1\n", "a-K:9 a-L:2 b-K:3 b-L:1", NULL, "--format table"},
    {"who,K,L,M\na,9,2,1\nb,3,,\n", .result = "a-K:9 a-L:2 a-M:1 b-K:3"},
    {"who,K,L\na,9,2\nb,3,1\n", "a-9:2 b-3:1", NULL, "--format matrix"},
    {"who,K,L\na,9,2\nb,3,1\n", "a-K:9 a-L:2 b-K:3 b-L:1", .settings = "format=matrix"},
    {"student,course,grade\na,9,2\nb,3,1\n", .result = "a-9:2 b-3:1"},
    {",U,V,W,I,Price\na,1,2,3,4,5\n", .result = "a-U:1 a-V:2 a-W:3 a-I:4 a-Price:5"},
    {"\"K\" \"L\"\n\"a\" 1 2\n\"b\" 3 4\n", .result = "a-K:1 a-L:2 b-K:3 b-L:4"},
    {"\"\",\"V1\",\"V2\"\n\"1\",0.5,2\n\"2\",3,4\n", .result = "1-V1:0.5 1-V2:2 2-V1:3 2-V2:4"},
    {",0,1\n0,0.5,2\n1,3,4\n",
     "row 0-column 0:0.5 row 0-column 1:2 row 1-column 0:3 row 1-column 1:4", NULL, "--one-sided"},
    {"0,1\n0.5,0.2\n0.3,4\n", "r1-0:0.5 r1-1:0.2 r2-0:0.3 r2-1:4", NULL, "--header no"},
    {"worker,1,2\n1,5,6\n2,7,8\n3,1,\n",
     .result = "worker 1-column 1:5 worker 1-column 2:6 worker 2-column 1:7 worker 2-column 2:8 "
               "worker 3-column 1:1"},
    {"a,0.5,2\nb,3,4\n", .result = "a-c1:0.5 a-c2:2 b-c1:3 b-c2:4"},
    {"5.0e-01 2.5e-01\n1.0e+00 nan\n", "r1-c1:0.5 r1-c2:0.25 r2-c1:1", NULL, "as a matrix"},
    {"1.0e+00 2.0e+00 0.5\n2.0e+00 3.0e+00 0.5\n",
     .result = "1.0e+00-2.0e+00:0.5 2.0e+00-3.0e+00:0.5"},
    {"7,9,2\n3,1,8\n6,4,5\n", "7-9:2 3-1:8 6-4:5", NULL, "--format matrix"},
    {"7,9,2,1\n3,1,8,1\n", .result = "!--format matrix"},
    {"7,9\n3,1\n", "r1-c1:7 r1-c2:9 r2-c1:3 r2-c2:1", .settings = "format=matrix"},
    {"7,9\n3,1\n", "7-c1:9 3-c1:1", .settings = "row-labels=yes"},
    {"K,L\n7,9\n3,1\n", "r1-K:7 r1-L:9 r2-K:3 r2-L:1", "format=matrix", "--row-labels yes"},
    {",,\n,,K\n,a,1\n,b,2\n", "a-K:1 b-K:2", .settings = "format=matrix"},
    {",value,value\njob,K,L\nworker,,\na,1,2\n", .result = "a-K:1 a-L:2"},
    {",K,L,remark\na,0.5,2,new\nb,3,4,\n", "a-K:0.5 a-L:2 b-K:3 b-L:4", NULL,
     "the columns after \"L\" were left out"},
    {"K,L,who\n0.5,0.2,a\n0.3,0.4,b\n", "0.5-0.2:1 0.3-0.4:1", "header=yes", "was read as names"},
    {"\"\",\"who\",\"K\",\"L\"\n\"1\",\"a\",0.5,2\n\"2\",\"b\",3,\n",
     .result = "a-K:0.5 a-L:2 b-K:3"},
    {",who,whom,value\n0,a,7,2\n1,b,8,3\n", .result = "a-7:2 b-8:3"},
    {"worker,K,L,M\n101,1,2,3\n102,4,5,6\n",
     .result = "101-K:1 101-L:2 101-M:3 102-K:4 102-L:5 102-M:6"},
    {",a,b\na,0,1\nb,1,0\nSource: a survey\n", "a-b:1", NULL, "skipped 1 row of text alone"},
    {",K,L,Total\na,1,2,3\nSum,1,2,3\n", "a-K:1 a-L:2", NULL, "column \"Total\" was left out"},
    {",K,L\na,$1,$2\nb,0\n", "a-K:1 a-L:2", "zeros=drop", "1 short row"},

    {"5 6 7\n9 1 2\n", "5-6:7 9-1:2", NULL, "--format matrix"},
    {"1,2\n2,1\n1,2\n3,1\n", "1-2:1 3-1:1", NULL, "--format matrix"},
    {"1 2 7\n2 nan 3\n3 1 4\n", "1-2:7 2-nan:3 3-1:4", NULL, "--format matrix"},
    {"\"V1\",\"V2\",\"V3\"\n5,6,7\n9,1,2\n", "5-6:7 9-1:2", NULL, "--format matrix"},
    {",83.0,12.0\n5.0,6.0,7.0\n", "r1-c2:83 r1-c3:12 r2-c1:5 r2-c2:6 r2-c3:7",
     .settings = "format=matrix"},
    {",83,12\n5,6,7\n9,1,2\n", "5-83:6 5-12:7 9-83:1 9-12:2", NULL, "--header no"},
    {"who,101,205,310\na,1,2,3\n", "who-c1:101 who-c2:205 who-c3:310 a-c1:1 a-c2:2 a-c3:3", NULL,
     "--header yes"},
    {",K\na,4\nb,7\n", .result = "a-K:4 b-K:7"},
    {"2 3\n1 2 3\n4 5 6\n", "r1-c1:1 r1-c2:2 r1-c3:3 r2-c1:4 r2-c2:5 r2-c3:6",
     .settings = "format=matrix"},
    {"2\n1 2\n4 5\n", "r1-c1:1 r1-c2:2 r2-c1:4 r2-c2:5", .settings = "format=matrix"},
    {",K,L,Row total,Mean\na,1,2,3,1.5\nTotal:,1,2,3,1.5\n", .result = "a-K:1 a-L:2"},
    {",Capacity,K,L\na,9,1,2\n", "a-K:1 a-L:2", NULL, "column \"Capacity\" was left out"},
    {"name,id,K,L\na,101,1.5,2\nb,102,3,4\n", .result = "a-K:1.5 a-L:2 b-K:3 b-L:4"},
    {"who,unit,K,L,M\na,HR,1,2,3\n", .result = "!--format matrix"},
    {"who,unit,K,L,M\na,HR,1,2,3\n", "a-K:1 a-L:2 a-M:3", .settings = "format=matrix"},
    {",,K,L\nStaff,a,1,2\n,b,3,4\n", .result = "a-K:1 a-L:2 b-K:3 b-L:4"},
    {"team,who,K,L,M\nHR,a,1,2,3\nHR,b,4,5,6\n", .result = "!--format matrix"},
    {"team,who,K,L\nHR,a,1,2\nHR,b,3,4\nAll,,4,6\n", "a-K:1 a-L:2 b-K:3 b-L:4", "format=matrix",
     "row \"All\" was left out"},
    {"year,who,K,L\n2024,a,1,2\n,b,3,4\n", "a-K:1 a-L:2 b-K:3 b-L:4", .settings = "format=matrix"},
    {"team,who,K,L\nHR,a,1,2\nHR,,3,4\n", "!no label in column 2", .settings = "format=matrix"},
    {"who,case,K,L\na,x,1,2\na,y,3,4\nb,x,5,6\n", "!two rows", .settings = "format=matrix"},
    {",,fit,fit,fit\njob,,K,L,M\nteam,who,,,\nHR,a,1,2,\nHR,b,3,,4\n", "a-K:1 a-L:2 b-K:3 b-M:4",
     NULL, "2 rows against 3 columns"},
    {"Deals of May,by region\nu,v,,note\n1,2,3\n2,3,5,late\n3,4,4\n4,5,1\n5,6,1\n",
     .result = "1-2:1 2-3:1 3-4:1 4-5:1 5-6:1"},
    {",K,L\nCapacity,9,9\nTotal,4,6\na,1,2\nb,3,4\n", "a-K:1 a-L:2 b-K:3 b-L:4", NULL,
     "row \"Total\" was left out"},
    {",Total,a,b\nTotal,2,1,1\na,1,0,1\nb,1,1,0\n", "a-b:1", NULL, "one set"},
    {",K,L\na,1,2\nSum,1,2\nb,3,4\n", "a-K:1 a-L:2 Sum-K:1 Sum-L:2 b-K:3 b-L:4", NULL,
     "row \"Sum\" was read as a player"},
    {",K,Mean,L\na,1,2,3\n", "a-K:1 a-Mean:2 a-L:3", NULL, "column \"Mean\" was read as a player"},
    {",K,L\na,1,2\nTotal g\u00e9n\u00e9ral,1,2\n", "a-K:1 a-L:2", NULL, "was left out"},
    {",K,L\na,1,2\nTotal Energies,3,\n", "a-K:1 a-L:2 Total Energies-K:3", NULL, "take it out"},
    {",Max Planck,ID 7,Max shifts\na,1,2,3\n", "a-Max Planck:1 a-ID 7:2 a-Max shifts:3", NULL,
     "column \"Max shifts\" was read as a player"},
    {",Age,K\na,41,2\n", "a-Age:41 a-K:2", NULL, "column \"Age\" was read as a player"},
    {"ID,Name,K,L,M\n1,a,5,6,7\n", "5-6:7", NULL, "--format matrix"},
    {"ID,Name,K,L,M\n1,a,5,6,7\n", "1-K:5 1-L:6 1-M:7", .settings = "format=matrix"},
    {"Timestamp,Name,K,L\n2024/01/02 10:00,a,5,6\n", "5-6:1", NULL, "--format matrix"},
    {"Timestamp,Name,K,L\n2024/01/02 10:00,a,5,6\n", "a-K:5 a-L:6", .settings = "format=matrix"},
    {"from,to,amount,currency\na,b,1,\nb,c,2,JPY\nc,d,3,JPY\nd,e,4,USD\n",
     "a-b:1 b-c:2 c-d:3 d-e:4", NULL, "\"USD\" here and \"JPY\" on line 3"},
    {",K,L,,checked\na,1,2\nb,3,4,,7\n", .result = "a-K:1 a-L:2 b-K:3 b-L:4"},
    {",K,L\na,9,.\nb,n.a.,7\n", .result = "a-K:9 b-L:7"},
    {",K,L\na,9,X\nb,X,7\n", .result = "!\"X\" in column 3 of the matrix"},
    {",K,L\na,True,False\nb,TRUE,TRUE\n", .result = "a-K:1 b-K:1 b-L:1"},
    {"Cost,K,L\na,9,1\nb,1,9\n", "a-K:9 a-L:1 b-K:1 b-L:9", NULL, "--minimize"},
    {"Travel times\n,K,L\na,9,1\n", "a-K:9 a-L:1", NULL, "--minimize"},
    {",W,Price\na,9,2\n", .result = "a-W:9 a-Price:2"},
    {"name,W,X,Y\na,9,2,1\nb,3,7,1\n", "2-1:9 7-1:3", NULL, "--format matrix"},
    {"name,U,V\na,9,2\n", "9-2:1", NULL, "--format matrix"},
    {"nurse,Day,Night\na,9,2\n", "a-2:1", NULL, "--format matrix"},
    {",K,,L\na,9,,2\n", .result = "!no label in column 3"},
    {"10,20\n9.5,2.5\n", "r1-c1:10 r1-c2:20 r2-c1:9.5 r2-c2:2.5", NULL, "--header yes"},
    {"1.1 1.2 5\n1.2 1.3 6\n1.3 1.10 7\n1.10 1.1 8\n", "1.1-1.2:5 1.2-1.3:6 1.3-1.10:7 1.10-1.1:8",
     NULL, "--format matrix"},
    {"from;to;score\n1;x;3\n0.5;2.5;4\n", .result = "1-x:3 0.5-2.5:4"},
    {"From,To\n,K,L,M\na,1,2,3\n", .result = "a-K:1 a-L:2 a-M:3"},
    {"name,Miles Orr,Day 2\na,0.5,1\n", .result = "a-Miles Orr:0.5 a-Day 2:1"},

    {"0 4 5\n4 0 6\n5 6 0\n", "1-2:4 1-3:5 2-3:6", .settings = "one-sided=yes"},
    {"\"\",\"Ann.Lee\",\"X7\"\n\"Ann Lee\",0,2\n\"7\",2,0\n", .result = "Ann Lee-7:2"},
    {",K,L\na,0,2\nb,2,0\n", "a-b:2", .settings = "one-sided=yes"},
    {",a,b,c\na,0,1,2\nb,1,0,3\nc,2,3,0\n", "a-b:1 a-c:2 b-c:3", NULL, "one set"},
    {",a,b,c\nc,2,3,-\nb,1,-,3\na,-,1,2\n", .result = "c-a:2 c-b:3 b-a:1"},
    {"a,b,c\n0,1,2\n1,0,3\n2,3,0\n", "a-b:1 a-c:2 b-c:3", NULL, "--two-sided"},
    {",a,b,c\na,0,1,2\nb,0,0,3\nc,0,0,0\n", .result = "a-b:1 a-c:2 b-c:3"},
    {",a,b,c\na,,,\nb,1,,\nc,2,3,\n", .result = "b-a:1 c-a:2 c-b:3"},
    {",a,b\na,Inf,1\nb,1,Inf\n", .result = "a-b:1"},
    {",a,b\na,0,1\nb,2,0\n",
     .result = "!--duplicates sum, max or min if the two are one deal, or --two-sided"},
    {",a,b\na,0,1\nb,2,0\n", "row a-column b:1 row b-column a:2",
     .settings = "two-sided=yes zeros=drop"},
    {"0,4\n4,0\n", "r1-c1:0 r1-c2:4 r2-c1:4 r2-c2:0", "format=matrix", "--one-sided"},
    {",4,5\n4,,6\n5,6,\n", "1-2:4 1-3:5 2-3:6",
     .settings = "format=matrix one-sided=yes header=no"},
    {"0 1 1\n1 0 0\n0 1 0\n", "1-2:1", .settings = "format=matrix mutual=yes"},

    {",K,L\na,Inf,1\n", "a-L:1", .settings = "minimize=yes"},
    {",K,L\na,Inf,1\n",
     .result = "!line 2: the edge between \"a\" and \"K\" has an infinite weight"},
    {",K,L\na,-Inf,1\n", "!the cost minus infinity", .settings = "minimize=yes"},
    {",K,L\na,1,2\nb,1,2\nc,1,x\n", .result = "!line 4: \"x\" in column 3 of the matrix"},
    {",K,K\na,1,2\n", .result = "!two columns of the matrix have the label \"K\""},
    {",K,L\na,1,2\na,1,2\n", .result = "!line 3: two rows"},
    {",K,L\na,1,2\nb,1,2\n,3,4\n", .result = "!line 4: this row of the matrix has no label"},
    {"0.5 0.5 1\n0.5 0.5\n", .result = "!line 2: the row has 2 fields where the matrix has 3"},
    {"1 2 3\n4 5 6\n", "!needs labels on both", .settings = "format=matrix one-sided=yes"},
    {"1 2\n", "!a matrix has no columns", .settings = "format=matrix weight-column=2"},
    {"", "", .settings = "format=matrix"},
};
GRAPH_EXAMPLES(matrices_are_read, MATRICES)

#define STAFF "worker,job,value\n1,1,9\n1,2,4\n2,1,3\n"

static const struct example LISTS[] = {
    {STAFF, "worker 1-job 1:9 worker 1-job 2:4 worker 2-job 1:3", .settings = "two-sided=yes"},
    {STAFF, .result = "!--two-sided"},
    {"worker_id,job_id\n1,2\n2,3\n", "1-2:1 2-3:1", NULL,
     "\"2\" is under both \"worker_id\" and \"job_id\", and was read as one player; if they are "
     "two, use --two-sided"},
    {"1 1 5\n1 2 4\n", "1-2:4", NULL, "--two-sided"},
    {"1 1 5\n", "left 1-right 1:5", .settings = "two-sided=yes"},
    {"origin,destination,value\n1,2,5\n2,3,4\n", "1-2:5 2-3:4", NULL, "--two-sided"},
    {"row,col,value\n0,0,5\n", "row 0-col 0:5", .settings = "two-sided=yes"},
    {"n,worker,job\n5,1,2\n", .result = "1-2:5"},
    {"col,data,row\n1,5,2\n", .result = "1-2:5"},
    {"person,friend,n\n1,4,14.25\n3,5,13.75\n", .result = "1-4:14.25 3-5:13.75"},
    {"p,q\n1,2\n2,3\n", .result = "1-2:1 2-3:1"},
    {",gene1,gene2\n0,1,5\n1,1,4\n2,2,3\n", "1-5:1 1-4:1 2-3:1", NULL, "--format matrix"},
    {"id,partner,n\na,b,5\n", "b-5:1", NULL, "column \"id\" was ignored"},
    {"0;1\na;51\nb;52\n", "0-1:1 a-51:1 b-52:1", NULL, "--header yes"},
    {"id,job,fit\n1,2,5\n", .result = "1-2:5"},
    {",level_0,level_1,0\n0,a,x,9\n1,b,y,2\n", .result = "a-x:9 b-y:2"},
    {"%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 5\n3 1 4\n", "1-2:5 3-1:4", NULL,
     "--two-sided"},
    {"a x 5\n", "a-x:5", .settings = "two-sided=yes"},
    {"a x\n", "!cannot be combined", .settings = "two-sided=yes mutual=yes"},

    {"1,2,1\n2,3,1\n3,2,1\n3,4,1\n3,4,1\n", "2-3:1", "mutual=yes",
     "dropped 2 edges listed in one direction only"},
    {"1,2,1\n2,1,2\n", "1-2:3", .settings = "mutual=yes duplicates=sum"},
    {"# DATA TYPE: wmd\n1,2,1.0\n", "1-2:1", NULL, "--mutual"},
    {"3,2\n1,Pair 1\n2,Pair 2\n3,Alturist 3\n0,1,1\n1,0,1\n", "0-1:1", .settings = "mutual=yes"},
    {"3\t2\n0\t1\t5\n1\t2\t7\n-1\t-1\t-1\n", "0-1:5 1-2:7", NULL, "--mutual"},
    {"3 2\n0 1\n1 0\n-1 -1 -1\n", "0-1:1", .settings = "mutual=yes"},
    {"3,2\n0,1,5\n1,2,7\n", .result = "0-1:5 1-2:7"},
    {"3 4\n0 1 5\n1 2 7\n",
     .result = "!but fewer edges follow; to read them all the same, use --skip 1"},

    {"# deals\n\na b {'weight': 5, 'year': 2020}\nb c {'year': 1, 'weight': 7}\n",
     .result = "a-b:5 b-c:7"},
    {"a b {'year': 2020, 'cost': 5}\n", "a-b:5", NULL, "--minimize"},
    {"# source target data\na b {'weight': 5}\n", .result = "a-b:5"},
    {"u,v,data\na,b,\"{'weight': 5, 'x': 1}\"\n", .result = "a-b:5"},
    {"a b {'miles': 5}\n", "a-b:1", NULL, "such as \"miles\""},
};
GRAPH_EXAMPLES(lists_are_read, LISTS)

#define AMOUNTS(first, second) "from\tto\tfee\na\tb\t" first "\nb\tc\t" second "\n"

static const struct example AMOUNT_COLUMNS[] = {
    {AMOUNTS("$980.25", "$1,200"), .result = "a-b:980.25 b-c:1200"},
    {AMOUNTS("1.200,50 €", "€ 1.200"), .result = "a-b:1200.5 b-c:1200"},
    {AMOUNTS("€1.200", "€3"), .result = "!is ambiguous"},
    {AMOUNTS("₹1,20,000", "₹12,34,56,789.5"), .result = "a-b:120000 b-c:123456789.5"},
    {AMOUNTS("1", "1,20,00"), .result = "!is not a number"},
    {AMOUNTS(" $ 5.00 ", " $ -   "), .result = "a-b:5 b-c:0"},
    {AMOUNTS("5,- €", "7,50 €"), .result = "a-b:5 b-c:7.5"},
    {AMOUNTS("5％", "7%"), .result = "a-b:0.05 b-c:0.07"},
    {AMOUNTS("$5M", "$7M"), "a-b:1 b-c:1", NULL, "seems to hold amounts"},
    {"a,b,€5k\nb,c,€7\n", .result = "!\"€5k\" is not a number"},
    {"from,to,avgTravelTime_min\na,b,5\n", "a-b:5", NULL, "--minimize"},
    {"from,to,value,,player,capacity\na,b,5,,a,2\n", "a-b:5", NULL, "--capacities"},
    {AMOUNTS("USD 5", "7USD"), .result = "a-b:5 b-c:7"},
    {AMOUNTS("($5)", "-$2"), "", .settings = "negative=drop"},
    {AMOUNTS("($5)", "-$2.25"), "a-b:-5 b-c:-2.25", .settings = "negative=keep"},
    {AMOUNTS("-99999999999999999.6", "0.5"), "a-b:-100000000000000000 b-c:0", "negative=keep",
     "rounded 2 weights"},
    {"a b -1.5\nb a -2e1\nb c -3\nc b 0.25\n", "a-b:-1.5 b-c:0.25",
     .settings = "negative=keep duplicates=max"},
    {"a b -1.5\nb a 1\n", "a-b:-0.5", .settings = "negative=keep duplicates=sum"},
    {AMOUNTS("-$-5", "$2"), .result = "!is not a number"},
    {AMOUNTS("12.5%", "3\u202f%"), .result = "a-b:0.125 b-c:0.03"},
    {AMOUNTS("10%", "98"), "a-b:0.1 b-c:98", NULL, "no percent sign"},
    {AMOUNTS("$5", "£5"), .result = "!line 3: \"£5\" is in £, but line 2 is in $"},
    {AMOUNTS("0x1.999999999999ap-4", "0X.8P1"), .result = "a-b:0.1 b-c:1"},
    {AMOUNTS("1", "0x1p99999"), .result = "!is not a number"},
    {AMOUNTS("1", "0x10"), .result = "!is not a number"},
    {AMOUNTS("5 kg", "7 kg"), "a-b:1 b-c:1", NULL, "seems to hold amounts"},
    {"from,to,time\na,b,5\n", "a-b:1", NULL,
     "column \"time\" seems to hold amounts, but every weight is 1"},
    {"from,to,weight,fee\na,b,1,$5\n", "a-b:1", NULL, "the weights are in column \"weight\""},
    {"from,to,Shipping cost\na,b,5\n", "a-b:5", NULL, "--minimize"},
};
GRAPH_EXAMPLES(amounts_are_read, AMOUNT_COLUMNS)

/* A note on every file would teach people to ignore them. */
static const char *const PLAIN_FILES[] = {
    "1 2 5\n2 3 7\n3 1 4\n",
    "0,1\n1,2\n2,0\n2,3\n",
    "origin,destination,value\nOslo,Rome,5\nRome,Bern,4\n",
    "%%MatrixMarket matrix coordinate real general\n3 3 2\n2 1 5\n3 1 4\n",
    ",K,L\na,9,2\nb,3,1\n",
};

START_TEST(a_plain_file_gets_no_note)
{
    capstab_market *market = market_of(PLAIN_FILES[_i], NULL, NULL);
    ck_assert_str_eq(capstab_market_notes(market), "");
    capstab_market_free(market);
}
END_TEST

START_TEST(tables_name_the_players_of_two_sides)
{
    capstab_market *market = market_of(STAFF, "job,capacity\n1,2\nworker 2,3\n", "two-sided=yes");
    EXPECT_OK(capstab_market_parse_table(context, market, CAPSTAB_TABLE_MATCHING,
                                         "job,worker\n2,1\n", 15, NULL));
    ck_assert_str_eq(strstr(describe(market).bytes, "job 1="), "job 1=2 worker 2=3 *1");
    ck_assert_str_eq(capstab_market_labels(market)[1], "1");
    ck_assert(capstab_market_side(market, 1) == 1 && capstab_market_side(market, 3) == 0);
    EXPECT_ERROR(capstab_market_parse_table(context, market, CAPSTAB_TABLE_COSTS,
                                            "vertex,cost\n1,2\n", 16, NULL),
                 CAPSTAB_ERROR_INPUT, "write \"worker 1\" or \"job 1\"");
    capstab_market_free(market);
}
END_TEST

START_TEST(an_empty_cost_is_noted_and_an_unknown_name_has_its_code)
{
    capstab_market *market = market_of("a,b\n", NULL, NULL);
    EXPECT_OK(capstab_market_parse_table(context, market, CAPSTAB_TABLE_COSTS,
                                         "vertex,cost\na,NA\n", 17, NULL));
    ck_assert(strstr(capstab_market_notes(market), "took the cost 1 for 1 empty cell, on line 2"));
    EXPECT_ERROR(capstab_market_parse_table(context, market, CAPSTAB_TABLE_COSTS,
                                            "vertex,cost\nz,1\n", 16, NULL),
                 CAPSTAB_ERROR_INPUT, "no vertex");
    ck_assert_str_eq(capstab_diagnostic_code(capstab_context_diagnostic(context)),
                     "unknown-vertex");
    capstab_market_free(market);
}
END_TEST

START_TEST(given_deals_cannot_be_priced_beside_a_negative_weight)
{
    capstab_market *market = market_of("a b 1\nb c -2\n", NULL, "negative=keep");
    capstab_stability *stability = NULL;
    EXPECT_ERROR(capstab_stability_solve(context, capstab_market_graph(market), 1, (int32_t[]){0},
                                         &stability),
                 CAPSTAB_ERROR_INPUT, "edge 1 has a negative weight");
    capstab_market_free(market);
}
END_TEST

/* It is wider than a table of edges may be, and longer than the sample. */
START_TEST(every_cell_of_a_large_matrix_is_read)
{
    const int rows = 150;
    const int columns = 1100;
    FILE *file = fopen("scores.txt", "w");
    for (int cell = 0; cell < rows * columns; cell++)
        fprintf(file, "%d%c", cell + 1, (cell + 1) % columns ? ' ' : '\n');
    ck_assert(fclose(file) == 0);
    capstab_market *market = NULL;
    EXPECT_OK(capstab_market_read(context, "scores.txt", NULL, NULL, &market));
    const capstab_graph *graph = capstab_market_graph(market);
    const int32_t *ends = capstab_graph_ends(graph);
    ck_assert_int_eq(capstab_graph_edge_count(graph), rows * columns);
    for (size_t e = 0; e < (size_t)rows * (size_t)columns; e++)
        EXPECT(capstab_graph_scaled_weights(graph, &(int32_t){0})[e] ==
               ends[2 * e] * columns + ends[2 * e + 1] - rows + 1);
    capstab_market_free(market);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, enter_folder, leave_folder);
    ADD_EXAMPLES(tests, matrices_are_read, MATRICES);
    ADD_EXAMPLES(tests, lists_are_read, LISTS);
    ADD_EXAMPLES(tests, amounts_are_read, AMOUNT_COLUMNS);
    ADD_EXAMPLES(tests, a_plain_file_gets_no_note, PLAIN_FILES);
    tcase_add_test(tests, tables_name_the_players_of_two_sides);
    tcase_add_test(tests, an_empty_cost_is_noted_and_an_unknown_name_has_its_code);
    tcase_add_test(tests, given_deals_cannot_be_priced_beside_a_negative_weight);
    tcase_add_test(tests, every_cell_of_a_large_matrix_is_read);
}
