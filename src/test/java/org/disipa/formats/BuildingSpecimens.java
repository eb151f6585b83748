package org.disipa.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.disipa.units.Unit;

/** Building files written for these tests. */
public final class BuildingSpecimens {
    public static final String STOREYS = """
            TABLE:  Story Definitions
            Tower,Name,Height
            ,,m
            T1,Story2,3
            T1,Story1,4

            TABLE:  Centers Of Mass And Rigidity
            Story,Diaphragm,Mass X,Mass Y,XCM,YCM,Cum Mass X,Cum Mass Y,XCR,YCR
            ,,kg,kg,m,m,kg,kg,m,m
            Story2,D1,100000,100000,5,4,100000,100000,,
            Story1,D1,200000,200000,5,4,300000,300000,,

            """;

    public static final String NO_STIFFNESS = """
            TABLE:  Story Stiffness
            Story,Output Case,Case Type,Step Type,Step Number,Shear X,Drift X,Stiff Xh,Stiff X,Shear Y,Drift Y,Stiff Y
            ,,,,,kN,mm,kN,kN/m,kN,mm,kN/m
            """;

    /** Each spectral case has a stiffness across its own direction too. The names mislead on purpose. */
    public static final String STIFFNESS = NO_STIFFNESS + """
            Story2,Dead,LinStatic,,,1e-9,0.001,,1e-6,0,0.001,0
            Story1,Dead,LinStatic,,,2e-9,0.001,,2e-6,0,0.001,0
            Story2,SY,LinRespSpec,Max,,100,5,,20000,4,1,4000
            Story1,SY,LinRespSpec,Max,,200,5,,40000,8,1,8000
            Story2,SX,LinRespSpec,Max,,3,1,,3000,100,20,5000
            Story1,SX,LinRespSpec,Max,,6,1,,6000,200,20,10000
            Story2,U1,Combination,Max,,110,6,,18333,0,0,0
            Story1,U1,Combination,Max,,220,6,,36667,0,0,0

            """;

    /**
     * Floors of 2m and m on storeys of 2k and k have ω² = k/2m with the shape ½, 1, and ω² = 2k/m with −1, 1. Here k is
     * 5000 kN/m in Y (modes 1 and 4) and 20 000 kN/m in X (modes 3 and 5). Mode 2 twists, and has a little X.
     */
    public static final String MODES = """
            TABLE:  Modal Periods And Frequencies
            Case,Mode,Period,Frequency
            ,,sec,cyc/sec
            Modal,1,1.256637,0.796
            Modal,2,0.9,1.111
            Modal,3,0.6283185,1.592
            Modal,4,0.6283185,1.592
            Modal,5,0.3141593,3.183

            TABLE:  Diaphragm Center Of Mass Displacements
            Story,Diaphragm,Output Case,Case Type,Step Type,Step Number,UX,UY,RZ
            ,,,,,,mm,mm,rad
            Story2,D1,Dead,LinStatic,,,9,9,0
            Story2,D1,Modal,LinModEigen,Mode,1,0,2.581988,0
            Story2,D1,Modal,LinModEigen,Mode,2,0.02,0,0.0006
            Story2,D1,Modal,LinModEigen,Mode,3,-2.581988,0,0
            Story2,D1,Modal,LinModEigen,Mode,4,0,1.825742,0
            Story2,D1,Modal,LinModEigen,Mode,5,1.825742,0,0
            Story1,D1,Dead,LinStatic,,,9,9,0
            Story1,D1,Modal,LinModEigen,Mode,1,0,1.290994,0
            Story1,D1,Modal,LinModEigen,Mode,2,0.01,0,0.0003
            Story1,D1,Modal,LinModEigen,Mode,3,-1.290994,0,0
            Story1,D1,Modal,LinModEigen,Mode,4,0,-1.825742,0
            Story1,D1,Modal,LinModEigen,Mode,5,-1.825742,0,0

            """;

    /** The case Push acts in Y, where the storeys yield at 400 and 250 kN. The others are no pushovers. */
    static final String PUSHOVER = """
            TABLE:  Story Forces
            Story,Output Case,Case Type,Step Type,Step Number,Location,P,VX,VY
            ,,,,,,kN,kN,kN
            Story2,Weight,NonStatic,Step By Step,0,Bottom,0,0,0
            Story2,Weight,NonStatic,Step By Step,1,Bottom,980,0.01,0.02
            Story2,History,LinModHist,Step By Step,0,Bottom,0,0,0
            Story2,History,LinModHist,Step By Step,1,Bottom,0,50,60
            Story2,Push,NonStatic,Step By Step,0,Bottom,980,0,0
            Story2,Push,NonStatic,Step By Step,1,Bottom,980,-5,-250
            Story2,Push,NonStatic,Step By Step,2,Bottom,980,-6,-260
            Story1,Push,NonStatic,Step By Step,0,Bottom,2940,0,0
            Story1,Push,NonStatic,Step By Step,1,Bottom,2940,-8,-400
            Story1,Push,NonStatic,Step By Step,2,Bottom,2940,-9,-416

            TABLE:  Joint Displacements
            Story,Label,Output Case,Case Type,Step Type,Step Number,Ux,Uy
            ,,,,,,mm,mm
            Story2,1,Push,NonStatic,Step By Step,0,0,0
            Story2,1,Push,NonStatic,Step By Step,1,2,90
            Story2,1,Push,NonStatic,Step By Step,2,5,200
            Story1,1,Push,NonStatic,Step By Step,0,0,0
            Story1,1,Push,NonStatic,Step By Step,1,1,40
            Story1,1,Push,NonStatic,Step By Step,2,3,100
            Base,1,Push,NonStatic,Step By Step,0,0,0

            """;

    static final String TWO_DIRECTIONS = """
            Nivel;Altura (m);Peso (kN);Kx (kN/m);Ky (kN/m);Observaciones
            2;3;1.850,5;20.000;5.000;muros, sin daño
            1;4;2.650;40.000;10.000;
            """;

    private BuildingSpecimens() {}

    /** Storeys of 100 t on 200 000 kN/m, with the closed form of their first mode in X. */
    static String uniform(int storeys) {
        double angle = Math.PI / (2 * storeys + 1);
        return table("Story Definitions\nName,Height\n,m", storeys, i -> "3")
                + table("Mass Summary by Story\nStory,UX\n,kg", storeys, i -> "100000")
                + table(
                        "Joint Displacements\nStory,Output Case,Step Number,Ux\n,,,mm",
                        storeys,
                        i -> "Modal,1," + Math.sin(i * angle))
                + "TABLE:  Modal Periods And Frequencies\nCase,Mode,Period\n,,sec\nModal,1,"
                + Math.PI / (Math.sqrt(2000) * Math.sin(angle / 2)) + "\n";
    }

    /** The options are a direction and then case=NAME, pushover=NAME, plan=X,Y or drift, with blanks between. */
    static StoreyChoice choice(String options) {
        List<String> words = Arrays.asList(options.split(" "));
        return new StoreyChoice(
                Optional.empty(),
                Optional.empty(),
                Optional.of(words.get(0)).filter(word -> word.matches("[XY]")),
                option(words, "case="),
                option(words, "pushover="),
                words.contains("drift"),
                option(words, "plan=").stream()
                        .flatMap(plan -> Arrays.stream(plan.split(",")))
                        .map(length -> new StoreyData.Value(Double.parseDouble(length), Unit.ONE))
                        .toList());
    }

    static StoreyData read(String text, String options) throws FormatException {
        return StoreyData.read(List.of(Specimens.source("a.csv", text)), choice(options));
    }

    private static Optional<String> option(List<String> words, String prefix) {
        return words.stream()
                .filter(word -> word.startsWith(prefix))
                .map(word -> word.substring(prefix.length()))
                .findFirst();
    }

    private static String table(String head, int storeys, IntFunction<String> cells) {
        return IntStream.iterate(storeys, i -> i > 0, i -> i - 1)
                .mapToObj(i -> "Story" + i + "," + cells.apply(i))
                .collect(Collectors.joining("\n", "TABLE:  " + head + "\n", "\n"));
    }
}
