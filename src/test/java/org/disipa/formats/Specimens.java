package org.disipa.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.concurrent.Callable;
import org.disipa.text.Words;
import org.disipa.units.Bytes;

/** Small files in each format, written for these tests. Every record's wanted channel is 0, 50, −100, 25, 10, −5 cm/s² at 0.01 s. */
public final class Specimens {
    public static final String PEER = """
            PEER NGA STRONG MOTION DATABASE RECORD
            A made-up event, 1/1/2000, Nowhere, 090
            ACCELERATION TIME SERIES IN UNITS OF G
            NPTS=     6, DT=   .0100 SEC
              0.0000000E+00  5.0985811E-02 -1.0197162E-01  2.5492905E-02  1.0197162E-02
             -5.0985811E-03
            """;

    public static final String ASA = """
            ARCHIVO ESTANDAR DE ACELERACION:
            VERSION DEL FORMATO                    : 2.0
            ORIENTACION C1-C6 (rumbo;orientacion)  : /V/N90E/N00E
            ORIENTACION C7-C12 (rumbo;orientacion) :
            VEL. DE MUESTREO, C1-C6 (muestras/s)   : /100/100/100
            INTERVALO DE MUESTREO, C1-C6 (s)       : /0.01/0.01/0.01
            NUM. TOTAL DE MUESTRAS, C1-C6          : /6/6/6
            ACEL. MAX.(Gal), C1-C6                 : /30/-100/40
            UNIDADES DE LOS DATOS                  : Gal (cm/s/s)
            FORMATO DATOS (FORTRAN,10 campos/dato) : 3F10.5
            DATOS DE ACELERACION:
            ---------+---------+---------+
               CANAL-1   CANAL-2   CANAL-3
                     V      N90E      N00E
            ---------+---------+---------+
               1.00000   0.00000   4.00000
              30.00000  50.00000 -40.00000
              -2.00000-100.00000   3.00000
               1.00000  25.00000   2.00000
               0.00000  10.00000  -1.00000
               1.00000  -5.00000   0.00000
            """;

    static final String ESM = """
            EVENT_NAME: MADE UP
            SAMPLING_INTERVAL_S: 0.010000
            NDATA: 6
            STREAM: HNE
            UNITS: cm/s^2
            PGA_CM/S^2: -100.0
            DATA_TYPE: ACCELERATION
            USER5:
            0.0
            50.0
            -100.0
            25.0
            10.0
            -5.0
            """;

    /** Counts of half a Gal about 1000, with two more that bring their mean to that. */
    static final String KNET = """
            Origin Time       2000/01/01 00:00:00
            Sampling Freq(Hz) 100Hz
            Duration Time(s)  0.08
            Dir.              E-W
            Scale Factor      2000(gal)/4000
            Max. Acc. (gal)   100.000
            Memo.
                1000     1100      800     1050     1020      990     1030     1010
            """;

    static final String CSMIP = """
            CORRECTED ACCELEROGRAM   1-S1-1.01       CHAN  1:  UP     FROM
            CHAN  1: UP
                6 POINTS OF ACCEL DATA EQUALLY SPACED AT  .010 SEC.  (UNITS: CM/SEC/SEC)
                 1.000     9.000    -3.000     2.000     1.000      .000
            /&  ----------  END OF DATA FOR CHANNEL  1  ----------
            Corrected accelerogram   1-S1-1.01       Chan  2:  90 Deg     from
            Chan  2:  90 Deg
                6 points of accel data equally spaced at  .010 sec, in cm/sec2. (8f10.5)
                .00000  50.00000-100.00000  25.00000  10.00000  -5.00000
                6 points of veloc data equally spaced at  .010 sec, in cm/sec.  (8f10.5)
                .00000    .25000    .00000   -.37500   -.20000   -.17500
            /&  ----------  End of data for channel  2  ----------
            """;

    static final String COLUMNS = """
            Station Nowhere

            Time (s),E-W (cm/s2),Vertical (cm/s2)
            0.00,0,1
            0.01,50,-3
            0.02,-100,9
            0.03,25,2
            0.04,10,1
            0.05,-5,0
            """;

    /** Every hazard's rate at 1 s is 0.01 at 0.1 g and 0.001 at 0.4 g. In 50 years those are these probabilities. */
    public static final String OPENQUAKE = """
            #,,,,,"generated_by='made up', kind='mean', investigation_time=50.0, imt='SA(1.0)'"
            lon,lat,depth,poe-0.0100000,poe-0.1000000,poe-0.4000000
            -99.10000,19.40000,0.00000,1.000000E+00,3.934693E-01,4.877058E-02
            -98.00000,18.00000,0.00000,0.000000E+00,0.000000E+00,0.000000E+00
            """;

    static final String OLD_OPENQUAKE = """
            # mean, investigation_time=50.0,imt=SA(1.0)
            lon,lat,depth,SA(1.0)-0.1:float32,SA(1.0)-0.4:float32
            -99.1,19.4,0.0,3.934693E-01,4.877058E-02
            """;

    static final String OPENQUAKE_UHS = """
            #,,,,,"kind='mean', investigation_time=50.0"
            lon,lat,0.3934693~PGA,0.3934693~SA(1.0),0.04877058~PGA,0.04877058~SA(1.0)
            -99.1,19.4,5.0E-02,1.0E-01,2.0E-01,4.0E-01
            """;

    public static final String USGS = """
            name,lon,lat,0.1,0.4,1.6
            "Lake Town, MX",-99.1,19.4,1.0e-02,1.0e-03,0.0
            Hill Town,-98.0,18.0,2.0e-03,1.0e-04,0.0
            """;

    public static final String POINTS = "period,Sa (g),rate\n1,0.4,0.001\n1,0.1,0.01\n2,0.1,0.02\n2,0.4,0.002\n";
    static final String CURVES = "Curvas de peligro\nSa (cm/s2);T=1,0;T=2,0\n98,0665;0,01;0,02\n392,266;0,001;0,002\n";
    static final String SPECTRA = "T (s)\tTr=100 (g)\t1000 years (g)\n1\t0.1\t0.4\n2\t0.2\t0.5\n";

    public static final String STOREYS = """
            Storey,Height (m),Weight (tonf),Stiffness (tonf/cm),Yield shear (t)
            Roof,3,240.5,600,90
            2,3,300,800,120
            1,3.5,300,900,160
            """;

    /** Storey 1 yields at 900 kN and 10 mm, and hardens by 5 %. Storey 2 stays elastic. */
    public static final String ETABS = """
            TABLE:  Story Definitions,,
            Tower,Name,Height
            ,,mm
            T1,Azotea,3000
            T1,Mezzanine,3500

            TABLE:  Mass Summary by Story,,
            Story,UX,UY
            ,tonf-s²/m,tonf-s²/m
            Azotea,20,21
            Mezzanine,30,31
            Base,2,2

            TABLE:  Story Stiffness,,,
            Story,Output Case,Stiff X,Stiff Y
            ,,kN/m,kN/m
            Azotea,EQX,60000,0
            Mezzanine,EQX,90000,0
            Azotea,EQY,0,50000
            Mezzanine,EQY,0,70000

            TABLE:  Story Forces,,,,
            Story,Output Case,Step Number,Location,VX
            ,,,,kN
            Azotea,Push,0,Bottom,0
            Azotea,Push,1,Top,-1
            Azotea,Push,1,Bottom,-300
            Azotea,Push,2,Bottom,-540
            Azotea,Push,3,Bottom,-594
            Mezzanine,Push,0,Bottom,0
            Mezzanine,Push,1,Bottom,-500
            Mezzanine,Push,2,Bottom,-900
            Mezzanine,Push,3,Bottom,-990

            TABLE:  Joint Displacements,,,,
            Story,Label,Output Case,Step Number,Ux
            ,,,,mm
            Azotea,1,Push,0,2
            Azotea,1,Push,1,12.555556
            Azotea,1,Push,2,21
            Azotea,1,Push,3,41.9
            Mezzanine,1,Push,0,1
            Mezzanine,1,Push,1,6.555556
            Mezzanine,1,Push,2,11
            Mezzanine,1,Push,3,31
            """;

    private Specimens() {}

    static Source source(String name, String text) {
        return new Source(name, name, Bytes.of(text));
    }

    static String named(String name) {
        try {
            return (String) Specimens.class.getDeclaredField(name).get(null);
        } catch (ReflectiveOperationException unknown) {
            throw new IllegalArgumentException(unknown);
        }
    }

    /** The fault's words, or nothing if the work succeeds. */
    static String fault(Callable<?> work) {
        Throwable thrown = catchThrowable(work::call);
        if (thrown == null) {
            return "";
        }
        assertThat(thrown).isInstanceOf(FormatException.class);
        return new Words("en").say(((FormatException) thrown).reason());
    }
}
