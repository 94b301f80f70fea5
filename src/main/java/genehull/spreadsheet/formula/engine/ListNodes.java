package genehull.spreadsheet.formula.engine;

import genehull.spreadsheet.formula.functions.Definition;
import genehull.spreadsheet.formula.functions.Sums;
import java.util.stream.Stream;

/** The functions of many arguments that have a quick way. */
final class ListNodes {
    private ListNodes() {}

    static Node call(String name, Definition definition, Node[] arguments) {
        if (name.equals("SUMPRODUCT")) {
            return new SumProduct(definition, arguments);
        }
        boolean isLogic = name.equals("AND") || name.equals("OR");
        boolean isExtreme = name.equals("MIN") || name.equals("MAX");
        if (!(isLogic || isExtreme) || !Stream.of(arguments).allMatch(Node::isSingle)) {
            return new Application(definition, arguments);
        }
        return isLogic
                ? new Logic(definition, arguments, name.equals("AND"))
                : new Extreme(definition, arguments, name.equals("MAX") ? 1 : -1);
    }

    private static final class Logic extends Application {
        private final boolean needsAll;

        Logic(Definition definition, Node[] arguments, boolean needsAll) {
            super(definition, arguments);
            this.needsAll = needsAll;
        }

        @Override
        double test(Evaluation in) {
            int yes = 0;
            for (Node argument : arguments) {
                double condition = argument.test(in);
                if (Double.isNaN(condition)) {
                    return super.test(in);
                }
                yes += condition == 0 ? 0 : 1;
            }
            return yes >= (needsAll ? arguments.length : 1) ? 1 : 0;
        }
    }

    private static final class Extreme extends Application {
        private final int sign;

        Extreme(Definition definition, Node[] arguments, int sign) {
            super(definition, arguments);
            this.sign = sign;
        }

        @Override
        double quick(Evaluation in) {
            double best = Double.NEGATIVE_INFINITY;
            for (Node argument : arguments) {
                best = Math.max(best, sign * argument.quick(in));
            }
            return sign * best;
        }

        @Override
        boolean isSingle() {
            return true;
        }

        @Override
        boolean isQuick() {
            return true;
        }
    }

    private static final class SumProduct extends Application {
        SumProduct(Definition definition, Node[] arguments) {
            super(definition, arguments);
        }

        @Override
        double quick(Evaluation in) {
            NumberLine products = arguments[0].line(in);
            for (int i = 1; i < arguments.length && !products.isOneNumber(); i++) {
                NumberLine factors = arguments[i].line(in);
                products = factors.hasShapeOf(products) ? products.with(factors, in, (x, y) -> x * y) : NumberLine.ODD;
            }
            double sum = products.isOneNumber() ? Double.NaN : Sums.inOrder(products.numbers(), in.rules);
            return Double.isFinite(sum) ? sum : super.quick(in);
        }

        @Override
        boolean isQuick() {
            return true;
        }
    }
}
