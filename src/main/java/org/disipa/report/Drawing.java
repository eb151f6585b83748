package org.disipa.report;

import java.awt.Graphics2D;

/** A vector figure, in points, with y downwards. */
interface Drawing {
    /** Two of these stand side by side on A4 and on Letter. */
    float HALF_WIDTH = 240;

    float FULL_WIDTH = 490;

    float USUAL_HEIGHT = 190;

    default float width() {
        return HALF_WIDTH;
    }

    default float height() {
        return USUAL_HEIGHT;
    }

    void paint(Graphics2D graphics);
}
