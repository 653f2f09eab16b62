package secco.cli;

import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import secco.stores.certificate.Account;
import secco.stores.certificate.Findings;
import secco.stores.certificate.Referee;
import secco.stores.certificate.Rejection;
import secco.stores.certificate.Verifier;
import secco.stores.export.Namesakes;
import secco.stores.text.BadInput;
import secco.stores.text.Diagnostic;

@Command(
        name = "verify",
        description = "Check a certificate with the kernel alone, and print what it proves from which assumptions.",
        footer = {"  secco verify lockers.json"})
final class VerifyCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CERTIFICATE", description = "A file that export --format certificate wrote.")
    private @Nullable Path certificate;

    @Option(names = "--no-oracles", description = "Ask no oracle, and report what rests on one as unchecked.")
    private boolean noOracles;

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public Integer call() throws BadInput {
        Path file = requireNonNull(certificate);
        CommandLine command = requireNonNull(spec).commandLine();
        try {
            Findings findings =
                    Verifier.verify(Files.readAllBytes(file), noOracles ? Referee.ABSENT : Namesakes.REFEREE);
            PrintWriter buffered = new PrintWriter(new BufferedWriter(command.getOut()));
            Account.print(findings, buffered);
            buffered.flush();
            return findings.establishClaims() ? Secco.ESTABLISHED : Secco.UNSETTLED;
        } catch (IOException unreadable) {
            throw new BadInput(Diagnostic.of(file, "read", unreadable));
        } catch (Rejection rejection) {
            command.getErr()
                    .println(new Diagnostic(
                            file.toString(), rejection.line(), rejection.column(), rejection.getMessage()));
            return rejection.isReadable() ? Secco.UNSETTLED : Secco.BAD_INPUT;
        }
    }
}
