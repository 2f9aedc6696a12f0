package dev.fpspring.benchmarks;

import dev.fpspring.optics.Lens;
import dev.fpspring.optics.Optics;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Setting a value four records deep. */
@State(Scope.Thread)
public class OpticsBenchmark {

    @Optics
    record Street(String name, int number) {}

    @Optics
    record Address(String city, Street street) {}

    @Optics
    record Company(String name, Address address) {}

    @Optics
    record Employee(String name, Company company) {}

    private static final Lens<Employee, String> STREET_NAME = OpticsBenchmarkEmployeeOptics.company()
            .andThen(OpticsBenchmarkCompanyOptics.address())
            .andThen(OpticsBenchmarkAddressOptics.street())
            .andThen(OpticsBenchmarkStreetOptics.name());

    private static final Lens<Employee, String> OF_PATH = OpticsBenchmarkEmployeeOptics.path()
            .company()
            .address()
            .street()
            .name()
            .optic();

    Employee employee = new Employee("name", new Company("company", new Address("city", new Street("old", 1))));
    String name = "new";

    /** Other lenses too, so that the call sites inside the library are polymorphic. */
    @Setup
    public void warmUp() {
        Lens<Employee, Address> address =
                OpticsBenchmarkEmployeeOptics.company().andThen(OpticsBenchmarkCompanyOptics.address());
        List<Lens<Employee, String>> lenses = List.of(
                STREET_NAME,
                OpticsBenchmarkEmployeeOptics.company().andThen(OpticsBenchmarkCompanyOptics.name()),
                address.andThen(OpticsBenchmarkAddressOptics.city()),
                address.andThen(OpticsBenchmarkAddressOptics.street().andThen(OpticsBenchmarkStreetOptics.name())));
        for (int i = 0; i < 20_000; i++) {
            lenses.forEach(lens -> Programs.expect(name, lens.get(lens.set(employee, name))));
        }
        Programs.expect(lenses_byHand(), lenses());
    }

    @Benchmark
    public Object lenses() {
        return STREET_NAME.set(employee, name);
    }

    @Benchmark
    public Object lenses_byHand() {
        Company company = employee.company();
        Address address = company.address();
        return new Employee(
                employee.name(),
                new Company(
                        company.name(),
                        new Address(
                                address.city(),
                                new Street(name, address.street().number()))));
    }

    @Benchmark
    public Object lenses_ofPath() {
        return OF_PATH.set(employee, name);
    }

    @Benchmark
    public Object composedEachTime() {
        return OpticsBenchmarkEmployeeOptics.path()
                .company()
                .address()
                .street()
                .name()
                .set(employee, name);
    }

    @Benchmark
    public Object composedEachTime_andThen() {
        return OpticsBenchmarkEmployeeOptics.company()
                .andThen(OpticsBenchmarkCompanyOptics.address())
                .andThen(OpticsBenchmarkAddressOptics.street())
                .andThen(OpticsBenchmarkStreetOptics.name())
                .set(employee, name);
    }
}
