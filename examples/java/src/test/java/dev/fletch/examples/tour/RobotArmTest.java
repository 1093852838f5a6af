package dev.fletch.examples.tour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class RobotArmTest {
    @Property(tries = 300, seed = "1")
    void theHandIsWhereTrigonometryPutsIt(
            @ForAll @DoubleRange(min = -360, max = 360) double yaw,
            @ForAll @DoubleRange(min = -360, max = 360) double lift,
            @ForAll @DoubleRange(min = -360, max = 360) double bend) {
        double upper = Math.toRadians(lift);
        double fore = Math.toRadians(lift + bend);
        double reach = RobotArm.UPPER_ARM * Math.cos(upper) + RobotArm.FOREARM * Math.cos(fore);
        double height = RobotArm.COLUMN + RobotArm.UPPER_ARM * Math.sin(upper) + RobotArm.FOREARM * Math.sin(fore);

        Motions.Point hand = RobotArm.hand(yaw, lift, bend);
        assertThat(hand.x()).isCloseTo(reach * Math.cos(Math.toRadians(yaw)), within(1e-12));
        assertThat(hand.y()).isCloseTo(reach * Math.sin(Math.toRadians(yaw)), within(1e-12));
        assertThat(hand.z()).isCloseTo(height, within(1e-12));
    }
}
